import { Decimal } from 'decimal.js';
import { withTax } from './money.js';

/** A supplier's terms for the raw-material adjustment (原料費調整). Prices are yen a tonne. */
export interface AdjustmentFormula {
  lngWeight: Decimal;
  lpgWeight: Decimal;
  basePrice: Decimal;
  /** Yen a m³, before tax, for each 100 yen that the average price moves. */
  yenPerStep: Decimal;
  cap?: Decimal;
}

export interface ImportPrices {
  lng: Decimal;
  lpg: Decimal;
}

export function averagePrice(formula: AdjustmentFormula, { lng, lpg }: ImportPrices): Decimal {
  const blended = lng.times(formula.lngWeight).plus(lpg.times(formula.lpgWeight));
  const rounded = blended.toNearest(10, Decimal.ROUND_HALF_UP);
  return formula.cap ? Decimal.min(rounded, formula.cap) : rounded;
}

/** Steps are cut toward zero, but the result is rounded down: −0.3564 becomes −0.36. */
export function gasAdjustment(formula: AdjustmentFormula, average: Decimal): Decimal {
  const steps = average.minus(formula.basePrice).dividedToIntegerBy(100);
  return withTax(steps.times(formula.yenPerStep)).toDecimalPlaces(2, Decimal.ROUND_FLOOR);
}

/** A lowered LNG price moves the adjustment in these steps. */
const STEP = new Decimal('0.0891');

/** The most that comes off each m³ when the LNG price is lowered until the adjustment has fallen by `rate`. */
export function mostLoweredCut(rate: Decimal): Decimal {
  return rate.dividedBy(STEP).ceil().times(STEP).toDecimalPlaces(2, Decimal.ROUND_CEIL);
}

/** A printed pair of adjustments is allowed two steps. */
const MOST_OVERSHOOT = new Decimal('0.2');

/** Whether the fall in the adjustment is one that this subsidy rate can have caused. */
export function cutFitsRate(cut: Decimal, rate: Decimal): boolean {
  return rate.isZero() ? cut.isZero() : cut.gte(rate) && cut.lt(rate.plus(MOST_OVERSHOOT));
}
