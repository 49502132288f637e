import * as z from 'zod';
import { ZERO } from '../../core/money.js';
import { ROUNDINGS } from '../../core/percent-off.js';
import {
  amount,
  ascendsToOpenEnd,
  byMonth,
  evidence,
  fault,
  label,
  month,
  provenance,
  signedAmount,
  text,
  words,
} from './fields.js';

const ASCENDING = fault(
  'must have an ascending upTo on every row but the last, and none on the last',
  '上限（upTo）は小さい順に並べ、最後の行だけ空にしてください',
);

/** The Japanese name serves in English too, unless there is one. */
export const names = z.strictObject({ ja: label, en: label.optional() }).transform(({ ja, en = ja }) => ({ ja, en }));

const percentOff = z.strictObject({
  percent: amount.refine((percent) => percent.lte(100), fault('must be at most 100', '100以下にしてください')),
  cap: amount.optional(),
  rounding: z.enum(ROUNDINGS).optional(),
  atZeroUsage: z.literal('none').optional(),
});

const monthly = { method: text.optional(), ...provenance };

const gasTable = { name: label, upTo: amount.optional(), basicCharge: amount };
const gasStandard = z.strictObject({ usage: amount, bill: amount });

export const gasTariff = z.strictObject({
  ...provenance,
  lastMonth: month.optional(),
  tables: z
    .array(z.strictObject({ ...gasTable, baseUnitPrice: amount, evidence: evidence.optional() }))
    .refine(ascendsToOpenEnd, ASCENDING),
  percentOff: percentOff.optional(),
});

export const gasAdjustment = z.strictObject({
  billed: signedAmount,
  beforeSubsidy: signedAmount.optional(),
  standard: gasStandard,
  ...monthly,
});

export const publishedGas = z.strictObject({
  tables: z
    .array(z.strictObject({ ...gasTable, unitPrice: amount, unitPriceBefore: amount.optional() }))
    .refine(ascendsToOpenEnd, ASCENDING),
  percentOff: percentOff.optional(),
  standard: gasStandard.optional(),
  ...monthly,
});

const electricityCharges = {
  minimumKwh: amount.default(ZERO),
  minimumCharge: amount.default(ZERO),
  perTenAmperes: amount.optional(),
  monthlyMinimum: amount.optional(),
  tiers: z.array(z.strictObject({ upTo: amount.optional(), unitPrice: amount })).refine(ascendsToOpenEnd, ASCENDING),
  percentOff: percentOff.optional(),
};

const fuelAdjustment = z.strictObject({ minimumBlock: signedAmount.optional(), perKwh: signedAmount });

const electricityStandard = z.strictObject({
  usage: amount,
  amperes: amount.optional(),
  /** What the published bill has off for direct debit. */
  directDebit: amount.optional(),
  bill: amount,
});

export const electricityTariff = z.strictObject({
  name: names.optional(),
  lastMonth: month.optional(),
  ...electricityCharges,
  ...provenance,
});

export const electricityAdjustment = fuelAdjustment.extend({ standard: electricityStandard.optional(), ...monthly });

export const publishedElectricity = z.strictObject({
  ...electricityCharges,
  fuelAdjustment,
  fuelAdjustmentBefore: fuelAdjustment.optional(),
  standard: electricityStandard.optional(),
  ...monthly,
});

const naming = { en: label.optional(), aliases: words };
const gasPlan = z.strictObject({ ...naming, tariffs: byMonth(gasTariff), months: byMonth(publishedGas) });
const electricityPlan = z.strictObject({
  ...naming,
  tariffs: byMonth(electricityTariff),
  /** Its own, where it does not share the supplier's. */
  adjustments: byMonth(electricityAdjustment),
  months: byMonth(publishedElectricity),
});

/** Each fuel's plans, by their Japanese names. */
export const plans = z
  .strictObject({
    gas: z.record(label, gasPlan).default({}),
    electricity: z.record(label, electricityPlan).default({}),
  })
  .prefault({});

export type GasTariff = z.output<typeof gasTariff>;
export type PublishedGas = z.output<typeof publishedGas>;
export type PublishedElectricity = z.output<typeof publishedElectricity>;

interface Named {
  name: z.output<typeof names>;
  /** Every other name that it goes by. */
  aliases: string[];
}

export type GasPlan = Named & Pick<z.output<typeof gasPlan>, 'tariffs' | 'months'> & { fuel: 'gas' };
export type ElectricityPlan = Named &
  Pick<z.output<typeof electricityPlan>, 'tariffs' | 'adjustments' | 'months'> & { fuel: 'electricity' };
export type Plan = GasPlan | ElectricityPlan;
