import { ENERGIES, isSubsidisedEnergy } from '../../core/energy.js';
import type { Knowledge } from '../../knowledge/knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { refTo } from '../../knowledge/search/parts.js';
import type { Matched } from '../../knowledge/search/questions.js';
import type { Question, Scope, TopicRef } from '../question.js';
import type { Parsed } from './bills/bills.js';
import { allQuoted } from './bills/quoted.js';
import { asksWhether, DATED_TOPICS, FIGURE_TOPICS, withTheClearer } from './clearer.js';
import { pointsAtAMonth } from './roles/when.js';
import { says } from './scan/token.js';
import { scopeOf } from './scope.js';

/** A caller who asked for the rate is not read a standard home's saving. */
function figuresAfter(first: TopicRef, { roles }: Parsed): TopicRef[] {
  const isRunnerUp =
    first.id !== 'rates' ||
    roles.dates.some((when) => !pointsAtAMonth(when)) ||
    says(roles.scan, 'unit-price', 'per-unit', 'percent-off');
  return [first, ...FIGURE_TOPICS.filter((id) => id !== first.id).map((id) => ({ id, isRunnerUp }))];
}

export function monthFigures(parsed: Parsed): Matched {
  // A whole round's rates and its savings are too much for one breath.
  const isOfARound =
    parsed.months.length > 1 && !says(parsed.roles.scan, 'unit-price', 'per-unit', 'each', 'percent-off');
  const topics = asksWhether(parsed)
    ? [{ id: 'support-period' }, { id: 'typical-saving', isRunnerUp: true }]
    : figuresAfter({ id: isOfARound ? 'typical-saving' : 'rates' }, parsed);
  return { outcome: 'answer', topics };
}

/** Whatever else is unclear, a question on one month's discount is helped by knowing whether it has one. */
export const MONTH_STATUS: Matched = { outcome: 'answer', topics: [{ id: 'support-period' }] };

const PROMISE_A_DISCOUNT = ['eligibility', 'covered-plans', 'no-action-required', 'moving-or-switching'];
const EXCLUDED: readonly string[] = ENERGIES.filter((energy) => !isSubsidisedEnergy(energy));

/** Rates and periods must not be quoted for an energy that is not covered. Its own topic bears its id. */
function topicsFor(topics: TopicRef[], { months, energies }: Scope, parsed: Parsed): TopicRef[] {
  const [first] = topics;
  const excluded = energies.find((energy) => !isSubsidisedEnergy(energy));
  // Someone else's propane is no part of the scope, but the matcher knows of it.
  const exclusion: TopicRef | undefined =
    topics.find(({ id }) => EXCLUDED.includes(id)) ?? (excluded && { id: excluded });
  const isHeard = topics.some((ref) => ref === exclusion && !ref.isRunnerUp);
  if (exclusion && !isHeard && first && PROMISE_A_DISCOUNT.includes(first.id) && first.case !== 'excluded') {
    return [
      { id: exclusion.id, case: exclusion.case },
      { ...first, isRunnerUp: true },
    ];
  }
  if (!first || !topics.every(({ id }) => DATED_TOPICS.includes(id))) return topics;
  if (excluded) return energies.length === 1 ? [{ id: excluded }] : [{ id: excluded }, first];
  const asksOneMonthsFigure =
    topics.length === 1 &&
    FIGURE_TOPICS.includes(first.id) &&
    months.length === 1 &&
    says(parsed.roles.scan, 'how-much');
  return asksOneMonthsFigure ? figuresAfter(first, parsed) : topics;
}

export function faqOf(matched: Matched, text: string, parsed: Parsed, knowledge: Knowledge, lang: Lang): Question {
  if (matched.outcome === 'emergency') return { kind: 'emergency', lang };
  if (matched.outcome === 'outside') return { kind: 'out-of-scope', lang, nearMiss: matched.nearMiss };
  const scope = scopeOf(parsed);
  if (matched.outcome === 'suggest') {
    return { kind: 'suggest', lang, topics: matched.topics.map((id) => refTo(id, text, knowledge)), scope };
  }
  const { roles } = parsed;
  const unread = allQuoted(
    roles.usages.filter(({ fuel }) => fuel),
    roles,
  );
  return {
    kind: 'faq',
    lang,
    topics: topicsFor(withTheClearer(matched.topics, scope, parsed), scope, parsed),
    scope,
    isPartial: matched.isPartial,
    unread,
  };
}
