import { type AskedMonth, type Basis, readingMonthFor } from '../../question.js';
import { readNumber } from '../../understand/field.js';
import { type CellReader, tidy } from '../cells.js';
import type { Headed } from '../table/header.js';
import { pacer } from '../table/pace.js';
import { isBlank, type Row } from '../table/table.js';
import type { Column } from './columns.js';
import { SheetRefusal } from './refusal.js';
import { type Title, titleOf } from './title.js';
import { type Role, SCALED_UNIT, SECOND_BEST } from './words.js';
import { withYears } from './years.js';

/** A column of usages, with the column of its bills. */
export interface Meter {
  usage: Column;
  billed?: Column;
}

/** What a sheet's columns mean. */
export interface Layout extends Headed<Column[]> {
  title: Title;
  meters: Meter[];
  /** The first decides. A second is the same bill by its other name. None when the headings or the title have them. */
  months: Column[];
  energies: Column[];
  single: Partial<Record<(typeof SINGLE_ROLES)[number], Column>>;
  /** For a month column without years: each month with its year, by the month as it reads alone. */
  dated: ReadonlyMap<string, AskedMonth>;
}

const SINGLE_ROLES = ['site', 'year', 'supplier', 'plan', 'days', 'amperes'] as const;
const BASES: readonly Basis[] = ['reading', 'usage', 'billing', 'unstated'];
/** How many rows show what a column holds. */
const SAMPLE = 50;

const withRole = (columns: readonly Column[], role: Role): Column[] => columns.filter((column) => column.role === role);

function only(columns: readonly Column[]): Column | undefined {
  if (columns.length > 1) throw new SheetRefusal('same-meaning', columns);
  return columns[0];
}

function best(columns: readonly Column[]): readonly Column[] {
  const first = columns.filter(({ heading }) => !SECOND_BEST.test(heading));
  return first.length > 0 ? first : columns;
}

function monthColumns(columns: readonly Column[]): Column[] {
  const ofBasis = (basis: Basis): readonly Column[] =>
    best(columns.filter((column) => (column.basis ?? 'unstated') === basis));
  const [first = [], second = []] = BASES.map(ofBasis).filter((found) => found.length > 0);
  const isOtherName = second.length === 1 && second[0]?.basis === 'usage' && !SECOND_BEST.test(second[0].heading);
  return [only(first), isOtherName ? second[0] : undefined].filter((column) => column !== undefined);
}

/** A month of no stated kind takes the kind that its heading or the title gives. */
export function ofKind(month: AskedMonth, basis: Basis | undefined): AskedMonth {
  return basis && month.basis === 'unstated' ? { ...month, basis } : month;
}

function datedColumns(columns: readonly Column[], title: Title, basis: Basis | undefined): Column[] {
  const months = withYears(
    columns.flatMap(({ month = title.month }) => month ?? []),
    title.years,
  );
  if (!months) throw new SheetRefusal('unclear-year', columns.slice(0, 1));
  return columns.map((column, at) => ({ ...column, month: months[at] && ofKind(months[at], basis) }));
}

function metersOf(usages: readonly Column[], bills: readonly Column[]): Meter[] {
  const monthOf = ({ month }: Column): string | undefined => month && readingMonthFor(month);
  const agree = <Value>(one?: Value, other?: Value): boolean => !one || !other || one === other;
  const isAlike = (one: Column, other: Column): boolean =>
    agree(one.fuel, other.fuel) && agree(one.energy, other.energy);
  // 2月請求額 belongs to 2月使用分 beside it: a sheet calls one bill by one month.
  const isBillOf = (bill: Column, usage: Column): boolean =>
    bill.month?.month === usage.month?.month && isAlike(bill, usage);
  for (const bill of bills) {
    if (usages.filter((usage) => isBillOf(bill, usage)).length > 1) throw new SheetRefusal('whose-bill', [bill]);
  }
  return usages.map((usage) => {
    only(
      usages.filter(
        (other) =>
          other.month?.month === usage.month?.month && monthOf(other) === monthOf(usage) && isAlike(other, usage),
      ),
    );
    return { usage, billed: only(bills.filter((bill) => isBillOf(bill, usage))) };
  });
}

async function datedCells(
  column: Column,
  body: readonly Row[],
  title: Title,
  read: CellReader,
): Promise<Map<string, AskedMonth>> {
  const yearless = new Map<string, AskedMonth>();
  const pace = pacer();
  for (const { cells } of body) {
    const month = read.month(cells[column.index] ?? '');
    if (month?.yearAssumed) yearless.set(month.month, month);
    await pace();
  }
  const dated = withYears([...yearless.values()], title.years);
  if (!dated) throw new SheetRefusal('unclear-year', [column]);
  return new Map([...yearless.values()].map((month, at) => [month.month, dated[at] ?? month]));
}

export async function layoutOf(found: Headed<Column[]>, name: string | undefined, read: CellReader): Promise<Layout> {
  const { columns, body, above } = found;
  const titled = titleOf(above, name, read);
  const title = withRole(columns, 'year').length > 0 ? { ...titled, years: [] } : titled;
  const sample = ({ index }: Column): string[] =>
    body
      .slice(0, SAMPLE)
      .map(({ cells }) => tidy(cells[index]))
      .filter(Boolean);

  const monthsDown = monthColumns(withRole(columns, 'month'));
  const allUsages = withRole(columns, 'usage');
  if (allUsages.length === 0) throw new SheetRefusal('no-usage');
  const isAcross =
    allUsages.some(({ month }) => month) && (monthsDown.length === 0 || allUsages.every(({ month }) => month));
  const months = isAcross ? [] : monthsDown;
  if (!isAcross && months.length === 0 && !title.month) throw new SheetRefusal('no-month');
  if (isAcross && title.isOfAmounts && !allUsages.some(({ fuel }) => fuel)) throw new SheetRefusal('amounts-only');

  // Beside months across the top, a column with no month is their total.
  const figures = (role: Role): Column[] => {
    const kept = withRole(columns, role).filter(({ month }) => Boolean(month) === isAcross);
    return months.length > 0 ? kept : datedColumns(kept, title, title.basis ?? columns[0]?.basis);
  };
  const meters = metersOf(figures('usage'), figures('billed'));
  const scaled = meters
    .flatMap(({ usage, billed }) => [usage, billed ?? []].flat())
    .find(({ heading }) => SCALED_UNIT.test(`${heading} ${title.text}`));
  if (scaled) throw new SheetRefusal('scaled-unit', [scaled]);

  // 区分 may as well be 直営 or FC.
  const energies = withRole(columns, 'energy').filter((column) => sample(column).some((cell) => read.field(cell).fuel));
  const single: Layout['single'] = {};
  for (const role of SINGLE_ROLES) {
    const named = best(withRole(columns, role));
    single[role] = role === 'site' ? named[0] : only(named);
  }
  const firstFigure = meters[0]?.usage.index;
  const unnamed = columns
    .slice(0, firstFigure)
    .find((column) => !column.role && sample(column).some((cell) => !readNumber(cell)));
  single.site ??= unnamed && { ...unnamed, role: 'site' };

  const isUnknown = ({ usage }: Meter): boolean => !usage.fuel && !sample(usage).some((cell) => readNumber(cell)?.unit);
  const unknown = energies.length === 0 && !single.plan && !title.fuel && meters.every(isUnknown) && meters[0];
  if (unknown) throw new SheetRefusal('no-energy', [unknown.usage]);

  const dated = months[0] && !single.year ? await datedCells(months[0], body, title, read) : new Map();
  return { ...found, title, meters, months, energies, single, dated };
}

/** The columns that play a part, from left to right. */
export function usedColumns({ meters, months, energies, single }: Layout): Column[] {
  const used = [
    ...meters.flatMap(({ usage, billed }) => [usage, billed]),
    ...months,
    ...energies,
    ...Object.values(single),
  ];
  return used.filter((column) => column !== undefined).sort((one, other) => one.index - other.index);
}

export function unusedColumns(layout: Layout): Column[] {
  const used = new Set(usedColumns(layout).map(({ index }) => index));
  const holdsData = (index: number): boolean =>
    layout.body.slice(0, SAMPLE).some(({ cells }) => !isBlank(cells[index]));
  return layout.columns.filter(({ index, heading }) => !used.has(index) && (heading || holdsData(index)));
}
