import type { Span } from '../../../core/month.js';
import type { Standing } from '../../answer/months.js';
import { otherNameOf } from '../../question.js';
import type { Said, Sentence } from '../sentence.js';
import type { Wording } from '../wording.js';
import { type FactOf, isCovered, reading, TELLS_NOTHING_LATER, tellsRun, whether } from './status.js';

export function nothingLater(checkedOn: string, { facts }: Wording): Sentence {
  return { text: facts.nothingLater(checkedOn), spoken: facts.nothingLaterSaid, tells: [TELLS_NOTHING_LATER] };
}

export function runSentence(run: Span, { terms, facts }: Wording): Sentence {
  const last = terms.shortMonth(reading(run.last), run.first);
  return { text: facts.runs(terms.fullMonth(reading(run.first)), last), tells: [tellsRun(run.first)] };
}

function todayWithin({ reading: bill, usage }: Standing, { terms, facts }: Wording): Sentence[] {
  if (isCovered(bill)) return [{ text: isCovered(usage) ? facts.bothCovered : facts.lastBill }];
  if (!isCovered(usage)) return [];
  const text = facts.firstShows(terms.shortMonth(usage.month), terms.shortMonth(otherNameOf(usage.month)));
  return [{ text, spoken: facts.firstShowsSaid }];
}

export function period({ standing, asked, askedRun }: FactOf<'period'>, wording: Wording): Said[] {
  const { terms, facts } = wording;
  const { run, state, isLastKnown, checkedOn } = standing;
  const closing = isLastKnown ? [nothingLater(checkedOn, wording)] : [];
  if (!asked) {
    if (!run) return closing;
    const { text: byReadings, tells } = runSentence(run, wording);
    const spoken = wording.customer.spoken(state === 'running' ? byReadings : facts[state](terms.readings(run)));
    return [{ text: facts[state](terms.period(run)), spoken, tells }, ...todayWithin(standing, wording), ...closing];
  }
  const isOneMonth = asked.months.length === 1;
  const isPast = askedRun !== undefined && askedRun !== run;
  const round = askedRun && (isPast ? { text: facts.ran(terms.period(askedRun)) } : runSentence(askedRun, wording));
  const isOpenEnded = asked.months.some(({ status }) => status === 'not-announced');
  // The customer has just heard that the month is not announced.
  const forTheClerk = isOpenEnded ? closing.map(({ text }): Sentence => ({ text, spoken: false })) : [];
  return [...whether(asked, wording), ...(round && isOneMonth ? [round] : []), ...forTheClerk];
}
