import { Decimal } from 'decimal.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { type Calculation, type Item, type Question, readingMonthFor, SLIP_PRICES, type Slot } from '../question.js';
import type { Situation } from '../situation.js';
import { siteOf } from './line.js';
import { monthsOf } from './months.js';
import { grouped } from './number.js';
import { type Part, text } from './reply.js';
import { WORDING } from './wording.js';

const MOST_VALUES = 6;

function itemsOf(question: Question): Item[] {
  if (question.kind === 'calculation') return question.items;
  if (question.kind !== 'faq') return [];
  const { months, energies, supplier } = question.scope;
  return [...months.map((month) => ({ month })), ...energies.map((energy) => ({ energy })), { supplier }];
}

/** The question's values for these slots, in words. */
export function valuesIn(question: Question, slots: readonly Slot[], { knowledge }: Situation): string {
  const { terms, figures, bills } = WORDING[question.lang];
  const items = itemsOf(question);
  const asked: Calculation['terms'] = question.kind === 'calculation' ? question.terms : {};
  const priced = (label: string, amount?: string): string | undefined =>
    amount && `${label} ${terms.yen(new Decimal(amount))}`;
  const months = items.flatMap(({ month }) => month ?? []);
  const manyMonths = new Set(months.map(readingMonthFor)).size > 3 && monthsOf(items, WORDING[question.lang]);

  const worded: Partial<Record<Slot, (item: Item) => string | undefined>> = {
    month: ({ month }) => month && (manyMonths || terms.shortMonth(month)),
    energy: ({ energy }) => energy && terms.energy(energy),
    supplier: ({ supplier }) => supplier && supplierOf(knowledge, supplier).name[question.lang],
    usage: ({ usage, energy }) =>
      usage && (energy ? terms.usage(new Decimal(usage), energy) : grouped(new Decimal(usage))),
    billed: ({ billed }) => priced(figures.label.billed, billed),
    plan: () => asked.plan,
    planPercent: () => asked.planPercent && figures.planPercent(asked.planPercent),
    annualVolume: () =>
      asked.annualVolume && `${figures.slot.annualVolume} ${terms.usage(new Decimal(asked.annualVolume), 'gas')}`,
    forPowerGeneration: () => figures.slot.forPowerGeneration,
    bulkSupply: () => figures.slot.bulkSupply,
    site: (item) => siteOf(item, WORDING[question.lang]),
    days: ({ days }) => (days ? figures.slot.days(days) : undefined),
    amperes: () => asked.amperes && `${asked.amperes}A`,
    supplyChange: () => asked.supplyChange && figures.slot.supplyChange[asked.supplyChange],
    otherCharges: () => asked.otherCharges && terms.list(asked.otherCharges.map(({ kind }) => bills.otherCharge[kind])),
    ...Object.fromEntries(SLIP_PRICES.map((name) => [name, () => priced(figures.label[name], asked[name])])),
  };
  const valuesOf = (slot: Slot): string[] => {
    const values = [...new Set(items.flatMap((item) => worded[slot]?.(item) ?? []))];
    return values.length > MOST_VALUES ? [...values.slice(0, MOST_VALUES), '…'] : values;
  };
  return terms.list(slots.flatMap(valuesOf));
}

function overruledText(question: Question): string | undefined {
  if (question.kind !== 'calculation' || !question.overruledMonth) return undefined;
  const wording = WORDING[question.lang];
  const taken = monthsOf(question.items, wording);
  return taken && wording.figures.notes.overruled(wording.terms.month(question.overruledMonth), taken);
}

/** What was overruled, carried over or left out. Each can change the figure, so none is small print. */
export function inputNotes(question: Question, situation: Situation): Part[] {
  const { terms, figures } = WORDING[question.lang];
  const carried = question.carried?.length ? valuesIn(question, question.carried, situation) : undefined;
  return text(
    overruledText(question),
    carried && figures.notes.carried(carried),
    question.unread?.length ? figures.notes.unused(terms.quoted(question.unread)) : undefined,
  );
}
