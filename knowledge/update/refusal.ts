import type { Bilingual } from '../schema/fields.js';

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
    | 'upTo'
    | 'basicCharge'
    | 'baseUnitPrice'
    | 'unitPrice'
    | 'unitPriceBefore'
    | 'standardBill'
    | 'standardBillBefore'
    | 'discount'
    | 'allRates'
    | 'gas'
    | 'low-voltage'
    | 'high-voltage';
  table?: string;
}

export type Reason =
  | {
      code:
        | 'not-a-notice'
        | 'unreadable'
        | 'too-large'
        | 'unknown-supplier'
        | 'no-tariff'
        | 'busy'
        | 'no-round'
        | 'expired';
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
