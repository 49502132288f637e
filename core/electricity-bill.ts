import { Decimal } from 'decimal.js';
import { sum, ZERO } from './money.js';

export interface ElectricityPlan {
  /** The first kWh, which the minimum charge covers whether or not they are used. */
  minimumKwh: Decimal;
  minimumCharge: Decimal;
  tiers: readonly { upTo?: Decimal; unitPrice: Decimal }[];
}

export interface FuelAdjustment {
  /** One amount for all of the plan's minimum kWh. */
  minimumBlock: Decimal;
  perKwh: Decimal;
}

export interface ElectricityBill {
  fuel: 'electricity';
  chargedKwh: Decimal;
  minimumCharge: Decimal;
  energyCharge: Decimal;
  fuelAdjustment: Decimal;
  levy: Decimal;
  total: Decimal;
}

function energyCharge({ tiers, minimumKwh }: ElectricityPlan, kwh: Decimal): Decimal {
  return sum(
    tiers.map(({ upTo, unitPrice }, index) => {
      const from = tiers[index - 1]?.upTo ?? minimumKwh;
      return kwh.lte(from) ? ZERO : (upTo?.lt(kwh) ? upTo : kwh).minus(from).times(unitPrice);
    }),
  );
}

/** The levy is cut to whole yen by itself, before it joins the rest. */
export function electricityBill(
  plan: ElectricityPlan,
  adjustment: FuelAdjustment,
  levyRate: Decimal,
  usage: Decimal,
): ElectricityBill {
  const chargedKwh = Decimal.max(usage, plan.minimumKwh);
  const parts = {
    minimumCharge: plan.minimumCharge,
    energyCharge: energyCharge(plan, chargedKwh),
    fuelAdjustment: adjustment.minimumBlock.plus(adjustment.perKwh.times(chargedKwh.minus(plan.minimumKwh))),
  };
  const levy = levyRate.times(chargedKwh).floor();
  return { fuel: 'electricity', chargedKwh, ...parts, levy, total: sum(Object.values(parts)).floor().plus(levy) };
}

/** The minimum block is discounted in full, however little of it was used. */
export function subsidiseFuel(plan: ElectricityPlan, adjustment: FuelAdjustment, rate: Decimal): FuelAdjustment {
  return {
    minimumBlock: adjustment.minimumBlock.minus(rate.times(plan.minimumKwh)),
    perKwh: adjustment.perKwh.minus(rate),
  };
}
