import type { Decimal } from 'decimal.js';
import { fuelOf } from '../../core/energy.js';
import { combine } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Line, totalOf } from '../answer/line.js';
import type { Calculation } from '../question.js';
import type { Part } from './reply.js';
import { WORDING } from './wording.js';

/** What a line was taken to mean. A table of several leaves out what its rows show. */
export function subjectOf(line: Line, { lang, terms: asked }: Calculation, isInTable = false): string {
  const { terms, figures } = WORDING[lang];
  const plan = line.bill?.kind === 'slip' ? figures.slipPrices : (line.prices?.plan?.[lang] ?? asked.plan);
  const facets = [
    line.energy !== 'lp-gas' && [line.supplier.name[lang], plan].filter(Boolean).join(' '),
    line.energy !== 'gas' && terms.energy(line.energy),
    asked.planPercent && figures.planPercent(asked.planPercent),
    !isInTable && line.month && terms.fullMonth(line.month),
    !isInTable && terms.usage(line.usage, line.energy),
  ];
  return terms.facets(facets.filter((facet) => typeof facet === 'string'));
}

/** One for each supplier and energy, naming the plan if any month used it. */
export function subjectsOf(lines: readonly Line[], question: Calculation): string[] {
  const subjects = new Map<string, Line>();
  for (const line of lines) {
    const key = `${line.supplierId} ${line.energy}`;
    if (!subjects.get(key)?.prices) subjects.set(key, line);
  }
  return [...subjects.values()].map((line) => subjectOf(line, question, true));
}

/** The discount of one line or the total of several, with how far it can be trusted. */
export function figureOf(lines: readonly Line[], lang: Lang, withEvidence = false): string {
  const { terms, figures } = WORDING[lang];
  const total = totalOf(lines);
  if (!total) return figures.status['not-announced'];
  const evidence = withEvidence ? combine(lines).evidence : 'published';
  const status = lines.length === 1 ? lines[0]?.subsidy.status : undefined;
  const qualifiers = [
    ...(status && status !== 'subsidised' ? [figures.status[status]] : []),
    ...(lines.some(({ isApproximate }) => isApproximate) ? [figures.approximate] : []),
    ...(evidence === 'published' ? [] : [figures.evidence[evidence]]),
  ];
  return qualifiers.length > 0 ? terms.qualified(terms.yen(total), terms.list(qualifiers)) : terms.yen(total);
}

function gapOf(line: Line, discount: Decimal, gap: Decimal, { lang, terms: asked }: Calculation): string {
  const { terms, figures } = WORDING[lang];
  const { bill, energy } = line;
  if (asked.planPercent) return figures.lessByPlan(asked.planPercent, terms.yen(discount));
  if (bill?.kind === 'electricity' && bill.chargedKwh.gt(line.usage)) {
    return figures.moreByMinimum(terms.usage(bill.chargedKwh, energy), terms.yen(discount));
  }
  const isByAdjustment =
    fuelOf(energy) === 'gas' && line.supplier.subsidyMethod === 'lowered-lng-price' && !line.isApproximate;
  return isByAdjustment && gap.isPositive()
    ? figures.moreByAdjustment(terms.yen(gap))
    : figures.byRounding(terms.yen(gap.abs()), gap.isPositive());
}

/** Rate × usage, and why the discount is not just that. */
export function productOf(line: Line, question: Calculation): string | undefined {
  const { terms, figures } = WORDING[question.lang];
  const { subsidy, nominal, discount } = line;
  if (subsidy.status !== 'subsidised' || !nominal || !discount) return undefined;
  const product = figures.product(terms.yen(subsidy.rate), terms.usage(line.usage, line.energy), terms.yen(nominal));
  return discount.eq(nominal)
    ? product
    : terms.sentences([product, gapOf(line, discount, discount.minus(nominal), question)]);
}

/** A row for each line. */
export function tableOf(lines: readonly Line[], lang: Lang): Part {
  const { terms, figures } = WORDING[lang];
  const { label } = figures;
  const isMixed = lines.some(({ energy }) => energy !== lines[0]?.energy);
  const columns: [string, (line: Line) => string | undefined][] = [
    [label.month, ({ month }) => month && terms.shortMonth(month)],
    [label.energy, ({ energy }) => (isMixed ? terms.energy(energy) : undefined)],
    [label.usage, ({ usage, energy }) => terms.usage(usage, energy)],
    [label.rate, ({ subsidy }) => (subsidy.status === 'subsidised' ? terms.yen(subsidy.rate) : undefined)],
    [label.discount, (line) => figureOf([line], lang)],
    [label.bill, ({ bill }) => bill && terms.yen(bill.total)],
  ];
  const filled = columns
    .map(([title, cell]) => [title, ...lines.map(cell)])
    .filter((cells) => cells.slice(1).some(Boolean));
  const rows = Array.from({ length: lines.length + 1 }, (_, row) => filled.map((cells) => cells[row] ?? '—'));
  return { type: 'table', rows, keys: filled.findIndex(([title]) => title === label.usage) + 1 };
}
