import type { Change } from '../../core/change.js';
import type { ComparisonAnswer } from '../answer/calculate.js';
import type { Situation } from '../situation.js';
import { inferenceOf, reasonOf } from './discount.js';
import { subjectsOf, tableOf } from './line.js';
import { headline, note, type Part, table, text } from './reply.js';
import { WORDING, type Wording } from './wording.js';

function headlineOf(change: Change | undefined, isApproximate: boolean, { terms, figures, bills }: Wording): string {
  if (!change) return bills.cannotCompare;
  if (change.total) {
    return change.total.isZero()
      ? bills.unchanged
      : bills.changed(terms.yen(change.total.abs()), change.total.isPositive());
  }
  const part = terms.signedYen(change.subsidy);
  return bills.subsidyOnly(isApproximate ? terms.qualified(part, figures.approximate) : part);
}

function causesOf(change: Change | undefined, { terms, bills }: Wording): Part[] {
  if (!change?.total) return text(change && bills.pricesUnknown);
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

export function wordComparison({ question, lines, change }: ComparisonAnswer, situation: Situation): Part[] {
  const { lang } = question;
  const { terms, bills } = WORDING[lang];
  const isApproximate = lines.some((line) => line.isApproximate);
  const unmatched = lines.map(
    ({ month, billed, bill }) =>
      month && billed && !bill?.total.eq(billed) && bills.billedOtherwise(terms.shortMonth(month), terms.yen(billed)),
  );
  const isSameUsage = lines.every((line) =>
    lines.every(({ energy, usage }) => energy !== line.energy || usage.eq(line.usage)),
  );
  return [
    ...headline(headlineOf(change, isApproximate, WORDING[lang])),
    ...text(subjectsOf(lines, question).join(' / ')),
    tableOf(lines, lang),
    ...causesOf(change, WORDING[lang]),
    ...text(...new Set(lines.map((line) => reasonOf(line, lang, situation) ?? inferenceOf(line, lang))), ...unmatched),
    ...note(isSameUsage && bills.sameUsage),
  ];
}
