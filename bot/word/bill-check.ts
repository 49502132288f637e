import { fuelOf } from '../../core/energy.js';
import type { CheckAnswer } from '../answer/calculate.js';
import type { LineCheck } from '../answer/check.js';
import type { Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import { reasonOf } from './discount.js';
import { figureOf, subjectOf } from './line.js';
import { headline, lead, type Part, text } from './reply.js';
import { WORDING, type Wording } from './wording.js';

function verdictOf({ verdict, difference }: LineCheck, { terms, bills }: Wording): string {
  if (verdict !== 'differs') return bills.verdict[verdict];
  return difference
    ? bills.differs(terms.yen(difference.abs()), difference.isPositive())
    : bills.verdict['cannot-check'];
}

function explanationOf(
  { verdict, line, otherMonth }: LineCheck,
  question: Calculation,
): (string | false | undefined)[] {
  const { terms, bills } = WORDING[question.lang];
  const billed = line.billed ? terms.yen(line.billed) : '';
  const figure = figureOf([line], question.lang);
  const compared = line.bill && bills.billedAndExpected(billed, terms.yen(line.bill.total));
  const isGas = fuelOf(line.energy) === 'gas';
  const discount = line.discount && bills.discountWouldBe(figure);
  switch (verdict) {
    case 'matches':
      if (!line.discount) return [bills.isAsCalculated(billed)];
      return [line.discount.isZero() ? bills.hasNoDiscount(billed) : bills.includes(billed, figure)];
    case 'matches-without-subsidy':
      return [compared, bills.withoutSubsidy];
    case 'matches-other-month':
      return [compared, otherMonth?.month && bills.otherMonth(terms.fullMonth(otherMonth.month))];
    case 'differs':
      return [compared, discount, bills.causes, isGas && line.bill?.kind !== 'slip' && bills.slipWouldDo];
    case 'cannot-check':
      if (question.terms.planPercent) return [discount, bills.percentUnknown];
      return [discount, bills.noPrices(billed), isGas ? bills.slipWouldDo : bills.electricitySlip];
  }
}

export function wordCheck({ question, checks }: CheckAnswer, situation: Situation): Part[] {
  const { lang } = question;
  return checks.flatMap((check, index) => [
    ...(index === 0 ? headline : lead)(verdictOf(check, WORDING[lang])),
    ...text(subjectOf(check.line, question), ...explanationOf(check, question), reasonOf(check.line, lang, situation)),
  ]);
}
