import { Decimal } from 'decimal.js';
import { fuelOf } from '../../core/energy.js';
import { taxInside, withTax } from '../../core/money.js';
import { monthlyUsage } from '../../core/proration.js';
import { discountIn, outcomeOf } from '../answer/amount.js';
import type { WorkedAnswer } from '../answer/calculate.js';
import type { ExplainedCheck } from '../answer/check.js';
import { isCovered, type Line } from '../answer/line.js';
import { fuelAdjustmentOf, gapOf, originOf, spreadOf } from '../answer/reasons.js';
import { copiesBehind } from '../answer/sources.js';
import type { Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import { clerk, type Draft, HEADLINE, LEAD, NOTE, onlyFor } from './point.js';
import { reasonPoints } from './status.js';
import { eachLine } from './summary.js';

/** More lines than this are one table. */
const MOST_IN_FULL = 6;
const MOST_LINKS = 6;

/** The bill's steps, after how a short or long period picks its table and its basic charge. */
function billPoints(line: Line): Draft {
  const { bill, prices, usage } = line;
  const steps = bill && prices && clerk({ kind: 'steps', line, bill, prices });
  const days = prices?.billed.kind === 'gas' && prices.billed.proratedDays;
  if (!days || bill?.kind !== 'gas') return [steps];
  const monthly = monthlyUsage(usage, days).toDecimalPlaces(2, Decimal.ROUND_UP);
  return [
    bill.table.name !== '' && clerk({ kind: 'tableByDays', usage, days, monthly, table: bill.table.name }),
    clerk({ kind: 'basicByDays', full: bill.table.basicCharge, days, prorated: bill.basicCharge }),
    steps,
  ];
}

const addsTaxLast = ({ prices }: Line): boolean => prices?.billed.kind === 'gas' && prices.billed.taxAddedLast === true;

/** The table's prices hold tax, so they do not show where such a supplier drops its fractions. */
function taxLastPoints(line: Line): Draft {
  if (!addsTaxLast(line)) return [];
  return [line.bill, isCovered(line) ? line.billWithout : undefined].map((bill) => {
    if (bill?.kind !== 'gas') return undefined;
    const [total, tax] = [bill.charge, taxInside(bill.charge)];
    return clerk({ kind: 'taxLast', isWithout: bill !== line.bill, net: total.minus(tax), tax, total });
  });
}

function linePoints(line: Line, question: Calculation): Draft {
  const { subsidy, bill, billWithout, nominal, account, energy } = line;
  const [origin, gap, spread, fuel] = [originOf(line, question), gapOf(line), spreadOf(line), fuelAdjustmentOf(line)];
  const taxed = (bill?.kind === 'slip' ? (account.terms.beforeTax ?? []) : []).map((name) => {
    const net = account.terms[name] ? new Decimal(account.terms[name]) : undefined;
    return net && clerk({ kind: 'taxAdded', name, fuel: fuelOf(energy), net, gross: withTax(net) });
  });
  const bills =
    isCovered(line) && bill && billWithout && !line.isApproximate
      ? { with: bill.total, without: billWithout.total }
      : undefined;
  return [
    clerk({ kind: 'subject', line, hasBothNames: true }, LEAD),
    origin && clerk(origin),
    ...taxed,
    ...billPoints(line),
    ...taxLastPoints(line),
    subsidy.status === 'subsidised' && nominal && clerk({ kind: 'product', line, rate: subsidy.rate, nominal }),
    gap && clerk(gap),
    spread && clerk(spread),
    clerk({ kind: 'result', line, outcome: outcomeOf([line]), bills }),
    fuel && clerk(fuel),
  ];
}

function checkPoints(check: ExplainedCheck): Draft {
  const { line, charged, difference, cause } = check;
  return [
    line.otherCharges && clerk({ kind: 'setAside', line }),
    line.bill && difference && clerk({ kind: 'difference', charged, expected: line.bill.total, difference }),
    cause && clerk({ kind: 'verdict', check, isDated: false }),
    ...(cause?.line ? billPoints(cause.line) : []),
  ];
}

export function workingPoints(answer: WorkedAnswer, situation: Situation): Draft {
  const { question, lines } = answer;
  const checks = answer.kind === 'bill-check' ? answer.checks : [];
  const inFull = (line: Line): Draft => [
    ...linePoints(line, question),
    ...checks.filter((check) => check.line === line).flatMap(checkPoints),
  ];
  const inBrief = [
    clerk({ kind: 'subjects', lines }),
    clerk({ kind: 'grid', rows: eachLine(lines) }),
    clerk({ kind: 'howEachIsFound' }),
  ];
  const isSum = lines.length > 1 && answer.kind !== 'comparison' && lines.some(isCovered);
  const { url } = situation.knowledge.programme.officialSite;
  const copies = copiesBehind(lines.flatMap(({ subsidy, prices }) => (prices ? [subsidy, prices] : [subsidy])));
  return [
    clerk({ kind: 'working' }, HEADLINE),
    ...(lines.length > MOST_IN_FULL ? inBrief : lines.flatMap(inFull)),
    ...onlyFor('clerk', reasonPoints(lines, situation)),
    isSum && clerk({ kind: 'wouldBe', amount: discountIn(lines), isTotal: true }, LEAD),
    ...lines.map(
      (line) =>
        line.bill &&
        clerk(addsTaxLast(line) ? { kind: 'taxLastFormula' } : { kind: 'formula', fuel: fuelOf(line.energy) }, NOTE),
    ),
    ...copies.slice(0, MOST_LINKS).map((copy) => clerk({ kind: 'copiedFrom', url: copy }, NOTE)),
    url !== undefined &&
      lines.some(({ subsidy }) => subsidy.evidence === 'reported') &&
      clerk({ kind: 'confirmAt', url }, NOTE),
    lines.some(({ month, subsidy }) => month?.basis === 'billing' && subsidy.status !== 'not-eligible') &&
      clerk({ kind: 'billingMonth' }, NOTE),
  ];
}
