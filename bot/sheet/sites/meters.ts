import type { AskedMonth, Basis } from '../../question.js';
import { type Column, withRole } from './columns.js';
import { only, SheetRefusal } from './refusal.js';
import type { Title } from './title.js';
import { CONTRACT, OF_USAGE, type Role, SAYS_USAGE, SCALED_UNIT, WHOLE_BILL } from './words.js';
import { withYears } from './years.js';

/** A column of usages, with the column of its bills. */
export interface Meter {
  usage: Column;
  billed?: Column;
}

/** A month of no stated kind takes the kind that its heading or the title gives. */
export function ofKind(month: AskedMonth, basis: Basis | undefined): AskedMonth {
  return basis && month.basis === 'unstated' ? { ...month, basis } : month;
}

/** Gives each column its month in full: its own, or the title's one month. */
function dated(columns: readonly Column[], title: Title, corner: Column | undefined): Column[] {
  const said = columns.flatMap(({ month = title.month }) => month ?? []);
  if (said.length < columns.length) throw new SheetRefusal('no-month');
  const months = withYears(said, title.years);
  if (!months) throw new SheetRefusal('unclear-year', columns.slice(0, 1));
  const basis = said.find((month) => month.basis !== 'unstated')?.basis ?? corner?.basis ?? title.basis;
  return columns.map((column, at) => ({ ...column, month: months[at] && ofKind(months[at], basis) }));
}

/** Whether nothing tells two columns apart. A sheet calls one bill by one month: 2月請求額 goes with 2月使用分. */
function areAlike(one: Column, other: Column): boolean {
  const agree = (key: 'fuel' | 'energy'): boolean => !one[key] || !other[key] || one[key] === other[key];
  const [contract, otherContract] = [one, other].map(({ heading }) => CONTRACT.exec(heading)?.[0]);
  if (contract && otherContract && contract !== otherContract) return false;
  return one.site === other.site && one.month?.month === other.month?.month && agree('fuel') && agree('energy');
}

/** Leaving out a month that could not be read would make every total too small. */
function assertAllMonthsRead(columns: readonly Column[]): void {
  const looksLikeMonth = ({ role, aside, heading }: Column, at: number): boolean =>
    !role && !aside && /\d/.test(heading) && [at - 1, at + 1].some((beside) => columns[beside]?.month);
  const unread = columns.find(looksLikeMonth);
  if (unread) throw new SheetRefusal('unclear-month', [unread]);
}

/** Of a bill's several amounts, such as 使用料金 and 請求金額, the whole. */
function wholeBill(amounts: readonly Column[]): Column | undefined {
  const wholes = amounts.filter(({ heading }) => WHOLE_BILL.test(heading));
  return only(wholes.length > 0 ? wholes : amounts);
}

/** `isDown`: whether a column holds the months. `labels` say what the rows' figures are. */
export function metersOf(
  columns: readonly Column[],
  isDown: boolean,
  title: Title,
  labels: readonly string[],
): [Meter, ...Meter[]] {
  const isAcross = !isDown && withRole(columns, 'usage').some(({ month }) => month);
  if (isAcross) assertAllMonthsRead(columns);
  // Beside months across the top, a column with no month is their total.
  const figures = (role: Role): Column[] => {
    const kept = withRole(columns, role).filter(({ month }) => Boolean(month) === isAcross);
    return isDown ? kept : dated(kept, title, columns[0]);
  };
  const usages = figures('usage');
  if (usages.length === 0) throw new SheetRefusal('no-usage');
  const sign = title.figures === 'other-figures' ? SAYS_USAGE : OF_USAGE;
  const saysUsage = [...usages.map(({ heading }) => heading), ...labels].some((text) => sign.test(text));
  if (title.figures && !saysUsage) throw new SheetRefusal(title.figures);

  const bills = figures('billed');
  const scaled = [...usages, ...bills].find(({ heading }) => SCALED_UNIT.test([heading, ...title.texts].join(' ')));
  if (scaled) throw new SheetRefusal('scaled-unit', [scaled]);
  const meters = usages.map((usage) => {
    const alike = usages.filter((other) => areAlike(other, usage));
    if (isAcross && alike.length > 2 && alike.every(({ heading }) => /\d[-/]\d\d?[-/]\d|\d日/.test(heading)))
      throw new SheetRefusal('days-not-bills');
    only(alike);
    return { usage, billed: wholeBill(bills.filter((bill) => areAlike(bill, usage))) };
  });
  const shared = bills.find((bill) => meters.filter(({ billed }) => billed === bill).length > 1);
  if (shared) throw new SheetRefusal('whose-bill', [shared]);
  return meters as [Meter, ...Meter[]];
}
