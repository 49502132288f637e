import type { PricesProposal, SheetMonth } from '../../../knowledge/update/proposal.js';
import { Refusal, type SheetProblem } from '../../../knowledge/update/refusal.js';
import type { Situation } from '../../situation.js';
import { tidy } from '../cells.js';
import { columnLetter, isBlank, type Table } from '../table/table.js';
import { priceHeader } from './columns.js';
import { monthsIn } from './months.js';
import { readRows } from './rows.js';

export const MOST_PRICE_ROWS = 10_000;

/** Reads every page that holds prices. It refuses with all the rows that cannot be read, and proves nothing. */
export function proposalFromSheet(tables: readonly Table[], situation: Situation): PricesProposal {
  const months = new Map<string, SheetMonth>();
  const problems: SheetProblem[] = [];
  const ignored: string[] = [];
  for (const table of tables) {
    const page = tables.length > 1 ? tidy(table.name) : undefined;
    const sheet = priceHeader(table);
    if (!sheet) {
      ignored.push(page ?? '');
      continue;
    }
    const { header, body, columns } = sheet;
    for (const [index, heading] of header.cells.entries()) {
      const isUsed = !columns.named[index] && body.some(({ cells }) => !isBlank(cells[index]));
      if (isUsed) ignored.push(tidy(heading) || columnLetter(index));
    }

    const read = readRows(sheet, situation);
    // With a row missing, its month would only be blamed for that again.
    const results = read.problems.length > 0 ? read.problems : monthsIn(read.rows, columns.fuel, situation.knowledge);
    for (const result of results) {
      if ('code' in result) {
        problems.push({ page, ...result });
        continue;
      }
      const key = [result.fuel, result.supplier, result.plan, result.month].join();
      if (months.has(key)) problems.push({ page, row: result.rows[0].row, code: 'month-twice' });
      months.set(key, { page, ...result });
    }
  }
  if (problems.length > 0) throw new Refusal({ code: 'sheet', problems });
  return { kind: 'prices', months: [...months.values()], ignored };
}
