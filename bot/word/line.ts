import { Decimal } from 'decimal.js';
import { type Bounds, exactly, isExact } from '../../core/bounds.js';
import { fuelOf } from '../../core/energy.js';
import { sum, ZERO } from '../../core/money.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { boundsOf, type Line, totalOf } from '../answer/line.js';
import { type Calculation, otherNameOf } from '../question.js';
import { monthsOf } from './months.js';
import { grouped } from './number.js';
import type { Sentences } from './reply.js';
import { WORDING, type Wording } from './wording.js';

/** An amount in whole yen: exact, between bounds, or else approximate. */
export interface Figure extends Bounds {
  isApproximate?: boolean;
}

/** The discount of one line or the total of several. */
export function discountIn(lines: readonly Line[], addedTo: Decimal = ZERO): Figure {
  const bounds = boundsOf(lines);
  const { least, most } = bounds ?? exactly((totalOf(lines) ?? ZERO).round());
  return { least: least.plus(addedTo), most: most.plus(addedTo), isApproximate: !bounds };
}

export function yenOf(figure: Figure, { terms, figures }: Wording): string {
  const amount = isExact(figure) ? terms.yen(figure.least) : terms.yenRange(figure.least, figure.most);
  return figure.isApproximate ? figures.approximate(amount) : amount;
}

export function figureOf(lines: readonly Line[], lang: Lang, addedTo?: Decimal): string {
  const wording = WORDING[lang];
  return totalOf(lines) ? yenOf(discountIn(lines, addedTo), wording) : wording.figures.status['not-announced'];
}

/** The figure, or for lines that have no subsidy the reason. */
export function cellOf(lines: readonly Line[], lang: Lang): string {
  const status = lines[0]?.subsidy.status;
  const isOneReason = status && status !== 'subsidised' && lines.every(({ subsidy }) => subsidy.status === status);
  return isOneReason ? WORDING[lang].figures.status[status] : figureOf(lines, lang);
}

/** A first line names its months. */
export function dated(statement: string, lines: readonly Pick<Line, 'month'>[], wording: Wording): string {
  const months = monthsOf(lines, wording);
  return months ? wording.terms.qualified(statement, months) : statement;
}

/** A site with no name has its number. */
export function siteOf({ site }: Pick<Line, 'site'>, { figures }: Wording): string | undefined {
  return site && /^\d{1,3}$/.test(site) ? figures.siteNumber(site) : site;
}

function contractOf({ energy, supplier, prices, bill, account }: Line, lang: Lang, rowsShowEnergy = false): Sentences {
  const { terms, figures } = WORDING[lang];
  const { planPercent, amperes, plan: typed } = account.terms;
  const named = account.unknown ?? (typed && account.plan?.name[lang]);
  const plan = bill?.kind === 'slip' ? figures.slipPrices : (prices?.plan?.[lang] ?? named);
  const isByAmperes = prices?.billed.kind === 'electricity' && prices.billed.tariff.perTenAmperes;
  return [
    energy !== 'lp-gas' && [supplier.name[lang], plan, isByAmperes && `${amperes}A`].filter(Boolean).join(' '),
    energy !== 'gas' && !rowsShowEnergy && terms.energy(energy),
    planPercent && figures.planPercent(planPercent),
  ];
}

const facetsOf = (facets: Sentences, lang: Lang): string =>
  WORDING[lang].terms.facets(facets.flatMap((facet) => facet || []));

/** What a line was taken to mean. Under a first line that names the month, only the month's other name is left to say. */
export function subjectOf(line: Line, lang: Lang, naming: 'both' | 'other' = 'other'): string {
  const wording = WORDING[lang];
  const { terms, figures } = wording;
  const { month, subsidy, prices } = line;
  const usage = terms.usage(line.usage, line.energy);
  const days = prices?.billed.kind === 'gas' && prices.billed.proratedDays;
  return facetsOf(
    [
      siteOf(line, wording),
      ...contractOf(line, lang),
      month && (naming === 'both' ? terms.fullMonth(month) : terms.shortMonth(otherNameOf(month))),
      days ? figures.prorated(days) : undefined,
      subsidy.status === 'subsidised' ? `${usage} × ${terms.yen(subsidy.rate)}` : usage,
    ],
    lang,
  );
}

/** One for each supplier and energy, naming the plan if any month used it. */
export function subjectsOf(lines: readonly Line[], lang: Lang): string {
  const subjects = new Map<string, Line>();
  for (const line of lines) {
    const key = `${line.supplierId} ${line.energy}`;
    if (!subjects.get(key)?.prices) subjects.set(key, line);
  }
  const isMixed = lines.some(({ energy }) => energy !== lines[0]?.energy);
  const named = [...subjects.values()].map((line) => facetsOf(contractOf(line, lang, isMixed), lang));
  return [...new Set(named)].filter(Boolean).join(' / ');
}

/** Why the difference of two bills is not just rate × usage. */
export function gapOf(line: Line, lang: Lang): string | undefined {
  const { terms, figures } = WORDING[lang];
  const { bill, billWithout, energy, nominal, discount, account } = line;
  if (!nominal || !discount || discount.eq(nominal)) return undefined;
  const product = terms.yen(nominal);
  const hasShrunk =
    bill &&
    'planDiscount' in bill &&
    billWithout?.kind === bill.kind &&
    !billWithout.planDiscount.eq(bill.planDiscount);
  if (account.terms.planPercent || hasShrunk) return figures.lessByPlan(product);
  if (line.isApproximate) return undefined;
  if (bill?.kind === 'electricity' && bill.chargedKwh.gt(line.usage)) {
    return figures.moreByMinimum(terms.usage(bill.chargedKwh, energy));
  }
  const isByAdjustment = fuelOf(energy) === 'gas' && line.supplier.subsidyMethod === 'lowered-lng-price';
  return isByAdjustment && discount.gt(nominal) ? figures.moreByAdjustment(product) : figures.byRounding(product);
}

/** Where the usage came from, when it was not simply stated. */
export function originOf(line: Line, { readings, parts, lang }: Calculation): string | undefined {
  const { terms, figures } = WORDING[lang];
  const usage = terms.usage(line.usage, line.energy);
  if (line.usageIsInferred && line.billed) return figures.inferredUsage(terms.yen(line.billed), usage);
  const added = parts?.map((part) => new Decimal(part));
  if (added && sum(added).eq(line.usage)) return figures.parts(added.map((part) => grouped(part)).join(' + '), usage);
  if (!readings) return undefined;
  const [previous, current] = [new Decimal(readings.previous), new Decimal(readings.current)];
  // A dial that has rolled over has lost its leading 1.
  const turn = current.lt(previous) ? Decimal.pow(10, previous.e + 1) : ZERO;
  if (!current.plus(turn).minus(previous).eq(line.usage)) return undefined;
  return figures.readings(grouped(current), grouped(previous), usage, turn.isZero() ? undefined : grouped(turn));
}
