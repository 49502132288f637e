import { fuelOf } from '../../core/energy.js';
import { monthOfDay } from '../../core/month.js';
import { comingMonth, isWorthSaying } from '../answer/alternatives.js';
import { addedTo, discountIn, judgeQuoted, outcomeOf, paidFor } from '../answer/amount.js';
import type { WorkedAnswer } from '../answer/calculate.js';
import { mayCountAsNext } from '../answer/caveats.js';
import { isCovered, type Line, steadyUsages } from '../answer/line.js';
import { rateRiseAfter } from '../answer/outlook.js';
import { mostUnits, wantsAmperes } from '../answer/pricing.js';
import { fuelAdjustmentOf, gapOf, originOf, spreadOf } from '../answer/reasons.js';
import type { Requested } from '../answer/requests.js';
import { type Calculation, doubtsIt, otherNameOf, reading } from '../question.js';
import type { Situation } from '../situation.js';
import { both, clerk, customer, type Draft, HEADLINE, IF_ROOM, MINOR, onlyFor, pointsOf } from './point.js';
import { estimatePoints } from './requests.js';
import { absencePoints, moodOfBills, outlookPoints, reasonPoints, statusPoint, TELLS } from './status.js';
import { breakdownPoint, summaryPoints } from './summary.js';

const having = (status: Line['subsidy']['status'], lines: readonly Line[]): Line[] =>
  lines.filter(({ subsidy }) => subsidy.status === status);

/** The discount, and for the customer the usage that it rests on, so that they can catch a mishearing. */
export function discountPoints(lines: readonly Line[], situation: Situation): Draft {
  const covered = lines.filter(isCovered);
  const [amount, mood] = [discountIn(lines), moodOfBills(covered, situation)];
  const discount = { kind: 'discount', amount, lines, isTotal: covered.length > 1, mood } as const;
  if (amount.most.isZero() && lines.every(({ usage }) => usage.isZero()))
    return [clerk(discount, HEADLINE), customer({ kind: 'nothingUsed' })];
  return [
    both(discount, HEADLINE),
    customer({ kind: 'basis', lines: covered, usages: steadyUsages(covered) }),
    amount.isApproximate && customer({ kind: 'mayDiffer' }),
  ];
}

/** The first line: the figure that was asked for, or else that there is none. */
export function openingPoints(lines: readonly Line[], { asks }: Calculation, situation: Situation): Draft {
  const paid = asks === 'bill' || asks === 'bill-without' ? paidFor(lines) : undefined;
  if (paid && asks === 'bill') {
    const net = lines.some(isCovered)
      ? both({ kind: 'afterDiscount', amount: discountIn(lines) })
      : both({ kind: 'hasNone' });
    return [both({ kind: 'bill', paid, lines, plan: lines[0]?.prices?.plan }, HEADLINE), net];
  }
  if (lines.some(isCovered)) {
    if (!paid) return discountPoints(lines, situation);
    const discount = discountIn(lines);
    return [
      both({ kind: 'billWithout', amount: addedTo(paid, discount), lines }, HEADLINE),
      both({ kind: 'paidPlus', paid, discount }),
    ];
  }
  const [unknown, none] = [having('not-announced', lines), having('no-subsidy', lines)];
  if (unknown.length > 0) return [statusPoint('not-announced', unknown, situation, HEADLINE)];
  if (none.length === 0) return [clerk({ kind: 'notEligible' }, HEADLINE)];
  const isAskedInWords = asks === 'why' || asks === 'bill-without' || doubtsIt(asks);
  return [
    isAskedInWords ? statusPoint('no-subsidy', none, situation, HEADLINE) : clerk({ kind: 'zero', lines }, HEADLINE),
  ];
}

export function originPoints(lines: readonly Line[], question: Calculation): Draft {
  return lines.map((line) => {
    const origin = originOf(line, question);
    return origin?.kind === 'usageFromBill' ? both(origin) : origin && clerk(origin);
  });
}

/** What was asked about the figure, besides the figure. */
export function askedPoints({ question: { asks, quotedDiscount }, lines }: WorkedAnswer, hasRoughBill = false): Draft {
  const quoted = judgeQuoted(quotedDiscount, lines);
  const hasDiscount = lines.some(isCovered);
  return [
    asks === 'bill' && !paidFor(lines) && !hasRoughBill && both({ kind: 'billUnknown' }),
    quoted && clerk({ kind: 'quoted', ...quoted }),
    asks === 'unseen' && hasDiscount && both({ kind: 'hasNoLine' }),
    asks === 'bill-without' && hasDiscount && !paidFor(lines) && !hasRoughBill && both({ kind: 'addToBill' }),
  ];
}

/** Why some lines get no discount. The clerk has their months' status in the first line or the table. */
export function uncoveredPoints(lines: readonly Line[], situation: Situation): Draft {
  if (lines.every(isCovered)) return [];
  const months = lines.map(({ month, subsidy }) => ({ month, status: subsidy.status }));
  return [...reasonPoints(lines, situation), ...onlyFor('customer', absencePoints(months, situation))];
}

function linePoints(line: Line, question: Calculation, situation: Situation): Draft {
  const { asks, quotedDiscount } = question;
  const { bill, billWithout, otherCharges, subsidy, account, energy } = line;
  const isBillTold = asks === 'bill' && paidFor([line]) !== undefined;
  const [gap, fuel] = [!isBillTold && gapOf(line), fuelAdjustmentOf(line)];
  // A minimum charge can widen the bounds by many yen, so that reason is given unasked.
  const spread = (asks === 'why' || mostUnits(account, line.usage).gt(line.usage)) && spreadOf(line);
  const without = bill && billWithout && isCovered(line) ? addedTo(bill.total, discountIn([line])) : undefined;
  const wantsTheReason =
    asks === 'why' ||
    (quotedDiscount !== undefined && !doubtsIt(asks) && judgeQuoted(quotedDiscount, [line])?.fit === 'wrong');
  const isRounded = gap && (gap.kind === 'moreByAdjustment' || gap.kind === 'cutToYen') && gap.nominal.isInteger();
  const rise = asks === 'why' && isCovered(line) && rateRiseAfter(line, situation);
  return [
    clerk({ kind: 'subject', line }),
    ...originPoints([line], question),
    bill &&
      asks !== 'bill-without' &&
      !isBillTold &&
      clerk({ kind: 'billIs', fuel: fuelOf(energy), total: bill.total, without }),
    bill && otherCharges && asks !== 'bill' && clerk({ kind: 'withOthers', total: bill.total.plus(otherCharges) }),
    gap && clerk(gap),
    spread && (spread.kind === 'spreadByMinimum' ? both(spread) : clerk(spread)),

    asks === 'why' &&
      subsidy.status === 'no-subsidy' &&
      account.readingMonth &&
      clerk({ kind: 'whyNone', used: otherNameOf(reading(account.readingMonth)) }),
    fuel && clerk(fuel),
    !bill && wantsAmperes(account) && clerk({ kind: 'giveAmperes' }),
    wantsTheReason &&
      subsidy.status === 'subsidised' &&
      customer(isRounded ? { kind: 'roundsTo', nominal: gap.nominal } : { kind: 'rateIs', rate: subsidy.rate, energy }),
    rise && customer({ kind: 'rateRises', ...rise }, IF_ROOM),
  ];
}

/** Someone who asks about a month of use has yet to hear which bill that is. */
function showsOn([first, ...others]: readonly Line[], { today }: Situation): Draft {
  const month = first?.month?.basis === 'usage' && first.account.readingMonth;
  if (!month || month < monthOfDay(today) || others.some(({ account }) => account.readingMonth !== month)) return [];
  return [customer({ kind: 'showsOn', month }, MINOR)];
}

/** A yes or a no comes before the customer's figure, or a "that depends" where a no would have to be taken back. */
function firstHeard({ question, lines, also }: WorkedAnswer, situation: Situation): Draft {
  const { asks, quotedDiscount } = question;
  const [only] = lines.length === 1 ? lines : [];
  const lacking = only?.subsidy.status === 'no-subsidy' && only.account.readingMonth;
  const rise = lacking && mayCountAsNext(only, situation) && rateRiseAfter(only, situation);
  if (rise)
    return [
      customer(
        { kind: 'billDepends', covered: rise.month, lacking },
        { covers: [TELLS.status('no-subsidy', lacking), TELLS.finalBill] },
      ),
    ];
  const quoted = asks === 'check' && judgeQuoted(quotedDiscount, lines);
  if (quoted) return [!(quoted.isProduct && quoted.fit === 'wrong') && customer({ kind: 'quoted', ...quoted })];
  // Beside another question, a bare yes could be taken for the answer to that one.
  const isYes = asks === 'whether' && also.length === 0 && lines.every(isCovered);
  return isYes ? onlyFor('customer', [statusPoint('subsidised', lines, situation)]) : [];
}

export function sumPoints(answer: WorkedAnswer, requested: Requested, situation: Situation): Draft {
  const { question, lines, outlook, alternatives } = answer;
  const [only] = lines.length === 1 ? lines : [];
  const coming = only && comingMonth(only, situation);
  const covered = lines.filter(isCovered);
  const estimates = estimatePoints(requested);
  const opening = pointsOf(openingPoints(lines, question, situation));
  const rounds = outlookPoints(outlook, situation);
  return [
    ...firstHeard(answer, situation),
    ...estimates,
    ...(estimates.length > 0 ? opening.map((point) => ({ ...point, emphasis: 'text' as const })) : opening),
    ...(only
      ? linePoints(only, question, situation)
      : [...summaryPoints(lines, situation), ...originPoints(lines, question), breakdownPoint(covered, question)]),
    ...askedPoints(
      answer,
      requested.extras.some(({ kind }) => kind === 'roughBill'),
    ),
    ...uncoveredPoints(lines, situation),
    coming && both({ kind: 'ifComing', ...coming }),
    // To the customer, the round to come matters more than one that came and went.
    ...(coming?.status === 'subsidised' ? onlyFor('clerk', rounds) : rounds),
    ...showsOn(covered, situation),
    ...alternatives
      .filter(isWorthSaying)
      .map((other) => clerk({ kind: 'ifMonth', months: other.lines, outcome: outcomeOf(other.lines) })),
  ];
}
