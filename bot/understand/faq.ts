import { ENERGIES, type Energy, type Fuel, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, spansOf, yearOf } from '../../core/month.js';
import type { Knowledge } from '../../knowledge/knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Matched, refTo } from '../../knowledge/search/questions.js';
import { type AskedMonth, type Question, readingMonthFor, type Scope, type TopicRef } from '../question.js';
import type { Reading } from './bills/bills.js';
import { presentSide } from './bills/comparison.js';
import { allQuoted } from './bills/quoted.js';
import { bareYearOf } from './roles/when.js';
import { is, says } from './scan/token.js';
import { monthsAt } from './time/points.js';

/** What a month with no usage is answered with. */
const FIGURE_TOPICS: readonly string[] = ['rates', 'typical-saving'];
/** Topics that a month narrows, and that a usage turns into a calculation. */
export const DATED_TOPICS: readonly string[] = [...FIGURE_TOPICS, 'support-period'];

/** 電気 alone means both voltages that qualify. */
function energiesOf({ roles: { contract, nodes } }: Reading): Energy[] {
  // 1㎥あたり names its fuel by the unit.
  const units = nodes.flatMap(
    (node, at) => (node.kind === 'number' && is(nodes[at + 1], 'per-unit') && node.unit) || [],
  );
  const stated = contract.energies.flatMap(({ energy }) => energy ?? []);
  const isOpen = (fuel: Fuel): boolean =>
    (contract.energies.some((named) => named.fuel === fuel) || units.includes(fuel === 'gas' ? 'm3' : 'kwh')) &&
    !stated.some((energy) => fuelOf(energy) === fuel);
  return ENERGIES.filter((energy) => stated.includes(energy) || (isSubsidisedEnergy(energy) && isOpen(fuelOf(energy))));
}

/** 去年は4月も引かれていたのに、今年はない is about this April too. */
function withThisYears({ months, roles, clock }: Reading): AskedMonth[] {
  const [only, another] = months;
  const saysThisYear = roles.dates.some((when) => is(when, 'this-year') && bareYearOf(when));
  if (!only || another || !saysThisYear || yearOf(only.month) !== yearOf(clock.thisMonth) - 1) return months;
  return [only, { ...only, month: addMonths(only.month, 12) }];
}

export function scopeOf(reading: Reading): Scope {
  const { months, roles, clock } = reading;
  const year = roles.dates.find((when) => !when.role && bareYearOf(when));
  return {
    months:
      months.length === 0 && year
        ? monthsAt(year.point, 'usage', clock)
        : [...withThisYears(reading), ...presentSide(months, roles, clock)],
    energies: energiesOf(reading),
    supplier: roles.contract.suppliers[0]?.id,
    otherSupplier: roles.contract.suppliers[1]?.id,
  };
}

/** A caller who asked for the rate is not read a standard home's saving. */
function figuresAfter(first: TopicRef, { roles }: Reading): TopicRef[] {
  const isRunnerUp = first.id !== 'rates' || says(roles.scan, 'unit-price', 'per-unit');
  return [first, ...FIGURE_TOPICS.filter((id) => id !== first.id).map((id) => ({ id, isRunnerUp }))];
}

export function monthFigures(reading: Reading): Matched {
  const { scan } = reading.roles;
  if (says(scan, 'whether') && !says(scan, 'how-much'))
    return { outcome: 'answer', topics: [{ id: 'support-period' }, { id: 'typical-saving', isRunnerUp: true }] };
  return { outcome: 'answer', topics: figuresAfter({ id: 'rates' }, reading) };
}

/** Rates and periods must not be quoted for an energy that is not covered. Its own topic bears its id. */
function topicsFor(topics: TopicRef[], { months, energies }: Scope, reading: Reading): TopicRef[] {
  const [first] = topics;
  if (!first || !topics.every(({ id }) => DATED_TOPICS.includes(id))) return topics;
  const excluded = energies.find((energy) => !isSubsidisedEnergy(energy));
  if (excluded) return energies.length === 1 ? [{ id: excluded }] : [{ id: excluded }, first];
  const isOfTwoRounds = spansOf([...new Set(months.map(readingMonthFor))].sort()).length === 2 && months.length > 2;
  if (isOfTwoRounds && says(reading.roles.scan, 'compare', 'than', 'changed'))
    return [{ id: 'rates', case: 'compared' }];
  const asksOneMonthsFigure =
    topics.length === 1 &&
    FIGURE_TOPICS.includes(first.id) &&
    months.length === 1 &&
    says(reading.roles.scan, 'how-much');
  return asksOneMonthsFigure ? figuresAfter(first, reading) : topics;
}

export function faqOf(matched: Matched, text: string, reading: Reading, knowledge: Knowledge, lang: Lang): Question {
  if (matched.outcome === 'emergency') return { kind: 'emergency', lang };
  if (matched.outcome === 'outside') return { kind: 'out-of-scope', lang, nearMiss: matched.nearMiss };
  const scope = scopeOf(reading);
  if (matched.outcome === 'suggest') {
    return { kind: 'suggest', lang, topics: matched.topics.map((id) => refTo(id, text, knowledge)), scope };
  }
  const { roles } = reading;
  const unused = allQuoted(
    roles.usages.filter(({ fuel }) => fuel),
    roles,
  );
  return {
    kind: 'faq',
    lang,
    topics: topicsFor(matched.topics, scope, reading),
    scope,
    isPartial: matched.isPartial,
    unused,
  };
}
