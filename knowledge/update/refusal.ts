import type { Bilingual } from '../schema/fields.js';
import type { PriceFigure } from './price-rows.js';

/** A figure or a part of a notice. `table` names a row of the tariff. */
export interface Figure {
  name:
    | 'month'
    | 'date'
    | 'tariff'
    | 'importPrices'
    | 'formula'
    | 'ending'
    | 'averagePrice'
    | 'averagePriceBefore'
    | 'priceGap'
    | 'adjustment'
    | 'adjustmentBefore'
    | PriceFigure
    | 'baseUnitPrice'
    | 'standardBillBefore'
    | 'discount'
    | 'allRates'
    | 'gas'
    | 'low-voltage'
    | 'high-voltage';
  table?: string;
}

export type PriceColumn = PriceFigure | 'supplier' | 'plan' | 'month' | 'table' | 'source';

/** What is wrong in one row of a price sheet. `other` is another row's number. */
export type RowProblem =
  | { code: 'no-column' | 'column-twice' | 'without-tax' | 'empty'; column: PriceColumn }
  | { code: 'shifted' | 'month-twice' }
  | { code: 'no-open-end'; plan: string; month: string }
  | { code: 'bad-cell'; column: PriceColumn; text: string }
  | { code: 'same-limit'; other: number }
  | { code: 'differs'; column: PriceColumn; other: number }
  | { code: 'rate'; rate?: string }
  | { code: 'standard-bill'; given: string; computed: string }
  | { code: 'conflict'; column: PriceColumn; month: string; recorded?: string; proposed?: string };

export type SheetProblem = RowProblem & { row: number; page?: string };

export type Reason =
  | { code: 'sheet'; problems: SheetProblem[] }
  | {
      code:
        | 'not-a-notice'
        | 'unreadable'
        | 'too-large'
        | 'unknown-supplier'
        | 'no-tariff'
        | 'busy'
        | 'no-round'
        | 'expired'
        | 'no-answer'
        | 'in-topic-file'
        | 'nothing-to-undo'
        | 'changed-since'
        | 'edited-by-hand'
        | 'no-history';
    }
  | { code: 'missing'; figure: Figure }
  | { code: 'disagrees'; figure: Figure; given: string; computed: string }
  | { code: 'conflict'; figure: Figure; month: string; recorded: string; proposed: string }
  /** The change would leave the knowledge unloadable, or could not be written. */
  | { code: 'not-saved'; detail: Bilingual | string };

/** A change to the knowledge that is turned down. Nothing has been written. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(readonly reason: Reason) {
    super(reason.code);
  }
}
