import type { Lang } from '../../knowledge/schema/fields.js';
import { type Line, rowsBy } from '../answer/line.js';
import { otherNameOf } from '../question.js';
import { siteOf } from './names.js';
import { WORDING } from './wording.js';

type Facet = string | false | undefined;

export const facetsOf = (facets: readonly Facet[], lang: Lang): string =>
  WORDING[lang].terms.facets(facets.filter((facet): facet is string => Boolean(facet)));

function contractOf({ energy, supplier, prices, bill, account }: Line, lang: Lang, rowsShowEnergy = false): Facet[] {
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

/** What a line was taken to mean. Under a first line that names the month, only the month's other name is left to say. */
export function subjectOf({ line, hasBothNames }: { line: Line; hasBothNames?: boolean }, lang: Lang): string {
  const { terms, figures } = WORDING[lang];
  const { month, subsidy, prices } = line;
  const usage = terms.usage(line.usage, line.energy);
  const days = prices?.billed.kind === 'gas' && prices.billed.proratedDays;
  const facets = [
    siteOf(line, figures),
    ...contractOf(line, lang),
    month && (hasBothNames ? terms.fullMonth(month) : terms.shortMonth(otherNameOf(month))),
    days ? figures.prorated(days) : undefined,
    subsidy.status === 'subsidised' ? `${usage} × ${terms.yen(subsidy.rate)}` : usage,
  ];
  return facetsOf(facets, lang);
}

/** One for each supplier and energy, naming the plan if any month used it. */
export function subjectsOf({ lines }: { lines: readonly Line[] }, lang: Lang): string {
  const isMixed = lines.some(({ energy }) => energy !== lines[0]?.energy);
  const named = rowsBy(lines, ({ supplierId, energy }) => `${supplierId} ${energy}`).map((row) =>
    facetsOf(contractOf(row.find(({ prices }) => prices) ?? row[0], lang, isMixed), lang),
  );
  return [...new Set(named)].filter(Boolean).join(' / ');
}
