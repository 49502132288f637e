import type { Decimal } from 'decimal.js';
import { ZERO } from './money.js';

/** A slip's own items, with tax. The unit price gives the usage charge where the slip has both. */
export interface Slip {
  /** Or the minimum charge. */
  basicCharge?: Decimal;
  unitPrice?: Decimal;
  usageCharge?: Decimal;
  fuelAdjustment?: Decimal;
  levy?: Decimal;
}

export interface SlipBill extends Slip {
  kind: 'slip';
  usageCharge: Decimal;
  total: Decimal;
}

/** The levy is cut to whole yen by itself, as on any electricity bill. */
export function slipBill(slip: Slip, usage: Decimal): SlipBill {
  const { basicCharge = ZERO, unitPrice, fuelAdjustment = ZERO, levy = ZERO } = slip;
  const usageCharge = unitPrice?.times(usage) ?? slip.usageCharge ?? ZERO;
  const total = basicCharge.plus(usageCharge).plus(fuelAdjustment).floor().plus(levy.floor());
  return { ...slip, kind: 'slip', usageCharge, total };
}

/** The slip as it would read had `cut` not come off each of `units`. It goes back where suppliers take it off. */
export function slipWithout(slip: Slip, cut: Decimal, units: Decimal): Slip {
  const { fuelAdjustment, unitPrice, usageCharge = ZERO } = slip;
  if (fuelAdjustment) return { ...slip, fuelAdjustment: fuelAdjustment.plus(cut.times(units)) };
  if (unitPrice) return { ...slip, unitPrice: unitPrice.plus(cut) };
  return { ...slip, usageCharge: usageCharge.plus(cut.times(units)) };
}
