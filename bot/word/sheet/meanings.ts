import { supplierOf } from '../../../knowledge/knowledge.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Caption, Column } from '../../sheet/sites/columns.js';
import { type Layout, usedColumns } from '../../sheet/sites/layout.js';
import type { Situation } from '../../situation.js';
import { WORDING } from '../wording.js';
import { columnName, SHEET_WORDING } from './phrases.js';

function factsOf({ month, fuel, energy }: Caption, lang: Lang): string[] {
  const { terms } = WORDING[lang];
  const unit = fuel === 'gas' ? terms.energy('gas') : SHEET_WORDING[lang].electricity;
  return [...(month ? [terms.shortMonth(month)] : []), ...(fuel ? [energy ? terms.energy(energy) : unit] : [])];
}

function meaningOf(column: Column, { title }: Layout, lang: Lang): string {
  const { role, basis } = SHEET_WORDING[lang];
  if (column.role === 'month') return basis[column.basis ?? title.basis ?? 'unstated'];
  const facts = column.role === 'usage' || column.role === 'billed' ? factsOf(column, lang) : [];
  return WORDING[lang].terms.facets([...facts, ...(column.role ? [role[column.role]] : [])]);
}

/** What each column and the title were taken to mean, and what was taken where they are silent. */
export function meaningsOf(layout: Layout, lang: Lang, situation: Situation): string[] {
  const { title, meters, unused } = layout;
  const { terms } = WORDING[lang];
  const words = SHEET_WORDING[lang];
  const years = title.years.map(({ year, isFiscal }) => (isFiscal ? words.fiscalYear : words.year)(year));
  const titled = [...new Set(years), ...factsOf({ ...title, month: undefined }, lang)];
  const asides = [...new Set(unused.map(({ aside }) => aside))].map((reason) => {
    const names = unused.filter(({ aside }) => aside === reason).map((column) => columnName(column, lang));
    return words.unused(words.aside[reason], terms.list(names));
  });
  return [
    ...usedColumns(layout).map((column) => `${columnName(column, lang)} → ${meaningOf(column, layout, lang)}`),
    meters.some(({ usage }) => usage.month?.basis === 'unstated') && words.monthsAre(words.basis.unstated),
    titled.length > 0 && words.fromTitle(terms.list(titled)),
    words.supplierIs(supplierOf(situation.knowledge, title.supplier ?? situation.supplier).name[lang]),
    ...asides,
  ].filter((line) => line !== false);
}
