import { addMonths, monthOf, numberOf } from '../../../core/month.js';
import type { AskedMonth } from '../../question.js';
import type { CellReader } from '../cells.js';
import { FISCAL, YEAR } from './words.js';

export interface Year {
  year: number;
  isFiscal: boolean;
}

export const hasYear = (month: AskedMonth | undefined): boolean => month !== undefined && !month.yearAssumed;

export function yearsIn(text: string, read: CellReader): Year[] {
  return (text.match(YEAR) ?? []).flatMap((words) => {
    const found = read.field(words.replace(/FY ?/i, '').replace(/\d$/, '$&年')).year;
    return found ? { year: found.year, isFiscal: FISCAL.test(words) } : [];
  });
}

export function inYear({ month, basis }: AskedMonth, { year, isFiscal }: Year): AskedMonth {
  return { month: monthOf(year + Number(isFiscal && numberOf(month) <= 3), numberOf(month)), basis };
}

/** How many New Years lie between the first month and each: 12月 then 1月 crosses one, but 9月 then 8月 steps back. */
function newYearsPassed(months: readonly AskedMonth[]): number[] {
  let passed = 0;
  return months.map(({ month }, at) => {
    const step = numberOf(month) - numberOf(months[at - 1]?.month ?? month);
    passed += Number(step <= -6) - Number(step >= 10);
    return passed;
  });
}

/**
 * Gives a run of months their years: from a month before them that has one, else from the title, else so that the last
 * is the month that a message would mean. Undefined when the title's one year could be that of either end.
 */
export function withYears(months: readonly AskedMonth[], titled: readonly Year[]): AskedMonth[] | undefined {
  if (months.every(hasYear)) return [...months];
  const passed = newYearsPassed(months);
  const fewest = Math.min(...passed);
  const steps = months.map((asked, at) => ({ asked, passed: (passed[at] ?? 0) - fewest }));
  const crossesNewYear = steps.some((step) => step.passed > 0);
  const [title] = titled.toSorted((one, other) => one.year - other.year);
  const stated = steps.find(({ asked }) => hasYear(asked));
  if (title && !stated) {
    const isOneYear = titled.every(({ year }) => year === title.year);
    if (crossesNewYear ? isOneYear && !title.isFiscal : !isOneYear) return undefined;
    return steps.map((step) =>
      inYear(step.asked, crossesNewYear ? { year: title.year + step.passed, isFiscal: false } : title),
    );
  }

  const order = ({ asked, passed }: (typeof steps)[number]): number => passed * 12 + numberOf(asked.month);
  let anchor = stated ?? steps.reduce((last, step) => (order(step) > order(last) ? step : last));
  return steps.map((step) => {
    if (hasYear(step.asked)) anchor = step;
    return {
      ...step.asked,
      yearAssumed: anchor.asked.yearAssumed,
      month: addMonths(anchor.asked.month, order(step) - order(anchor)),
    };
  });
}
