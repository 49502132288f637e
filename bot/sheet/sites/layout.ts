import type { AskedMonth, Basis } from '../../question.js';
import { type CellReader, numberIn, tidy } from '../cells.js';
import type { Headed } from '../table/header.js';
import { pacer } from '../table/pace.js';
import type { Row, Table } from '../table/table.js';
import { type Column, withRole } from './columns.js';
import { type Meter, metersOf } from './meters.js';
import { only, SheetRefusal } from './refusal.js';
import { type Title, titleOf } from './title.js';
import { SECOND_BEST } from './words.js';
import { withYears } from './years.js';

/** What a sheet's columns mean. */
export interface Layout extends Headed<Column[]>, Pick<Table, 'pointsMayGroup'> {
  title: Title;
  meters: Meter[];
  /** The first decides. A second is the same bill by its other name. None when the headings or the title have them. */
  months: Column[];
  energies: Column[];
  single: Partial<Record<'site' | (typeof SINGLE_ROLES)[number], Column>>;
  /** For a month column without years: each month with its year, by the month as it reads alone. */
  dated: ReadonlyMap<string, AskedMonth>;
}

const SINGLE_ROLES = ['year', 'supplier', 'plan', 'days', 'amperes'] as const;
const BASES: readonly Basis[] = ['reading', 'usage', 'billing', 'unstated'];
/** How many rows show what a column holds. */
const SAMPLE = 50;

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

async function datedCells(
  column: Column,
  body: readonly Row[],
  title: Title,
  read: CellReader,
): Promise<Map<string, AskedMonth>> {
  const distinct = new Map<string, AskedMonth>();
  const pace = pacer();
  for (const { cells } of body) {
    const month = read.month(cells[column.index] ?? '');
    if (month) distinct.set(`${month.month} ${month.yearAssumed}`, month);
    await pace();
  }
  const months = [...distinct.values()];
  const dated = withYears(months, title.years);
  if (!dated) throw new SheetRefusal('unclear-year', [column]);
  return new Map(months.flatMap((month, at) => (month.yearAssumed ? [[month.month, dated[at] ?? month]] : [])));
}

function sampleOf({ index }: Column, body: readonly Row[]): string[] {
  return body.slice(0, SAMPLE).flatMap(({ cells }) => tidy(cells[index]) || []);
}

/** Cells that say their kind of month outrank the heading: under 使用期間, a period ends in its reading month. */
function ofItsCells(column: Column, body: readonly Row[], read: CellReader): Column {
  const bases = new Set(sampleOf(column, body).flatMap((cell) => read.month(cell)?.basis ?? []));
  const [basis] = bases;
  return bases.size === 1 && basis !== 'unstated' ? { ...column, basis } : column;
}

function assertMonthsSaidOnce({ columns, body }: Headed<Column[]>, read: CellReader): void {
  const across = withRole(columns, 'usage').find(({ month }) => month);
  const down = withRole(columns, 'month').find(
    (column) => !SECOND_BEST.test(column.heading) && sampleOf(column, body).some(read.month),
  );
  if (across && down) throw new SheetRefusal('same-meaning', [down, across]);
}

/** Failing a heading that says so, the first column of words is the sites'. */
function siteColumn({ columns, body }: Headed<Column[]>, isFree: (column: Column) => boolean): Column | undefined {
  const site =
    best(withRole(columns, 'site'))[0] ??
    columns.find((column) => isFree(column) && sampleOf(column, body).some((cell) => !numberIn(cell)));
  return site && { ...site, role: 'site' };
}

export async function layoutOf(
  found: Headed<Column[]>,
  { name, pointsMayGroup }: Table,
  read: CellReader,
): Promise<Layout> {
  const { columns, body, above } = found;
  if (body.length === 0) throw new SheetRefusal('no-rows');
  const single: Layout['single'] = {};
  for (const role of SINGLE_ROLES) single[role] = only(best(withRole(columns, role)));
  const title = { ...titleOf(above, name, read), ...(single.year && { years: [] }) };

  const usages = withRole(columns, 'usage');
  const isDown = withRole(columns, 'month').length > 0 && usages.some(({ month }) => !month);
  const months = isDown ? monthColumns(withRole(columns, 'month').map((column) => ofItsCells(column, body, read))) : [];
  if (!isDown) assertMonthsSaidOnce(found, read);
  const meters = metersOf(columns, isDown, title);
  const [{ usage: first }] = meters;
  single.site = siteColumn(found, ({ index, role }) => index < first.index && (!role || (role === 'month' && !isDown)));

  // 区分 may as well be 直営 or FC.
  const energies = withRole(columns, 'energy').filter((column) =>
    sampleOf(column, body).some((cell) => read.field(cell).fuel),
  );
  const hasFuel = ({ usage }: Meter): unknown =>
    usage.fuel ?? sampleOf(usage, body).some((cell) => numberIn(cell)?.unit);
  if (energies.length === 0 && !single.plan && !title.fuel && !meters.some(hasFuel))
    throw new SheetRefusal('no-energy', [first]);

  const dated = months[0] && !single.year ? await datedCells(months[0], body, title, read) : new Map();
  return { ...found, title, meters, months, energies, single, dated, pointsMayGroup };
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
  return layout.columns.filter(
    (column) => !used.has(column.index) && (column.heading || sampleOf(column, layout.body).length > 0),
  );
}
