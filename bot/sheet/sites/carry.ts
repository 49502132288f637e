import type { CellReader } from '../cells.js';
import type { Row } from '../table/table.js';
import { textAt } from './labels.js';
import type { Layout } from './layout.js';
import { DITTO, FOOTNOTE, TOTAL } from './words.js';

/** A row with the labels that it leaves to the row above. */
export interface FilledRow extends Row {
  /** As it was typed. */
  own: Row;
  /** Whether an empty cell, other than the site's, was taken to repeat the one above. */
  isCarried: boolean;
}

/**
 * Fills in labels as an outline is read, and as merged cells are saved in CSV: an empty one repeats the one above
 * while nothing to its left has changed. An empty site always does, and an energy does within its site.
 */
export function withLabelsCarried({ body, months, energies, single }: Layout, read: CellReader): FilledRow[] {
  const { site, year, supplier, plan } = single;
  const labels = [site, year, supplier, plan, ...months, ...energies]
    .filter((column) => column !== undefined)
    .sort((one, other) => one.index - other.index);
  const above = new Map<number, string>();

  return body.map((own) => {
    const texts = labels.map((column) => textAt(own, column));
    const isBare = texts.every((text) => !text);
    if (isBare || texts.some((text) => FOOTNOTE.test(text) || TOTAL.test(text)))
      return { ...own, own, isCarried: false };
    const cells = [...own.cells];
    const siteText = textAt(own, site);
    const isSameSite = site && (!siteText || DITTO.test(siteText) || own.cells[site.index] === above.get(site.index));
    let [isIndented, isCarried] = [true, false];
    for (const [at, column] of labels.entries()) {
      const [text = '', last = ''] = [texts[at], above.get(column.index)];
      const isKept = column === site || column === year || (isSameSite && read.field(last).energy);
      const isRepeat = DITTO.test(text) || (!text && (isIndented || isKept));
      if (isRepeat) cells[column.index] = last;
      else above.set(column.index, own.cells[column.index] ?? '');
      isCarried ||= Boolean(isRepeat && !text && last && column !== site);
      isIndented &&= !text || DITTO.test(text) || Boolean(own.facts?.[column.index]?.isCovered);
    }
    return { ...own, cells, own, isCarried };
  });
}
