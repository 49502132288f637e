import { fuelOf } from '../../core/energy.js';
import { discountIn } from '../answer/amount.js';
import { type CheckAnswer, MOST_EXPLAINED } from '../answer/calculate.js';
import { type ExplainedCheck, isUnchecked, leavesDiscountStanding } from '../answer/check.js';
import { isCovered } from '../answer/line.js';
import { wantsAmperes } from '../answer/pricing.js';
import { fuelAdjustmentOf } from '../answer/reasons.js';
import { type Calculation, doubtsIt } from '../question.js';
import type { Situation } from '../situation.js';
import type { SharedContent } from './content.js';
import { both, clerk, customer, type Draft, HEADLINE, IF_ROOM, LEAD, onlyFor } from './point.js';
import { outlookPoints } from './status.js';
import { askedPoints, openingPoints, originPoints, uncoveredPoints } from './sum.js';
import { eachLine } from './summary.js';

/** The discount leads when it was asked for, or when there is no verdict. A verdict that changes it comes first. */
function leadsWithDiscount(check: ExplainedCheck, { asks }: Calculation): boolean {
  if (asks === 'check' || !leavesDiscountStanding(check) || (doubtsIt(asks) && check.verdict === 'differs'))
    return false;
  return (asks === 'why' ? !isCovered(check.line) : asks !== undefined) || isUnchecked(check);
}

/** What lies behind a verdict, and what to do next. */
function advicePoints(check: ExplainedCheck): Draft {
  const { verdict, line, charged, otherMonth, cause, difference } = check;
  const { account, bill } = line;
  const slipWouldDo = { kind: 'slipWouldDo', fuel: fuelOf(line.energy) } as const;
  if (verdict === 'matches') return [];
  if (isUnchecked(check)) {
    if (account.terms.planPercent) return [clerk({ kind: 'percentUnknown' })];
    if (wantsAmperes(account)) return [clerk({ kind: 'giveAmperes' })];
    return [clerk({ kind: 'noPrices', plan: account.unknown }), both(slipWouldDo, IF_ROOM)];
  }
  const compared = bill && clerk({ kind: 'billedAndExpected', charged, expected: bill.total });
  if (otherMonth?.month) return [compared, both({ kind: 'otherMonth', month: otherMonth.month })];
  if (cause) return [compared, clerk({ kind: 'confirmCause' })];
  if (verdict === 'matches-without-subsidy') return [compared, clerk({ kind: 'checkWithoutSubsidy' })];
  if (bill?.kind === 'slip')
    return [compared, clerk({ kind: difference?.abs().lte(1) ? 'mayBeRounding' : 'slipCauses' })];
  return [compared, clerk({ kind: 'likelyCauses' }), clerk(slipWouldDo)];
}

const needsALook = (check: ExplainedCheck): boolean =>
  check.verdict !== 'matches' && !check.otherMonth && !isUnchecked(check);

function oneBill(check: ExplainedCheck, question: Calculation, situation: Situation): Draft {
  const { verdict, line, cause, charged } = check;
  const { asks } = question;
  const isDiscountFirst = leadsWithDiscount(check, question);
  // A slip that adds up does not show that its prices have the subsidy off. Only the prices on record do.
  const isProven = verdict === 'matches' && isCovered(line) && line.bill?.kind !== 'slip';
  const fuel = cause?.name !== 'subsidy-apart' && fuelAdjustmentOf(line);
  const grounds = [
    clerk({ kind: 'subject', line }),
    ...originPoints([line], question),
    line.otherCharges && clerk({ kind: 'setAside', line }),
  ];
  const closing = [
    verdict === 'matches' && isCovered(line) && !isProven && clerk({ kind: 'slipDoesNotShow' }),
    fuel && clerk(fuel),
    needsALook(check) && customer({ kind: 'willLookUp' }),
  ];
  if (!isDiscountFirst) {
    const amount = discountIn([cause?.line ?? line]);
    const discount: SharedContent = isProven
      ? { kind: 'afterDiscount', amount, charged }
      : { kind: 'wouldBe', amount, isUnderCause: cause?.line !== undefined };
    return [
      both({ kind: 'verdict', check, isDated: true }, HEADLINE),
      ...grounds,
      isCovered(line) && (check.otherMonth ? clerk : both)(discount),
      amount.isApproximate && isCovered(line) && customer({ kind: 'mayDiffer' }),
      line.subsidy.status === 'no-subsidy' && clerk({ kind: 'hasNone' }),
      ...advicePoints(check),
      ...closing,
    ];
  }
  const findings = isProven
    ? [both({ kind: 'included', charged })]
    : [both({ kind: 'verdict', check, isDated: false }), ...advicePoints(check)];
  const unchecked = asks
    ? [asks === 'whether' && isCovered(line) && both({ kind: 'comesOffByItself' })]
    : onlyFor('clerk', findings);
  return [
    ...openingPoints([line], question, situation),
    ...grounds,
    ...(isUnchecked(check) ? unchecked : findings),
    ...closing,
  ];
}

function severalBills({ checks, lines, question }: CheckAnswer, situation: Situation): Draft {
  const open = checks.filter(({ verdict }) => verdict !== 'matches');
  const explained = open.slice(0, MOST_EXPLAINED);
  const isDiscountFirst = checks.every((check) => leadsWithDiscount(check, question));
  const tally = both({ kind: 'tally', lines, matching: checks.length - open.length, all: checks.length }, HEADLINE);
  return [
    ...(isDiscountFirst ? openingPoints(lines, question, situation) : [tally]),
    clerk({ kind: 'subjects', lines }),
    clerk({ kind: 'grid', rows: eachLine(lines), checks }),
    ...lines.map((line) => line.billed && line.otherCharges && clerk({ kind: 'setAside', line })),
    !isDiscountFirst && lines.some(isCovered) && both({ kind: 'wouldBe', amount: discountIn(lines), isTotal: true }),
    ...explained
      .filter((check) => !isUnchecked(check))
      .flatMap((check, at) => [
        clerk({ kind: 'billName', line: check.line }, LEAD),
        both({ kind: 'verdict', check, isDated: false }, at === 0 ? {} : IF_ROOM),
        ...onlyFor('clerk', advicePoints(check)),
      ]),
    ...onlyFor('clerk', explained.filter(isUnchecked).flatMap(advicePoints)),
    !open.every(isUnchecked) && customer({ kind: 'willLookUp' }),
  ];
}

export function checkPoints(answer: CheckAnswer, situation: Situation): Draft {
  const { question, checks, lines, outlook } = answer;
  const [first] = checks;
  // While a bill is in dispute, the calendar is for the clerk alone.
  const status = [...uncoveredPoints(lines, situation), ...outlookPoints(outlook, situation)];
  return [
    ...(lines.length === 1 ? oneBill(first, question, situation) : severalBills(answer, situation)),
    ...(checks.every(leavesDiscountStanding) ? askedPoints(answer) : []),
    ...(first.otherMonth || needsALook(first) ? onlyFor('clerk', status) : status),
  ];
}
