import * as z from 'zod';
import { gasBill } from '../../core/gas-bill.js';
import type { Month } from '../../core/month.js';
import { COMMON_TRIGGERS, type ProrationTriggers } from '../../core/proration.js';
import { inForce } from '../in-force.js';
import {
  amount,
  type Bilingual,
  bilingual,
  byMonth,
  fault,
  format,
  label,
  type Source,
  sources,
  words,
} from './fields.js';
import {
  type ElectricityPlan,
  electricityAdjustment,
  electricityTariff,
  type GasPlan,
  gasAdjustment,
  gasTariff,
  names,
  type Plan,
  plans,
} from './plan.js';

export type { GasTariff } from './plan.js';

const sourcedText = bilingual.extend({ sources });

const days = amount
  .refine(
    (count) => count.isInteger() && count.lte(366),
    fault('must be a number of days', '日数を整数で書いてください'),
  )
  .transform((count) => count.toNumber());

const supplierFields = z.strictObject({
  format,
  name: names,
  aliases: words,
  subsidyMethod: z.enum(['subtracted', 'lowered-lng-price']).default('subtracted'),
  taxAddedLast: z.stringbool().optional(),
  standardHome: byMonth(z.strictObject({ gas: amount.optional(), electricity: amount.optional() })),
  proration: z
    .strictObject({ regularUpTo: days, firstOrLastUpTo: days, longFrom: days.optional(), sources })
    .optional(),
  contact: sourcedText.optional(),
  howToCheck: sourcedText.optional(),
  gasPlanName: names.default({ ja: '一般料金', en: 'general tariff' }),
  gasTariffs: byMonth(gasTariff),
  gasMonths: byMonth(gasAdjustment),
  defaultElectricityPlan: label.optional(),
  electricityPlans: byMonth(electricityTariff.extend({ name: names })),
  electricityMonths: byMonth(electricityAdjustment),
  plans,
  unpriced: z.strictObject({ gas: words, electricity: words }).prefault({}),
  otherPlans: words,
});

type SupplierFile = z.output<typeof supplierFields>;

export interface Supplier extends Omit<SupplierFile, 'plans' | 'proration'> {
  /** The first of each is taken when a question names none. */
  plans: { gas: GasPlan[]; electricity: ElectricityPlan[] };
  proration: ProrationTriggers & { sources: Source[] };
}

/** A mistyped adjustment or tariff shows up as a standard bill that does not follow from them. */
function proveStandardBills(supplier: SupplierFile, context: z.RefinementCtx): void {
  for (const [readingMonth, { billed, standard }] of supplier.gasMonths) {
    const tariff = inForce(supplier.gasTariffs, readingMonth);
    const terms = { percentOff: tariff?.percentOff, taxAddedLast: supplier.taxAddedLast };
    const total = tariff && gasBill(tariff.tables, billed, standard.usage, terms).total;
    if (total?.eq(standard.bill)) continue;
    const cause = total
      ? fault(
          `the standard bill is ${standard.bill}, but the tariff and the adjustment give ${total}`,
          `標準料金は${standard.bill}円ですが、料金表と調整単価からは${total}円になります`,
        )
      : fault('no gas tariff is in force in this month', 'この月のガス料金表がありません');
    context.addIssue({ code: 'custom', path: ['gasMonths', readingMonth], ...cause });
  }
}

function named<Entry extends { en?: string }>(entries: Record<string, Entry>): (Entry & { name: Bilingual })[] {
  return Object.entries(entries).map(([ja, entry]) => ({ ...entry, name: { ja, en: entry.en ?? ja } }));
}

/** The plan of the file's top level goes first, joined with the entry that bears its name. */
function ledBy<Of extends Plan>(first: Of, plans: readonly Of[], sharesTariffs = (_: Of) => true): Of[] {
  const entry = plans.find(({ name }) => name.ja === first.name.ja);
  if (!entry) return [first, ...plans];
  const tariffs = [...first.tariffs, ...(sharesTariffs(entry) ? entry.tariffs : [])];
  const joined = {
    ...first,
    aliases: [...first.aliases, entry.name.en, ...entry.aliases],
    tariffs: new Map<Month, unknown>(tariffs.sort(([one], [other]) => one.localeCompare(other))),
    months: entry.months,
  };
  return [joined, ...plans.filter((plan) => plan !== entry)];
}

function gasPlansOf({ gasPlanName: name, gasTariffs: tariffs, plans }: SupplierFile): GasPlan[] {
  const others = named(plans.gas).map((plan): GasPlan => ({ ...plan, fuel: 'gas' }));
  return ledBy({ fuel: 'gas', name, aliases: [], tariffs, months: new Map() }, others);
}

function electricityPlansOf(file: SupplierFile): ElectricityPlan[] {
  const { electricityPlans: tariffs, electricityMonths: shared } = file;
  const others = named(file.plans.electricity).map(
    (plan): ElectricityPlan => ({
      ...plan,
      fuel: 'electricity',
      adjustments: plan.adjustments.size > 0 ? plan.adjustments : shared,
    }),
  );
  const tariffNames = [...tariffs.values()].map(({ name }) => name);
  const [name, aliases] = [tariffNames.at(-1), tariffNames.flatMap(({ ja, en }) => [ja, en])];
  const all = name
    ? ledBy(
        { fuel: 'electricity', name, aliases, tariffs, adjustments: shared, months: new Map() },
        others,
        ({ adjustments }) => adjustments === shared,
      )
    : others;
  const isChosen = (plan: Plan): number => Number(plan.name.ja === file.defaultElectricityPlan);
  return all.sort((one, other) => isChosen(other) - isChosen(one));
}

function withPlans(file: SupplierFile): Supplier {
  return {
    ...file,
    proration: file.proration ?? { ...COMMON_TRIGGERS, sources: [] },
    otherPlans: [...file.otherPlans, ...file.unpriced.gas, ...file.unpriced.electricity],
    plans: { gas: gasPlansOf(file), electricity: electricityPlansOf(file) },
  };
}

export const supplierSchema = supplierFields
  .superRefine(proveStandardBills, { when: ({ issues }) => issues.length === 0 })
  .transform(withPlans);
