import type { Span } from '../../../core/month.js';
import type { Standing } from '../../answer/months.js';
import type { Run } from '../../answer/outlook.js';
import { otherNameOf, reading } from '../../question.js';
import type { Said, Sentence } from '../sentence.js';
import type { Wording } from '../wording.js';
import { type FactOf, isCovered, TELLS_NOTHING_LATER, tellsEnd, tellsRun, whether } from './status.js';

export function nothingLater(checkedOn: string, { facts }: Wording): Sentence {
  return { text: facts.nothingLater(checkedOn), tells: [TELLS_NOTHING_LATER] };
}

export function whatFollows(run: Span | undefined, checkedOn: string, wording: Wording): Sentence {
  if (!run) return nothingLater(checkedOn, wording);
  return { text: wording.facts.following(wording.terms.period(run)), tells: [tellsRun(run.first)] };
}

export function runSentence(run: Span, { terms, facts }: Wording): Sentence {
  const last = terms.shortMonth(reading(run.last), run.first);
  return { text: facts.runs(terms.fullMonth(reading(run.first)), last), tells: [tellsRun(run.first)] };
}

function todayWithin({ reading: bill, usage }: Standing, { terms, facts }: Wording): Sentence[] {
  if (isCovered(bill)) return [{ text: isCovered(usage) ? facts.bothCovered : facts.lastBill }];
  if (!isCovered(usage)) return [];
  return [{ text: facts.firstShows(terms.shortMonth(usage.month), terms.shortMonth(otherNameOf(usage.month))) }];
}

export function period({ standing, asked, askedRun }: FactOf<'period'>, wording: Wording): Said[] {
  const { terms, facts } = wording;
  const { run, state, isLastKnown, checkedOn } = standing;
  const closing = isLastKnown ? [nothingLater(checkedOn, wording)] : [];
  if (!asked) {
    if (!run) return closing;
    const tells = [tellsRun(run.first)];
    return [{ text: facts[state](terms.period(run)), tells }, ...todayWithin(standing, wording), ...closing];
  }
  const isOneMonth = asked.months.length === 1;
  const isPast = askedRun !== undefined && askedRun !== run;
  const round = askedRun && (isPast ? { text: facts.ran(terms.period(askedRun)) } : runSentence(askedRun, wording));
  const isOpenEnded = asked.months.some(({ status }) => status === 'not-announced');
  // It adds the day of the check to the month's own "not announced".
  const checked = isOpenEnded ? closing.map(({ text }): Sentence => ({ text })) : [];
  return [...whether(asked, wording), ...(round && isOneMonth ? [round] : []), ...checked];
}

export function endSentence({ first, last, isOver }: Run, { terms, facts }: Wording): Sentence {
  const text = facts[isOver ? 'ended' : 'ends'](terms.fullMonth(reading(last)));
  return { text, tells: isOver ? [tellsEnd(last), tellsRun(first)] : [tellsEnd(last)] };
}
