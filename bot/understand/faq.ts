import { ENERGIES, type Energy, type Fuel, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import type { Knowledge } from '../../knowledge/knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Matched, refTo } from '../../knowledge/search/questions.js';
import type { Question, QuestionOf, Scope, TopicRef } from '../question.js';
import { CUES } from './cues.js';
import { relabelled } from './follow-up.js';
import { monthsOfYear } from './periods.js';
import { askedYear } from './time-phrases.js';
import type { Values } from './values.js';

/** What a month with no usage is answered with. */
export const FIGURE_TOPICS: readonly string[] = ['rates', 'typical-saving'];
/** Topics that a month narrows, and that a usage turns into a calculation. */
export const DATED_TOPICS: readonly string[] = [...FIGURE_TOPICS, 'support-period'];

/** 電気 alone means both voltages that qualify. */
function energiesOf({ energies }: Values): Energy[] {
  const stated = energies.flatMap(({ energy }) => energy ?? []);
  const isOpen = (fuel: Fuel): boolean =>
    energies.some((mention) => mention.fuel === fuel) && !stated.some((energy) => fuelOf(energy) === fuel);
  return ENERGIES.filter((energy) => stated.includes(energy) || (isSubsidisedEnergy(energy) && isOpen(fuelOf(energy))));
}

/** Rates and periods must not be quoted for an energy that is not covered. Its own topic bears its id. */
function topicsFor(topics: TopicRef[], { months, energies }: Scope, { scan }: Values): TopicRef[] {
  const [only, second] = topics;
  if (!only || second || !DATED_TOPICS.includes(only.id)) return topics;
  const excluded = energies.find((energy) => !isSubsidisedEnergy(energy));
  if (excluded) return energies.length === 1 ? [{ id: excluded }] : [{ id: excluded }, only];
  const asksOneMonthsFigure = FIGURE_TOPICS.includes(only.id) && months.length === 1 && CUES.howMuch.test(scan.text);
  return asksOneMonthsFigure ? [only, ...FIGURE_TOPICS.filter((id) => id !== only.id).map((id) => ({ id }))] : topics;
}

function scopeOf(values: Values): Scope {
  const { scan, time, clock, supplier } = values;
  const year = askedYear(scan, time);
  const months = values.months.length === 0 && year ? monthsOfYear(year, 'usage', clock) : values.months;
  return { months, energies: energiesOf(values), supplier };
}

export function faqOf(matched: Matched, text: string, values: Values, knowledge: Knowledge, lang: Lang): Question {
  if (matched.outcome === 'emergency') return { kind: 'emergency', lang };
  if (matched.outcome === 'outside') return { kind: 'out-of-scope', lang, nearMiss: matched.nearMiss };
  const scope = scopeOf(values);
  if (matched.outcome === 'suggest') {
    return { kind: 'suggest', lang, topics: matched.topics.map((id) => refTo(id, text, knowledge)), scope };
  }
  const topics = topicsFor(matched.topics, scope, values);
  const unused = values.usages.slice(0, 10).map((usage) => usage.text.slice(0, 40));
  return { kind: 'faq', lang, topics, scope, isPartial: matched.isPartial, unused };
}

/** The same topics for another month, energy or supplier. */
export function rescoped(previous: QuestionOf<'faq'>, values: Values, lang: Lang): QuestionOf<'faq'> {
  const [old, stated] = [previous.scope, scopeOf(values)];
  const keepsMonths = values.months.length === 0 && old.months.length > 0;
  const scope = {
    months: keepsMonths ? old.months.map((month) => relabelled(month, values)) : stated.months,
    energies: stated.energies.length > 0 ? stated.energies : old.energies,
    supplier: stated.supplier ?? old.supplier,
  };
  const carried = [
    ...(keepsMonths ? (['month'] as const) : []),
    ...(stated.energies.length === 0 && old.energies.length > 0 ? (['energy'] as const) : []),
    ...(!stated.supplier && old.supplier ? (['supplier'] as const) : []),
  ];
  return { kind: 'faq', lang, topics: previous.topics.map(({ id }) => ({ id })), scope, carried };
}
