import { monthOfDay } from '../../core/month.js';
import { discountIn, outcomeOf } from '../answer/amount.js';
import type { ClarifyAnswer } from '../answer/calculate.js';
import { rowsBy } from '../answer/line.js';
import { TELLING } from '../answer/outlook.js';
import type { Requested } from '../answer/requests.js';
import type { Situation } from '../situation.js';
import { valuesOf } from './inputs.js';
import { both, clerk, customer, type Draft, HEADLINE, NOTE, onlyFor } from './point.js';
import { estimatePoints } from './requests.js';
import { absencePoints, outlookPoints, ratePoints, reasonPoints, statusPoint } from './status.js';

/** With the months known, what the calendar says comes first, and the usage is only invited. */
function calendarPoints(
  { question, statuses, outlook, examples }: ClarifyAnswer,
  requested: Requested,
  situation: Situation,
): Draft {
  const status = TELLING.find((wanted) => statuses.some((month) => month.status === wanted));
  const months = statuses.filter((month) => month.status === status);
  const first = status ? statusPoint(status, months, situation, HEADLINE) : clerk({ kind: 'notEligible' }, HEADLINE);
  const isBilled = question.items.some(({ billed }) => billed);
  const why = [
    ...absencePoints(statuses, situation),
    ...reasonPoints(
      statuses.flatMap(({ rates }) => rates),
      situation,
    ),
  ];
  if (status !== 'subsidised')
    return [
      first,
      ...why,
      ...outlookPoints(outlook, situation),
      clerk({ kind: isBilled ? 'giveUsageToCheck' : 'giveUsageForBill' }),
    ];
  const rates = ratePoints(statuses, situation);
  const usages = estimatePoints(requested);
  if (usages.length > 0)
    return [...usages, ...onlyFor('clerk', rates), ...why, !question.targetDiscount && both({ kind: 'giveUsage' })];
  const wantsTheSize = !isBilled || question.asks === 'discount' || question.asks === 'bill-without';
  return [
    ...(wantsTheSize
      ? [...onlyFor('clerk', [first]), ...rates]
      : [first, ...onlyFor('clerk', rates), customer({ kind: 'billedNet' })]),
    examples.length > 0 &&
      clerk({ kind: 'exampleHomes', shares: examples.map((line) => ({ line, amount: discountIn([line]) })) }),
    ...why,
    isBilled && clerk({ kind: 'amountGivesNoUsage' }),
    both({ kind: 'giveUsage' }),
  ];
}

/** `likelyPoints` tell the answer for the month that is probably meant. The customer hears that, and no question. */
export function clarifyPoints(
  answer: ClarifyAnswer,
  likelyPoints: Draft,
  requested: Requested,
  situation: Situation,
): Draft {
  if (answer.statuses.length > 0) return calendarPoints(answer, requested, situation);
  const { question, missing, likely } = answer;
  const { doubt, items } = question;
  const [asked] = missing;
  const open = items.filter((item) => !item[asked]);
  const months = rowsBy(likely?.lines ?? [], ({ account }) => account.readingMonth);
  const isThisMonth = likely?.lines.every(({ account }) => account.readingMonth === monthOfDay(situation.today));
  const isUnused = !likely && !doubt && items.every(({ usage }) => usage === '0');
  const needsNoUsage = Boolean(question.targetDiscount ?? question.roughAmount);
  // Both are on the slip, which the caller should have to fetch only once.
  const isBoth = !doubt && !needsNoUsage && missing.includes('month') && missing.includes('usage');
  const known = valuesOf(question, ['supplier', 'energy', 'month', 'usage', 'billed'], situation);
  return [
    (likely || isUnused || isBoth ? clerk : both)({ kind: 'ask', asked, isAgain: doubt !== undefined }, HEADLINE),
    isUnused ? customer({ kind: 'nothingUsed' }) : isBoth && customer({ kind: 'askMonthAndUsage' }),
    isThisMonth && customer({ kind: 'takenAsThisMonth' }),
    ...onlyFor('customer', likelyPoints),
    doubt && clerk({ kind: 'doubt', ...doubt }),
    open.length > 0 && open.length < items.length && clerk({ kind: 'lacking', items: open }),
    ...months.map((lines) => clerk({ kind: 'ifMonth', months: lines, outcome: outcomeOf(lines) })),
    clerk({ kind: 'askHint', asked }),
    known && clerk({ kind: 'understood', ...known }, NOTE),
  ];
}
