import { type CellReader, numberIn } from '../cells.js';
import { HEADER_DEPTH, ownCells, type Row, type Table } from '../table/table.js';
import { blocksOf } from './blocks.js';
import { layoutOf, titleFor } from './layout.js';
import { withoutRepeats } from './overlap.js';
import type { Part, Place, Unused } from './part.js';
import { SheetRefusal } from './refusal.js';
import { readRows } from './rows.js';
import { type Title, textsOf } from './title.js';
import { NAMES_FUEL, OF_USAGE } from './words.js';

/** Every table of a file: worked out, or left out with its reason. */
export interface Book {
  parts: Part[];
  unused: Unused[];
}

/** Whether rows under no header that we know may hold usages all the same. */
function mayHoldUsages(rows: readonly Row[], name = ''): boolean {
  const top = rows.slice(0, HEADER_DEPTH);
  const withFigures = top.filter((row) => ownCells(row).length > 1 && ownCells(row).some((cell) => numberIn(cell)));
  const words = [name, ...textsOf(top)];
  if (withFigures.length < 2) return false;
  if (words.some((text) => OF_USAGE.test(text))) return true;
  return words.some((text) => NAMES_FUEL.test(text)) && !name.endsWith('単価');
}

function tablesOf(table: Table, read: CellReader): (Part | Unused)[] {
  const sheet = table.name;
  if (table.isHidden) return [{ place: { sheet }, refusal: new SheetRefusal('hidden') }];
  const blocks = blocksOf(table, read);
  const top = blocks[0]?.above ?? table.rows;
  const unheaded: Unused[] = [];
  if (mayHoldUsages(top, blocks[0] ? '' : sheet))
    unheaded.push({ place: { sheet, row: blocks[0] && top[0]?.number }, refusal: new SheetRefusal('no-header') });
  else if (!blocks[0]) unheaded.push({ place: { sheet }, refusal: new SheetRefusal('not-of-usage') });

  let first: Title | undefined;
  const tables = blocks.flatMap((block, at): (Part | Unused)[] => {
    const title = titleFor(block, table, read, first);
    first ??= title;
    // A header with a label right under it heads the tables that follow.
    if (block.body.length === 0 && blocks.length > 1) return [];
    const start = at === 0 ? block.header : (block.above[0] ?? block.header);
    const label = at > 0 || blocks.length > 1 ? textsOf(block.above.slice(-1))[0] : undefined;
    const place: Place = { sheet, ...(blocks.length > 1 && { row: start.number, label }) };
    try {
      const layout = layoutOf(block, title, table, read);
      const rows = readRows(layout, read);
      for (const { usages } of rows()) if (usages.length > 0) return [{ place, table, layout, rows }];
      const hasFigures = block.body.some((row) => ownCells(row).some((cell) => numberIn(cell)));
      throw new SheetRefusal(hasFigures ? 'all-set-aside' : 'no-rows');
    } catch (error) {
      if (error instanceof SheetRefusal) return [{ place, refusal: error }];
      throw error;
    }
  });
  return [...unheaded, ...tables];
}

export function bookOf(tables: readonly Table[], read: CellReader): Book {
  const all = tables.flatMap((table) => tablesOf(table, read));
  const { parts, unused } = withoutRepeats(all.filter((one) => 'layout' in one));
  return { parts, unused: [...all.filter((one) => 'refusal' in one), ...unused] };
}
