import type { Decimal } from 'decimal.js';
import { type ElectricityPrices, monthPrices } from '../core/bill.js';
import { type ElectricityTariff, type FuelAdjustment, subsidiseFuel } from '../core/electricity-bill.js';
import { ZERO } from '../core/money.js';
import type { Month } from '../core/month.js';
import { inForce } from './in-force.js';
import type { KnownPrices, PriceQuery } from './prices.js';
import { combine } from './provenance.js';
import type { ElectricityPlan, PublishedElectricity } from './schema/plan.js';
import type { Programme } from './schema/programme.js';
import type { Supplier } from './schema/supplier.js';

type Stated = PublishedElectricity['fuelAdjustment'];

/** Undefined when the tariff has minimum kWh and their amount is not stated. */
export function wholeAdjustment({ minimumKwh }: ElectricityTariff, stated: Stated): FuelAdjustment | undefined {
  const minimumBlock = stated.minimumBlock ?? (minimumKwh.isZero() ? ZERO : undefined);
  return minimumBlock && { minimumBlock, perKwh: stated.perKwh };
}

/** Whether a month's two fuel adjustments tell of another subsidy than `rate`. */
export function fuelContradictsRate(published: PublishedElectricity, rate: Decimal | undefined): boolean {
  const { fuelAdjustment: billed, fuelAdjustmentBefore: before, minimumKwh } = published;
  if (!before || !rate) return false;
  const blockCut = before.minimumBlock?.minus(billed.minimumBlock ?? ZERO);
  return !before.perKwh.minus(billed.perKwh).eq(rate) || blockCut?.eq(rate.times(minimumKwh)) === false;
}

/**
 * A month on record, however it is stored, as a supplier would publish it. An adjustment is stored before the
 * subsidy, so it needs the month's low-voltage `rate`.
 */
export function electricityMonthOf(
  supplier: Supplier,
  plan: ElectricityPlan,
  month: Month,
  rate: Decimal | undefined,
): PublishedElectricity | undefined {
  const [published, recorded] = [plan.months.get(month), plan.adjustments.get(month)];
  const tariff = inForce(plan.tariffs, month);
  if (published || !recorded || !tariff || !rate) return published;

  // In a shared adjustment, the amount for the minimum kWh and the standard bill are those of the top-level tariff.
  const own = plan.adjustments === supplier.electricityMonths ? inForce(supplier.electricityPlans, month) : tariff;
  const sharesBlock = (own ?? tariff).minimumKwh.eq(tariff.minimumKwh);
  const before = wholeAdjustment(tariff, sharesBlock ? recorded : { perKwh: recorded.perKwh });
  if (!before) return undefined;
  const { minimumKwh, minimumCharge, perTenAmperes, monthlyMinimum, tiers, percentOff } = tariff;
  return {
    minimumKwh,
    minimumCharge,
    perTenAmperes,
    monthlyMinimum,
    tiers,
    percentOff,
    fuelAdjustment: subsidiseFuel(tariff, before, rate),
    fuelAdjustmentBefore: before,
    standard: tariff === own ? recorded.standard : undefined,
    evidence: combine([recorded, tariff]).evidence,
    sources: [...recorded.sources, ...tariff.sources],
  };
}

export function knownElectricityPrices(
  programme: Programme,
  supplier: Supplier,
  plan: ElectricityPlan,
  { month, rate, amperes }: PriceQuery,
): KnownPrices | undefined {
  const tariff = electricityMonthOf(supplier, plan, month, rate);
  const adjustment = tariff && wholeAdjustment(tariff, tariff.fuelAdjustment);
  const levy = inForce(programme.levies, month);
  if (!adjustment || !levy || (tariff.perTenAmperes && !amperes) || fuelContradictsRate(tariff, rate)) return undefined;
  const billed: ElectricityPrices = { kind: 'electricity', tariff, adjustment, levyRate: levy.rate, amperes };
  const prices = monthPrices(billed, rate && { least: rate }, (cut) => ({
    ...billed,
    adjustment: subsidiseFuel(tariff, adjustment, cut.negated()),
  }));
  return { plan: inForce(plan.tariffs, month)?.name ?? plan.name, ...prices, ...combine([tariff, levy]) };
}
