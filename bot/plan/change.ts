import { discountIn } from '../answer/amount.js';
import type { ComparisonAnswer } from '../answer/calculate.js';
import { explainedChange, shiftOf } from '../answer/compare.js';
import { isCovered, steadyUsages } from '../answer/line.js';
import type { Situation } from '../situation.js';
import type { Movement } from './content.js';
import { both, clerk, customer, type Draft, HEADLINE, IF_ROOM, MINOR, onlyFor } from './point.js';
import { absencePoints, outlookPoints, ratePoints, reasonPoints, statusPoint } from './status.js';
import { discountPoints, originPoints } from './sum.js';
import { eachLine } from './summary.js';

/** "Which discount is larger?" is about the discounts, unless amounts were given to compare. */
function leadsWithDiscount({ question: { asks }, billed, change, usages }: ComparisonAnswer): boolean {
  const isAllThatDiffers = !change?.total && usages.every((usage) => usage.change.isZero());
  return !billed && (asks === 'discount' || (!asks && isAllThatDiffers));
}

/** What changed, the most telling first: the amount, then the usage, then the discount. */
function movementPoints(answer: ComparisonAnswer): Draft {
  const { billed, change, usages, statuses, sides } = answer;
  const [total, shift, isDiscountFirst] = [billed ?? change?.total, shiftOf(answer), leadsWithDiscount(answer)];
  const bill: Movement[] = total ? [{ kind: 'billMoved', by: total, isCalculated: !billed }] : [];
  const used = usages.flatMap(({ change: by, energy }): Movement[] =>
    by.isZero() ? [] : [{ kind: 'usageMoved', by, energy }],
  );
  const hasNone = statuses.every(({ status }) => status === 'no-subsidy');
  const discount: Movement[] = hasNone ? [{ kind: 'neitherHasOne' }] : shift ? [{ kind: 'discountMoved', shift }] : [];
  // A change that the tariffs explain is told by its causes in yen, which the clerk has in a table.
  const isExplained = explainedChange(answer) !== undefined;
  const [first, ...rest] = isDiscountFirst
    ? [...discount, ...bill, ...used]
    : [...bill, ...(isExplained ? [] : used), ...discount];
  const tell = isDiscountFirst ? clerk : isExplained ? customer : both;
  const opening = first ? both({ ...first, sides }, HEADLINE) : clerk({ kind: 'cannotCompare', sides }, HEADLINE);
  return [opening, ...rest.map((movement) => tell(movement))];
}

/** For the customer, who sees no table: each discount where that was asked, and else the other causes. */
function heardPoints(answer: ComparisonAnswer, situation: Situation): Draft {
  const { lines, usages, change, billed, outlook } = answer;
  const [one, other] = lines.length === 2 ? lines : [];
  const covered = lines.filter(isCovered);
  if (!change && covered.length > 0) return onlyFor('customer', discountPoints(covered, situation));
  if (leadsWithDiscount(answer)) {
    if (!change || !one || !other || covered.length === 0) return [];
    // One usage may stand in for both months, and the caller must not take the other month's figure for their own.
    const shares = lines.map((line) => ({ line, amount: discountIn([line]) }));
    return [customer({ kind: 'eachDiscount', shares, sharedUsage: one.usage.eq(other.usage) ? one : undefined })];
  }
  const [before, after] = [one, other].map((line) => line && isCovered(line) && line.subsidy.rate);
  const explained = explainedChange(answer);
  const hasUsedMore = usages.some((usage) => usage.change.gt(0));
  const mayBePrices = !explained && !hasUsedMore && !outlook?.ended && lines.length > 0 && (billed ?? change);
  return [
    one &&
      before &&
      after &&
      !before.eq(after) &&
      customer({ kind: 'rateMoved', before, after, energy: one.energy }, MINOR),
    ...(['usage', 'price'] as const).map(
      (cause) =>
        explained && !explained[cause].isZero() && customer({ kind: 'movedBy', cause, by: explained[cause] }, IF_ROOM),
    ),
    mayBePrices && customer({ kind: 'otherCauses' }, MINOR),
  ];
}

/** One stretch of months against another: what each comes to, which no row of the table says. */
function totalPoints(answer: ComparisonAnswer): Draft {
  const { workedSides, change } = answer;
  if (!change || !leadsWithDiscount(answer) || workedSides.every(({ length }) => length === 1)) return [];
  const sides = workedSides.map((lines) => ({ lines, amount: discountIn(lines) }));
  return [both({ kind: 'sideTotals', sides, usages: steadyUsages(workedSides.flat()) })];
}

export function changePoints(answer: ComparisonAnswer, situation: Situation): Draft {
  const { question, lines, statuses, outlook, billed, change } = answer;
  const explained = explainedChange(answer);
  const covered = statuses.filter(({ status }) => status === 'subsidised');
  const hasNone = statuses.every(({ status }) => status === 'no-subsidy');
  const absences = hasNone || change ? [] : absencePoints(statuses, situation);
  const rounds = outlookPoints(outlook, situation);
  const table =
    lines.length > 0
      ? [clerk({ kind: 'subjects', lines }), clerk({ kind: 'grid', rows: eachLine(lines), checks: [] })]
      : [
          ...onlyFor('clerk', ratePoints(statuses, situation)),
          ...onlyFor('customer', [statusPoint('subsidised', covered, situation)]),
        ];
  const isUnmatched = lines.some(({ account: { charged }, bill }) => charged && bill && !bill.total.eq(charged));
  return [
    ...movementPoints(answer),
    ...totalPoints(answer),
    ...table,
    explained && clerk({ kind: 'causes', change: explained }),
    ...heardPoints(answer, situation),
    ...originPoints(lines, question),
    isUnmatched && clerk({ kind: 'billedOtherwise' }),
    billed && change && !change.total && clerk({ kind: 'pricesUnknown' }),
    ...(lines.length > 0 ? onlyFor('customer', absences) : absences),
    ...reasonPoints(
      statuses.flatMap(({ rates }) => rates),
      situation,
    ),
    ...(hasNone && question.asks === 'why' ? onlyFor('clerk', rounds) : rounds),
    lines.length === 0 && both({ kind: 'giveUsages' }),
  ];
}
