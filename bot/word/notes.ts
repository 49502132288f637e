import { Decimal } from 'decimal.js';
import { ANNUAL_VOLUME_LIMIT } from '../../core/energy.js';
import { yearOf } from '../../core/month.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import type { WorkedAnswer } from '../answer/calculate.js';
import type { Line } from '../answer/line.js';
import { type Calculation, type Item, type Question, readingMonthFor, type Slot } from '../question.js';
import type { Situation } from '../situation.js';
import { spansIn } from './months.js';
import { grouped } from './number.js';
import { note, type Part, text } from './reply.js';
import { WORDING } from './wording.js';

function itemsOf(question: Question): Item[] {
  if (question.kind === 'calculation') return question.items;
  if (question.kind !== 'faq') return [];
  const { months, energies, supplier } = question.scope;
  return [...months.map((month) => ({ month })), ...energies.map((energy) => ({ energy })), { supplier }];
}

/** The question's values for these slots, in words. */
export function valuesIn(question: Question, slots: readonly Slot[], { knowledge }: Situation): string {
  const { terms, figures } = WORDING[question.lang];
  const items = itemsOf(question);
  const asked: Calculation['terms'] = question.kind === 'calculation' ? question.terms : {};
  const priced = (label: string, amount?: string): string | undefined =>
    amount && `${label} ${terms.yen(new Decimal(amount))}`;
  const months = items.flatMap(({ month }) => month ?? []);
  const manyMonths = new Set(months.map(readingMonthFor)).size > 3 && spansIn(items, WORDING[question.lang]);

  const worded: Partial<Record<Slot, (item: Item) => string | undefined>> = {
    month: ({ month }) => month && (manyMonths || terms.shortMonth(month)),
    energy: ({ energy }) => energy && terms.energy(energy),
    supplier: ({ supplier }) => supplier && supplierOf(knowledge, supplier).name[question.lang],
    usage: ({ usage, energy }) =>
      usage && (energy ? terms.usage(new Decimal(usage), energy) : grouped(new Decimal(usage))),
    billed: ({ billed }) => priced(figures.slot.billed, billed),
    plan: () => asked.plan,
    planPercent: () => asked.planPercent && figures.planPercent(asked.planPercent),
    annualVolume: () =>
      asked.annualVolume && `${figures.slot.annualVolume} ${terms.usage(new Decimal(asked.annualVolume), 'gas')}`,
    forPowerGeneration: () => figures.slot.forPowerGeneration,
    bulkSupply: () => figures.slot.bulkSupply,
    basicCharge: () => priced(figures.label.basicCharge, asked.basicCharge),
    unitPrice: () => priced(figures.label.unitPrice, asked.unitPrice),
  };
  return terms.list([...new Set(slots.flatMap((slot) => items.flatMap((item) => worded[slot]?.(item) ?? [])))]);
}

/** What came from earlier, and what was left out. Either can change the figure, so neither is small print. */
export function inputNotes(question: Question, situation: Situation): Part[] {
  const { notes } = WORDING[question.lang].figures;
  const carried = question.carried?.length ? valuesIn(question, question.carried, situation) : undefined;
  return text(carried && notes.carried(carried), question.unused?.length ? notes.unused(question.unused) : undefined);
}

const MONTHLY_SHARE_OF_LIMIT = ANNUAL_VOLUME_LIMIT.dividedToIntegerBy(12);

/** The limits of a calculation. */
export function caveats({ kind, question, lines }: WorkedAnswer, { knowledge, supplier }: Situation): Part[] {
  const { notes } = WORDING[question.lang].figures;
  const { planPercent, basicCharge, unitPrice, bulkSupply, annualVolume } = question.terms;
  const any = (test: (line: Line) => unknown): boolean => lines.some(test);
  const covered = lines.filter(({ subsidy }) => subsidy.status === 'subsidised');
  const [first] = lines;
  const isNominal = covered.some(({ method }) => method === 'nominal');
  const isHalfASlip = !basicCharge !== !unitPrice;
  const { url = '' } = knowledge.programme.officialSite;
  return note(
    first?.month?.yearAssumed && notes.yearAssumed(yearOf(first.month.month)),
    isNominal && (planPercent ? notes.planPercent : notes.nominal),
    isNominal &&
      kind === 'discount' &&
      lines.length === 1 &&
      first?.energy === 'gas' &&
      !planPercent &&
      !isHalfASlip &&
      notes.slipInvitation,
    isHalfASlip && notes.halfASlip,
    basicCharge && unitPrice && new Decimal(unitPrice).gt(basicCharge) && notes.swappedSlip,
    any(({ prices }) => prices?.beforeSubsidyAtMost) && notes.estimatedCut,
    any(({ prices }) => prices?.evidence === 'derived') && notes.derived,
    any(({ prices }) => prices?.evidence === 'reported') && notes.reportedPrices,
    any(({ subsidy }) => subsidy.rate && subsidy.evidence !== 'published') && notes.reportedRate(url),
    any(({ month, subsidy }) => month?.basis === 'billing' && subsidy.status !== 'not-eligible') && notes.billingMonth,
    bulkSupply && notes.bulkSupply,
    covered.some(({ supplierId }) => supplierId !== supplier && !knowledge.suppliers.has(supplierId)) &&
      notes.mustTakePart,
    !annualVolume &&
      covered.some(({ energy, usage }) => energy === 'gas' && usage.gte(MONTHLY_SHARE_OF_LIMIT)) &&
      notes.largeVolume,
  );
}
