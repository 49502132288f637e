import { ZERO } from '../../../core/money.js';
import { type CellReader, numberIn, tidy } from '../cells.js';
import type { Row } from '../table/table.js';
import { type Column, columnOf, isFigure, meaningOf, withRole } from './columns.js';
import { asideOfName, partsOf, textAt } from './labels.js';
import { type Figures, sumsAmong } from './sums.js';
import { textsOf } from './title.js';
import { BY_SITE, DOUBTFUL, SITE_ENDING } from './words.js';

// Months down a column, and each site's name over its own columns of figures.

/** A name that says nothing else about the figures under it. */
function mayBeSite(name: string, read: CellReader): boolean {
  const { fuel, month, year } = read.field(name);
  const isPlain = !fuel && !month && !year && !partsOf(name).some((part) => DOUBTFUL.test(part));
  return isPlain && (SITE_ENDING.test(name) || (meaningOf(name) ?? { role: 'site' }).role === 'site');
}

/**
 * The columns with the sites that the `upper` row sets over them. Other names there, such as two estimates', would count
 * one usage twice, so most of the names, or else a title, must show that they are sites.
 */
export function withSitesAcross(
  own: readonly Column[],
  upper: Row,
  titles: readonly Row[],
  read: CellReader,
): Column[] | undefined {
  const columns = own.map((column) => (column.heading ? column : columnOf(textAt(upper, column), column.index, read)));
  const [month] = withRole(columns, 'month');
  const figures = columns.filter(isFigure);
  if (!month || withRole(columns, 'site').length > 0 || figures.some((column) => column.month)) return undefined;
  const nameOver = ({ index }: Column): string =>
    tidy(upper.cells.slice(month.index + 1, index + 1).findLast((cell) => tidy(cell)));
  const names = [...new Set(figures.map(nameOver))];
  const sites = names.filter((name) => !asideOfName(name));
  if (sites.length < 2 || !sites.every((name) => name && mayBeSite(name, read))) return undefined;
  const named = sites.filter((name) => SITE_ENDING.test(name) || meaningOf(name));
  const isSaid = [textAt(upper, month), ...textsOf(titles)].some((text) => BY_SITE.test(text));
  if (!isSaid && named.length * 2 < sites.length) return undefined;
  return columns.map((column) => {
    if (!isFigure(column)) return column;
    const site = nameOver(column);
    const [heading, aside] = [`${site} ${column.heading}`, asideOfName(site)];
    return aside ? { index: column.index, heading, aside } : { ...column, heading, site };
  });
}

/** Sets aside a site that is the sum of those beside it, as is done for rows. */
export function withoutSummingSites(columns: readonly Column[], body: readonly Row[]): Column[] {
  const usages = withRole(columns, 'usage').flatMap((column): (Figures & { column: Column })[] => {
    const { site, fuel = '' } = column;
    if (!site) return [];
    const amounts = body.map((row) => numberIn(textAt(row, column))?.amount ?? ZERO);
    return [{ column, amounts, facets: ['', fuel], name: site, label: `${site} ${fuel}`, isTotal: false }];
  });
  const sums = sumsAmong(usages);
  const summing = new Set(usages.filter((one) => sums.has(one)).map(({ name }) => name));
  return columns.map((column) =>
    column.site && summing.has(column.site) ? { ...column, role: undefined, aside: 'sum' } : column,
  );
}
