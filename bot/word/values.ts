import { Decimal } from 'decimal.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { readingsFor } from '../answer/dated.js';
import type { Values } from '../plan/content.js';
import { type Item, SLIP_PRICES, type Slot } from '../question.js';
import { elided, siteOf } from './names.js';
import { grouped } from './number.js';
import { WORDING } from './wording.js';

const MOST_VALUES = 6;
const MOST_MONTHS = 3;

export function valuesText({ slots, items, terms: given, suppliers }: Values, lang: Lang): string {
  const { terms, figures, bills } = WORDING[lang];
  const priced = (label: string, amount?: string): string | undefined =>
    amount && `${label} ${terms.yen(new Decimal(amount))}`;
  const manyMonths = readingsFor(items).length > MOST_MONTHS && terms.months(items);
  const worded: Partial<Record<Slot, (item: Item) => string | string[] | undefined>> = {
    month: ({ month }) => month && (manyMonths || terms.shortMonth(month)),
    energy: ({ energy }) => energy && terms.energy(energy),
    supplier: () => suppliers.map((name) => name[lang]),
    usage: ({ usage, energy }) =>
      usage && (energy ? terms.usage(new Decimal(usage), energy) : grouped(new Decimal(usage))),
    billed: ({ billed }) => priced(figures.label.billed, billed),
    plan: () => given.plan,
    planPercent: () => given.planPercent && figures.planPercent(given.planPercent),
    annualVolume: () =>
      given.annualVolume && `${figures.slot.annualVolume} ${terms.usage(new Decimal(given.annualVolume), 'gas')}`,
    forPowerGeneration: () => figures.slot.forPowerGeneration,
    readOnTheFirst: () => figures.slot.readOnTheFirst,
    bulkSupply: () => figures.slot.bulkSupply,
    site: (item) => siteOf(item, figures),
    days: ({ days }) => (days ? figures.slot.days(days) : undefined),
    amperes: () => `${given.amperes}A`,
    supplyChange: () => given.supplyChange && figures.slot.supplyChange[given.supplyChange],
    otherCharges: () => given.otherCharges?.map(({ kind }) => bills.otherCharge[kind]),
    ...Object.fromEntries(SLIP_PRICES.map((name) => [name, () => priced(figures.label[name], given[name])])),
  };
  const valuesOf = (slot: Slot): readonly string[] =>
    elided([...new Set(items.flatMap((item) => worded[slot]?.(item) ?? []))], MOST_VALUES);
  return terms.list(slots.flatMap(valuesOf));
}
