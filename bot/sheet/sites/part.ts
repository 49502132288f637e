import type { Table } from '../table/table.js';
import type { Layout } from './layout.js';
import type { SheetRefusal } from './refusal.js';
import type { SiteRow } from './rows.js';

/** Where a table stands. The row and the label tell apart the tables of one worksheet. */
export interface Place {
  sheet?: string;
  row?: number;
  label?: string;
}

/** A table that is worked out. */
export interface Part {
  place: Place;
  table: Table;
  layout: Layout;
  rows: () => Generator<SiteRow>;
}

/** A table that is not. */
export interface Unused {
  place: Place;
  refusal: SheetRefusal;
}
