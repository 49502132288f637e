import { exactly, isExact } from '../../core/bounds.js';
import { fuelOf } from '../../core/energy.js';
import { discountIn } from '../answer/amount.js';
import { isCovered, type Line, type Row, rowsBy, totalOf } from '../answer/line.js';
import type { Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import { clerk, customer, type Draft, IF_ROOM, type Point } from './point.js';

// Several lines at a glance.

/** A longer stretch is summed by round. */
const MOST_MONTHS = 6;
const MOST_BARS = 12;
const MOST_READ_OUT = 3;

const KEYS = {
  site: ({ site }: Line) => site,
  month: ({ account }: Line) => account.readingMonth,
  fuel: ({ energy }: Line) => fuelOf(energy),
};

export const eachLine = (lines: readonly Line[]): Row[] => lines.map((line) => [line]);

function chartOf(months: readonly Row[]): Point | false {
  const bars = months.flatMap((row) => {
    const [value, { month }] = [totalOf(row), row[0]];
    return value && month ? { month: month.month, value } : [];
  });
  const isWorthIt = bars.length > 1 && bars.length <= MOST_BARS && bars.some(({ value }) => !value.isZero());
  return isWorthIt && clerk({ kind: 'chart', bars });
}

/** Several sites over several months are summed by site, and a long stretch by round. The working has every line. */
export function summaryPoints(lines: readonly Line[], { knowledge: { calendar } }: Situation): Draft {
  const [months, covered] = [rowsBy(lines, KEYS.month), lines.filter(isCovered)];
  const hasSites = rowsBy(lines, KEYS.site).length > 1;
  const isSummed = months.length > (hasSites ? 1 : MOST_MONTHS);
  const summed = (): Row[] => {
    if (hasSites) return rowsBy(lines, ({ site, energy }) => `${site} ${energy}`);
    const rounds = rowsBy(
      covered,
      ({ account: { readingMonth }, energy }) => `${readingMonth && calendar.runAround(readingMonth)?.first} ${energy}`,
    );
    return rounds.length > 1 ? rounds : eachLine(covered);
  };
  const rows = isSummed ? summed() : eachLine(lines);
  const hasGaps = isSummed && !hasSites && lines.some(({ subsidy }) => subsidy.status === 'no-subsidy');
  return [
    clerk({ kind: 'subjects', lines }),
    rows.length > 0 && clerk({ kind: 'grid', rows }),
    !isSummed && chartOf(months),
    covered.length > 0 && hasGaps && clerk({ kind: 'gapsHadNone' }),
    covered.length > 0 && lines.some(({ discount }) => !discount) && clerk({ kind: 'totalLeavesOut' }),
  ];
}

/** A total's shares, by whatever tells a few lines apart. Unless they were asked for, each has one figure and no bounds. */
export function breakdownPoint(lines: readonly Line[], { wantsEach }: Calculation): Point | undefined {
  const by = (['site', 'month', 'fuel'] as const).find(
    (key) => lines.every(KEYS[key]) && rowsBy(lines, KEYS[key]).length > 1,
  );
  const rows = by ? rowsBy(lines, KEYS[by]) : [];
  if (!by || rows.length > MOST_READ_OUT) return undefined;
  const shares = rows.map((row) => {
    const amount = discountIn(row);
    return {
      line: row[0],
      amount: wantsEach || isExact(amount) ? amount : { ...exactly(amount.least), isApproximate: true },
    };
  });
  return customer({ kind: 'breakdown', by, shares }, wantsEach ? {} : IF_ROOM);
}
