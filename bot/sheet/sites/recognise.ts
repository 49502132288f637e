import type { Situation } from '../../situation.js';
import { cellReader, numberIn } from '../cells.js';
import { HEADER_DEPTH, type Table } from '../table/table.js';
import { findColumns } from './header.js';

/** Whether a file is meant as a sheet of sites, if perhaps a faulty one. It reads only the top rows. */
export function isSitesSheet(tables: readonly Table[], situation: Situation): boolean {
  const read = cellReader(situation);
  return tables.some((table) => !table.isHidden && findColumns(table, read));
}

/** Pasted cells are a sheet when they hold several usages. One usage is a slip, and so a question. */
export function arePastedSites(table: Table, situation: Situation): boolean {
  const { columns = [], body = [] } = findColumns(table, cellReader(situation)) ?? {};
  const usages = columns.filter(({ role }) => role === 'usage');
  const figures = body
    .slice(0, HEADER_DEPTH)
    .flatMap((row) => usages.filter(({ index }) => numberIn(row.cells[index])));
  const isOneBill = body.length === 1 && !columns.some(({ role }) => role === 'site');
  return figures.length > 1 && !isOneBill;
}
