import { Decimal } from 'decimal.js';
import { sum, ZERO } from './money.js';
import { amountOff, type PercentOff } from './percent-off.js';

export interface ElectricityTariff {
  /** The first kWh, which the minimum charge covers whether or not they are used. */
  minimumKwh: Decimal;
  /** With no minimum kWh, it is a flat basic charge. */
  minimumCharge: Decimal;
  perTenAmperes?: Decimal;
  /** The least that a month is charged, before the levy. */
  monthlyMinimum?: Decimal;
  tiers: readonly { upTo?: Decimal; unitPrice: Decimal }[];
  percentOff?: PercentOff;
}

export interface FuelAdjustment {
  /** One amount for all of the tariff's minimum kWh. */
  minimumBlock: Decimal;
  perKwh: Decimal;
}

export interface TierCharge {
  kwh: Decimal;
  unitPrice: Decimal;
  amount: Decimal;
}

export interface ElectricityBill {
  kind: 'electricity';
  chargedKwh: Decimal;
  /** Or the minimum charge. */
  basicCharge: Decimal;
  tiers: TierCharge[];
  energyCharge: Decimal;
  fuelAdjustment: Decimal;
  /** In whole yen, before the plan's percentage and the levy. */
  charge: Decimal;
  isAtMonthlyMinimum: boolean;
  planDiscount: Decimal;
  levy: Decimal;
  total: Decimal;
}

/** A charge by amperes is halved in a month with no usage. */
function basicChargeOf(
  { minimumCharge, perTenAmperes }: ElectricityTariff,
  usage: Decimal,
  amperes?: Decimal,
): Decimal {
  if (!perTenAmperes) return minimumCharge;
  if (!amperes) throw new RangeError('A tariff by amperes needs the amperes');
  return minimumCharge.plus(perTenAmperes.times(amperes).dividedBy(usage.isZero() ? 20 : 10));
}

function tierCharges({ tiers, minimumKwh }: ElectricityTariff, chargedKwh: Decimal): TierCharge[] {
  return tiers.flatMap(({ upTo, unitPrice }, index) => {
    const from = tiers[index - 1]?.upTo ?? minimumKwh;
    if (chargedKwh.lte(from)) return [];
    const kwh = (upTo?.lt(chargedKwh) ? upTo : chargedKwh).minus(from);
    return { kwh, unitPrice, amount: kwh.times(unitPrice) };
  });
}

/** The levy is cut to whole yen by itself, before it joins the rest. */
export function electricityBill(
  tariff: ElectricityTariff,
  adjustment: FuelAdjustment,
  levyRate: Decimal,
  usage: Decimal,
  amperes?: Decimal,
): ElectricityBill {
  const { minimumKwh, monthlyMinimum = ZERO } = tariff;
  const chargedKwh = Decimal.max(usage, minimumKwh);
  const basicCharge = basicChargeOf(tariff, usage, amperes);
  const tiers = tierCharges(tariff, chargedKwh);
  const energyCharge = sum(tiers.map(({ amount }) => amount));
  const fuelAdjustment = adjustment.minimumBlock.plus(adjustment.perKwh.times(chargedKwh.minus(minimumKwh)));
  const parts = basicCharge.plus(energyCharge).plus(fuelAdjustment);
  const isAtMonthlyMinimum = parts.lt(monthlyMinimum);
  const charge = (isAtMonthlyMinimum ? monthlyMinimum : parts).floor();
  const planDiscount = amountOff(tariff.percentOff, charge, usage);
  const levy = levyRate.times(chargedKwh).floor();
  return {
    kind: 'electricity',
    chargedKwh,
    basicCharge,
    tiers,
    energyCharge,
    fuelAdjustment,
    charge,
    isAtMonthlyMinimum,
    planDiscount,
    levy,
    total: charge.minus(planDiscount).plus(levy),
  };
}

/** The minimum block is discounted in full, however little of it was used. A negative rate puts a subsidy back. */
export function subsidiseFuel(tariff: ElectricityTariff, adjustment: FuelAdjustment, rate: Decimal): FuelAdjustment {
  return {
    minimumBlock: adjustment.minimumBlock.minus(rate.times(tariff.minimumKwh)),
    perKwh: adjustment.perKwh.minus(rate),
  };
}
