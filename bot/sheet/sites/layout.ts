import type { AskedMonth, Basis } from '../../question.js';
import { type CellReader, numberIn, tidy } from '../cells.js';
import type { Row, Table } from '../table/table.js';
import type { Block } from './blocks.js';
import { type Column, isFigure, withRole } from './columns.js';
import { asideOfColumn, sampleOf, withRolesOfCells } from './contents.js';
import { textAt } from './labels.js';
import { type Meter, metersOf } from './meters.js';
import { only, SheetRefusal } from './refusal.js';
import { withoutSummingSites } from './sites-across.js';
import { type Title, textsOf, titleOf } from './title.js';
import { ACTUAL, type Aside, BY_DAY, FOOTNOTE, NAMES_FUEL, OUTLOOK, SECOND_BEST } from './words.js';
import { withYears, yearsIn } from './years.js';

/** What a table's columns mean. Each is used, or is among the `unused` with its reason. */
export interface Layout extends Block, Pick<Table, 'pointsMayGroup'> {
  title: Title;
  meters: Meter[];
  /** The first decides. A second is the same bill by its other name. None when the headings or the title have them. */
  months: Column[];
  /** They say what a row's figures are: their energy or unit, or that they are a budget or a price. */
  energies: Column[];
  single: Partial<Record<'site' | (typeof SINGLE_ROLES)[number], Column>>;
  /** For a month column without years: each month with its year, by the month as it reads alone. */
  dated: ReadonlyMap<string, AskedMonth>;
  unused: (Column & { aside: Aside })[];
}

const SINGLE_ROLES = ['year', 'supplier', 'plan', 'days', 'amperes'] as const;
const BASES: readonly Basis[] = ['reading', 'usage', 'billing', 'unstated'];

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

function datedCells(column: Column, body: readonly Row[], title: Title, read: CellReader): Map<string, AskedMonth> {
  const distinct = new Map<string, AskedMonth>();
  for (const { cells } of body) {
    const month = read.month(cells[column.index] ?? '');
    if (month) distinct.set(`${month.month} ${month.yearAssumed}`, month);
  }
  const months = [...distinct.values()];
  const dated = withYears(months, title.years);
  if (!dated) throw new SheetRefusal('unclear-year', [column]);
  return new Map(months.flatMap((month, at) => (month.yearAssumed ? [[month.month, dated[at] ?? month]] : [])));
}

/** Cells that say their kind of month outrank the heading: under 使用期間, a period ends in its reading month. */
function ofItsCells(column: Column, body: readonly Row[], read: CellReader): Column {
  const bases = new Set(sampleOf(column, body).flatMap((cell) => read.month(cell)?.basis ?? []));
  const [basis] = bases;
  return bases.size === 1 && basis !== 'unstated' ? { ...column, basis } : column;
}

function assertMonthsSaidOnce({ columns, body }: Block, read: CellReader): void {
  const across = withRole(columns, 'usage').find(({ month }) => month);
  const down = withRole(columns, 'month').find(
    (column) => !SECOND_BEST.test(column.heading) && sampleOf(column, body).some(read.month),
  );
  if (across && down) throw new SheetRefusal('same-meaning', [down, across]);
}

/** Failing a heading that says so, the first column of words is the sites'. */
function siteColumn({ columns, body }: Block, isFree: (column: Column) => boolean): Column | undefined {
  const site =
    best(withRole(columns, 'site'))[0] ??
    columns.find((column) => isFree(column) && sampleOf(column, body).some((cell) => !numberIn(cell)));
  return site && { ...site, role: 'site' };
}

/** A corner heading such as 店舗(ガス m3) speaks for the whole table, and so does the year in 2025年 使用量. */
function titleTexts({ above, columns, body }: Block, name: string | undefined, read: CellReader): string[] {
  const firstFigure = columns.findIndex(isFigure);
  const corner = columns.filter(({ index, role, aside }) =>
    role ? role === 'site' || (role === 'energy' && index === 0) : !aside && index < firstFigure,
  );
  const years = columns.filter(({ role, month, heading }) => role === 'usage' && !month && yearsIn(heading, read)[0]);
  const footnotes = body.filter(({ cells }) => FOOTNOTE.test(tidy(cells.find(Boolean))));
  return [
    ...textsOf(footnotes).map((text) => (FOOTNOTE.test(text) ? text : `※${text}`)),
    tidy(name),
    ...textsOf(above),
    ...[...corner, ...years].map(({ heading }) => heading),
  ];
}

/** Whether the table's own header tells actual figures from forecasts, so that its title need not. */
function flagsActualMonths({ above, header, columns }: Block): boolean {
  const usages = withRole(columns, 'usage');
  return (
    above.every(({ number }) => number < header.number) &&
    usages.every(({ heading, month }) => !month || ACTUAL.test(heading)) &&
    usages.some(({ heading }) => ACTUAL.test(heading)) &&
    columns.some(({ aside }) => aside === 'not-actual')
  );
}

export const namesSites = ({ single, meters }: Layout): boolean => Boolean(single.site ?? meters[0]?.usage.site);

/** `first` is the title of the worksheet's first table, for those below it. */
export function titleFor(block: Block, { name }: Table, read: CellReader, first?: Title): Title {
  const texts = titleTexts(block, name, read);
  return titleOf(flagsActualMonths(block) ? texts.map((text) => text.replace(OUTLOOK, '')) : texts, read, first);
}

function assertOfBills({ columns, body }: Block, title: Title): void {
  if (title.aside) throw new SheetRefusal(title.aside);
  const labels = withRole(columns, 'energy').flatMap((column) => sampleOf(column, body));
  const words = [...title.texts, ...withRole(columns, 'usage').map(({ heading }) => heading), ...labels];
  if (title.namesOtherUtility && !words.some((text) => NAMES_FUEL.test(text) || text.includes('光熱')))
    throw new SheetRefusal('other-utility');
  if ([...title.texts, ...columns.map(({ heading }) => heading)].some((text) => BY_DAY.test(text)))
    throw new SheetRefusal('days-not-bills');
}

/** The columns that play a part, from left to right. */
export function usedColumns({ meters, months, energies, single }: Omit<Layout, 'unused'>): Column[] {
  const used = [
    ...meters.flatMap(({ usage, billed }) => [usage, billed]),
    ...months,
    ...energies,
    ...Object.values(single),
  ];
  return used.filter((column) => column !== undefined).sort((one, other) => one.index - other.index);
}

function unusedColumns(layout: Omit<Layout, 'unused'>): Layout['unused'] {
  const used = new Set(usedColumns(layout).map(({ index }) => index));
  const usages = layout.meters.map(({ usage }) => usage);
  const rows = layout.body.filter((row) => usages.some((usage) => numberIn(textAt(row, usage))));
  return layout.columns
    .filter((column) => !used.has(column.index) && (column.heading || rows.some((row) => textAt(row, column))))
    .map((column) => ({ ...column, role: undefined, aside: asideOfColumn(column, rows, usages) }));
}

export function layoutOf(block: Block, stated: Title, { pointsMayGroup }: Table, read: CellReader): Layout {
  const found = { ...block, columns: withoutSummingSites(withRolesOfCells(block, read), block.body) };
  const { columns, body } = found;
  if (body.length === 0) throw new SheetRefusal('no-rows');
  assertOfBills(found, stated);
  const single: Layout['single'] = {};
  for (const role of SINGLE_ROLES) single[role] = only(best(withRole(columns, role)));
  const title = single.year ? { ...stated, years: [] } : stated;

  const usages = withRole(columns, 'usage');
  const isDown = withRole(columns, 'month').length > 0 && usages.some(({ month }) => !month);
  const months = isDown ? monthColumns(withRole(columns, 'month').map((column) => ofItsCells(column, body, read))) : [];
  if (!isDown) assertMonthsSaidOnce(found, read);
  const energies = withRole(columns, 'energy');
  const labels = energies.flatMap((column) => sampleOf(column, body));
  const meters = metersOf(columns, isDown, title, labels);
  const [{ usage: first }] = meters;
  const isFree = ({ index, role, aside }: Column): boolean =>
    index < first.index && (role ? role === 'month' && !isDown : !aside);
  const isDepartment = (column: Column): boolean =>
    column.index < first.index && column.aside === 'detail' && !sampleOf(column, body).some(read.month);
  single.site = siteColumn(found, isFree) ?? siteColumn(found, isDepartment);

  const hasFuel = ({ usage }: Meter): unknown =>
    usage.fuel ?? sampleOf(usage, body).some((cell) => numberIn(cell)?.unit);
  if (!labels.some((label) => read.field(label).fuel) && !single.plan && !title.fuel && !meters.some(hasFuel))
    throw new SheetRefusal('no-energy', [first]);

  const dated = months[0] && !single.year ? datedCells(months[0], body, title, read) : new Map();
  const layout = { ...found, title, meters, months, energies, single, dated, pointsMayGroup };
  return { ...layout, unused: unusedColumns(layout) };
}
