import type { Decimal } from 'decimal.js';
import { fuelOf } from '../../core/energy.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Answer } from '../answer/answer.js';
import type { ComparisonAnswer, WorkedAnswer } from '../answer/calculate.js';
import type { LineCheck } from '../answer/check.js';
import { type Line, totalOf } from '../answer/line.js';
import { monthsOf } from './discount.js';
import { grouped } from './number.js';
import { spokenEntries } from './spoken-faq.js';
import { WORDING, type Wording } from './wording.js';

type Sentences = (string | false | undefined)[];

/** More lines than this are read out as their total alone. */
const MOST_READ_OUT = 2;

const monthOf = ({ month }: Line, { terms }: Wording): string => (month ? terms.shortMonth(month) : '');
const billOf = (line: Line, wording: Wording): string =>
  wording.customer.bill(monthOf(line, wording), fuelOf(line.energy));

function amountOf(amount: Decimal, lines: readonly Line[], { terms, customer }: Wording): string {
  return lines.some(({ isApproximate }) => isApproximate) ? customer.roughly(terms.yen(amount)) : terms.yen(amount);
}

function lineSentence(line: Line, wording: Wording): string {
  const { customer } = wording;
  const { subsidy, discount, usage, energy } = line;
  if (subsidy.status === 'not-eligible') return customer.excluded(subsidy.exclusion);
  if (!discount) return customer.notAnnounced(billOf(line, wording));
  if (subsidy.status === 'no-subsidy') return customer.noSubsidy(billOf(line, wording));
  return customer.discount(
    billOf(line, wording),
    customer.usage(grouped(usage), fuelOf(energy)),
    amountOf(discount, [line], wording),
  );
}

function discountSentences(lines: readonly Line[], lang: Lang): Sentences {
  const wording = WORDING[lang];
  const { terms, customer } = wording;
  const total = totalOf(lines);
  const [first] = lines;
  const isSubsidised = lines.some(({ subsidy }) => subsidy.status === 'subsidised');
  const readOut =
    lines.length <= MOST_READ_OUT
      ? lines
      : lines.filter(({ subsidy }) => !isSubsidised || subsidy.status === 'not-eligible');
  return [
    ...readOut.map((line) => lineSentence(line, wording)),
    isSubsidised && lines.length === 1 && first?.bill && customer.billAfter(terms.yen(first.bill.total)),
    isSubsidised && lines.length > 1 && total && customer.total(monthsOf(lines, lang), amountOf(total, lines, wording)),
    isSubsidised &&
      lines.length > MOST_READ_OUT &&
      lines.some(({ discount }) => !discount) &&
      customer.someNotAnnounced,
  ];
}

function checkSentences({ verdict, line, otherMonth }: LineCheck, wording: Wording): Sentences {
  const { terms, customer } = wording;
  const billed = line.billed ? terms.yen(line.billed) : '';
  if (verdict === 'matches') {
    const isDiscounted = line.subsidy.status === 'subsidised';
    const discount =
      isDiscounted && line.discount
        ? customer.alreadyOff(amountOf(line.discount, [line], wording))
        : lineSentence(line, wording);
    return [customer.matches(billOf(line, wording), billed), discount];
  }
  if (otherMonth) return [customer.otherMonth(billed, monthOf(otherMonth, wording))];
  if (verdict !== 'cannot-check') return [customer.needsALook(billOf(line, wording), billed)];
  return [lineSentence(line, wording), line.energy === 'gas' ? customer.askForSlip : customer.willLookUp];
}

function changeSentences({ lines, change }: ComparisonAnswer, wording: Wording): Sentences {
  const { terms, customer } = wording;
  const [first, second] = [lines[0], lines.at(-1)].map((line) => (line ? monthOf(line, wording) : '')) as [
    string,
    string,
  ];
  if (!change) return lines.map((line) => lineSentence(line, wording));
  const part = (amount: Decimal, say: (gap: string, isMore: boolean) => string): string | false =>
    !amount.isZero() && say(amountOf(amount.abs(), lines, wording), amount.isPositive());
  const subsidy = part(change.subsidy, customer.bySubsidy) || customer.sameSubsidy;
  if (!change.total) return [customer.against(second, first), subsidy, customer.otherCauses];
  const total = change.total.isZero()
    ? customer.unchanged(second, first)
    : customer.changed(second, first, terms.yen(change.total.abs()), change.total.isPositive());
  return [total, subsidy, part(change.price, customer.byPrice), part(change.usage, customer.byUsage)];
}

function hedges({ kind, lines }: WorkedAnswer, lang: Lang): Sentences {
  const { terms, customer } = WORDING[lang];
  const covered = lines.filter(({ subsidy }) => subsidy.status === 'subsidised');
  const plans = new Set((kind === 'comparison' ? lines : covered).flatMap(({ prices }) => prices?.plan?.[lang] ?? []));
  const rests = (kind: string): boolean => lines.some(({ evidence, discount }) => discount && evidence === kind);
  return [
    lines.some(({ usageIsInferred }) => usageIsInferred) && customer.inferredUsage,
    kind !== 'bill-check' && plans.size > 0 && customer.onPlan(terms.list([...plans])),
    lines.some(({ isApproximate }) => isApproximate) && customer.mayDiffer,
    rests('reported')
      ? customer.reported
      : (kind === 'comparison' || covered.length > 0) && rests('derived') && customer.derived,
    kind === 'discount' && covered.length > 0 && customer.automatic,
  ];
}

function sentencesOf(answer: Answer): Sentences {
  const { lang } = answer.question;
  const wording = WORDING[lang];
  const { customer } = wording;
  switch (answer.kind) {
    case 'discount':
      return [...discountSentences(answer.lines, lang), ...hedges(answer, lang)];
    case 'bill-check':
      return [...answer.checks.flatMap((check) => checkSentences(check, wording)), ...hedges(answer, lang)];
    case 'comparison':
      return [...changeSentences(answer, wording), ...hedges(answer, lang)];
    case 'faq':
      return spokenEntries(answer.entries, lang);
    case 'clarify':
      return [customer.ask[answer.missing[0]]];
    case 'suggest':
    case 'invalid':
      return [customer.askAgain];
    case 'out-of-scope':
      return [customer.outside];
    case 'emergency':
      return [customer.emergency];
    case 'help':
      return [];
  }
}

/** A few polite sentences to read aloud or paste into a mail. */
export function customerReply(answer: Answer): string | undefined {
  const { lang } = answer.question;
  const also = 'also' in answer ? spokenEntries(answer.also, lang) : [];
  const sentences = [...new Set([...sentencesOf(answer), ...also])].flatMap((sentence) => sentence || []);
  return sentences.length > 0 ? WORDING[lang].terms.sentences(sentences) : undefined;
}
