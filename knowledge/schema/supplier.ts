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
    const total = tariff && gasBill(tariff.tables, billed, standard.usage, tariff).total;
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

interface PlanEntry<Tariff, Published> {
  en?: string;
  aliases: string[];
  tariffs: ReadonlyMap<Month, Tariff>;
  months: ReadonlyMap<Month, Published>;
}

/** The plan of the file's top level comes first, joined with the entry that bears its name. */
function listed<Tariff, Published>(
  entries: Record<string, PlanEntry<Tariff, Published>>,
  first: { name: Bilingual | undefined; aliases: string[]; tariffs: ReadonlyMap<Month, Tariff> },
): (PlanEntry<Tariff, Published> & { name: Bilingual })[] {
  const all = Object.entries(entries).map(([ja, entry]) => ({ ...entry, name: { ja, en: entry.en ?? ja } }));
  if (!first.name) return all;
  const own = all.find(({ name }) => name.ja === first.name?.ja);
  const joined = {
    name: first.name,
    aliases: [...first.aliases, ...(own ? [own.name.en, ...own.aliases] : [])],
    tariffs: new Map([...first.tariffs, ...(own?.tariffs ?? [])].sort(([one], [other]) => one.localeCompare(other))),
    months: own?.months ?? new Map(),
  };
  return [joined, ...all.filter((plan) => plan !== own)];
}

function withPlans(file: SupplierFile): Supplier {
  const tariffNames = [...file.electricityPlans.values()].map(({ name }) => name);
  const gas = listed(file.plans.gas, { name: file.gasPlanName, aliases: [], tariffs: file.gasTariffs });
  const electricity = listed(file.plans.electricity, {
    name: tariffNames.at(-1),
    aliases: tariffNames.flatMap(({ ja, en }) => [ja, en]),
    tariffs: file.electricityPlans,
  });
  const isChosen = ({ name }: { name: Bilingual }): number => Number(name.ja === file.defaultElectricityPlan);
  return {
    ...file,
    proration: file.proration ?? { ...COMMON_TRIGGERS, sources: [] },
    otherPlans: [...file.otherPlans, ...file.unpriced.gas, ...file.unpriced.electricity],
    plans: {
      gas: gas.map((plan) => ({ ...plan, fuel: 'gas' })),
      electricity: electricity
        .sort((one, other) => isChosen(other) - isChosen(one))
        .map((plan) => ({ ...plan, fuel: 'electricity' })),
    },
  };
}

export const supplierSchema = supplierFields
  .superRefine(proveStandardBills, { when: ({ issues }) => issues.length === 0 })
  .transform(withPlans);
