import type { Cell } from './write.js';

/** One cell of a printout, or several merged. */
export interface Box {
  content: Cell;
  /** How many columns it covers. */
  span?: number;
  align?: 'left' | 'center' | 'right';
}

export type Look = 'title' | 'name' | 'text' | 'label' | 'small' | 'gap' | 'figure' | 'heading' | 'entry' | 'total';

export interface Band {
  look: Look;
  boxes: Box[];
}

/** A worksheet that prints on A4: one table, with what stands above and below it. */
export interface Printout {
  name: string;
  /** In digits, for each column. */
  widths: readonly number[];
  opening: Band[];
  /** Repeated on every page. */
  heading: Band;
  entries: Band[];
  /** Never on a page without some of the entries. */
  closing: Band[];
  /** Beside the page number. */
  footer: string;
}
