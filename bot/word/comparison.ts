import type { Decimal } from 'decimal.js';
import { isExact } from '../../core/bounds.js';
import type { Change } from '../../core/change.js';
import type { ComparisonAnswer } from '../answer/calculate.js';
import type { Situation } from '../situation.js';
import { type Figure, originOf, subjectsOf, yenOf } from './line.js';
import { monthsOf } from './months.js';
import { outlookText, reasonsOf, statusLines } from './outlook.js';
import { headline, type Part, table, text } from './reply.js';
import { type Column, tableOf } from './summary.js';
import { WORDING, type Wording } from './wording.js';

export type Shift = { way: 'same' | 'about-same' } | { way: 'more' | 'less'; by: Figure };

/** How the discount moved, as far as that is known. */
export function shiftOf({ change, discountChange }: ComparisonAnswer): Shift | undefined {
  if (!change) return undefined;
  const rough = change.subsidy.negated().round();
  const { least, most } = discountChange ?? { least: rough, most: rough };
  const isApproximate = !discountChange;
  if (least.gt(0)) return { way: 'more', by: { least, most, isApproximate } };
  if (most.lt(0)) return { way: 'less', by: { least: most.abs(), most: least.abs(), isApproximate } };
  return { way: discountChange && isExact(discountChange) ? 'same' : 'about-same' };
}

function shiftText(shift: Shift, wording: Wording): string {
  const { bills } = wording;
  if (!('by' in shift)) return bills.discountSame(shift.way === 'same');
  return bills.discountChanged(yenOf(shift.by, wording), shift.way === 'more');
}

/** "Which discount is larger?" is about the discounts, unless amounts were given to compare. */
export function leadsWithShift({ question: { asks }, billed, change, usages }: ComparisonAnswer): boolean {
  const isAllThatDiffers = !change?.total && usages.every((usage) => usage.change.isZero());
  return !billed && (asks === 'discount' || (!asks && isAllThatDiffers));
}

/** The tariffs explain a change only if they give the one that was billed. */
export function explainedChange({ change, billed }: ComparisonAnswer): Extract<Change, { total: Decimal }> | undefined {
  return change?.total && (!billed || billed.eq(change.total)) ? change : undefined;
}

function causesOf(answer: ComparisonAnswer, { terms, bills }: Wording): Part[] {
  const change = explainedChange(answer);
  if (!change) return [];
  return [
    table(
      [bills.cause, bills.difference],
      [bills.bySubsidy, terms.signedYen(change.subsidy)],
      [bills.byPrice, terms.signedYen(change.price)],
      [bills.byUsage, terms.signedYen(change.usage)],
      [bills.total, terms.signedYen(change.total)],
    ),
  ];
}

/** What changed, the most telling first: the amount, then the usage, then the discount. */
function changesIn(answer: ComparisonAnswer, wording: Wording): string[] {
  const { terms, bills } = wording;
  const { billed, change, usages } = answer;
  const total = billed ?? change?.total;
  const amount =
    total && (total.isZero() ? bills.unchanged : bills.changed(terms.yen(total.abs()), total.isPositive()));
  if (amount && explainedChange(answer) && !leadsWithShift(answer)) return [amount];
  const used = usages
    .filter(({ change }) => !change.isZero())
    .map(({ change, energy }) => bills.usageChanged(terms.usage(change.abs(), energy), change.isPositive()));
  const shift = shiftOf(answer);
  const hasNone = answer.statuses.every(({ status }) => status === 'no-subsidy');
  const discount = hasNone ? bills.neitherHasOne : shift && shiftText(shift, wording);
  return (leadsWithShift(answer) ? [discount ?? [], amount ?? [], used] : [amount ?? [], used, discount ?? []]).flat();
}

export function wordComparison(answer: ComparisonAnswer, situation: Situation): Part[] {
  const { question, lines, sides, statuses, outlook, billed } = answer;
  const { lang } = question;
  const wording = WORDING[lang];
  const { terms, figures, bills } = wording;
  const [first = bills.cannotCompare, ...rest] = changesIn(answer, wording);
  const [earlier, later] = [monthsOf(sides[0], wording), monthsOf(sides[1], wording)];
  const billedColumn: Column = [figures.label.billed, ([line]) => line.billed && terms.yen(line.billed)];
  const unmatched = lines.some(({ account: { charged }, bill }) => charged && bill && !bill.total.eq(charged));
  const isUnpriced = lines.length > 0 && answer.change && !answer.change.total;
  return [
    ...headline(terms.qualified(first, earlier === later ? later : `${earlier} → ${later}`)),
    ...text(rest.length > 0 && terms.sentences(rest.map(terms.sentence))),
    ...(lines.length > 0
      ? [...text(subjectsOf(lines, lang)), tableOf(lines, lang, [billedColumn])]
      : text(...(statuses.every(({ status }) => status === 'no-subsidy') ? [] : statusLines(statuses, wording)))),
    ...causesOf(answer, wording),
    ...text(
      ...new Set(lines.map((line) => originOf(line, question))),
      unmatched && bills.billedOtherwise,
      isUnpriced && billed && bills.pricesUnknown,
      ...reasonsOf(
        statuses.flatMap(({ rates }) => rates),
        lang,
        situation,
      ),
      outlookText(outlook, wording),
      lines.length === 0 && bills.giveUsages,
    ),
  ];
}
