import { isSubsidisedEnergy } from '../../core/energy.js';
import type { Knowledge } from '../../knowledge/knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Matched, refTo } from '../../knowledge/search/questions.js';
import type { Question, Scope, TopicRef } from '../question.js';
import type { Reading } from './bills/bills.js';
import { allQuoted } from './bills/quoted.js';
import { settingOf } from './roles/setting.js';
import { pointsAtAMonth } from './roles/when.js';
import { is, says, type Tag } from './scan/token.js';
import { scopeOf } from './scope.js';
import { decide, either, not, row, type Table, type Test } from './table.js';
import { twoRounds } from './two-rounds.js';

/** What a month with no usage is answered with. */
const FIGURE_TOPICS: readonly string[] = ['rates', 'typical-saving'];
/** Topics that a month narrows, and that a usage turns into a calculation. */
export const DATED_TOPICS: readonly string[] = [...FIGURE_TOPICS, 'support-period'];

/** A caller who asked for the rate is not read a standard home's saving. */
function figuresAfter(first: TopicRef, { roles }: Reading): TopicRef[] {
  const isRunnerUp =
    first.id !== 'rates' ||
    roles.dates.some((when) => !pointsAtAMonth(when)) ||
    says(roles.scan, 'unit-price', 'per-unit', 'percent-off');
  return [first, ...FIGURE_TOPICS.filter((id) => id !== first.id).map((id) => ({ id, isRunnerUp }))];
}

const asksWhether = ({ roles: { scan } }: Reading): boolean =>
  says(scan, 'whether') && says(scan, 'discount') && !says(scan, 'how-much', 'rose', 'changed', 'why', 'contrast');

export function monthFigures(reading: Reading): Matched {
  // A whole round's rates and its savings are too much for one breath.
  const isOfARound =
    reading.months.length > 1 && !says(reading.roles.scan, 'unit-price', 'per-unit', 'each', 'percent-off');
  const topics = asksWhether(reading)
    ? [{ id: 'support-period' }, { id: 'typical-saving', isRunnerUp: true }]
    : figuresAfter({ id: isOfARound ? 'typical-saving' : 'rates' }, reading);
  return { outcome: 'answer', topics };
}

/** Whatever else is unclear, a question on one month's discount is helped by knowing whether it has one. */
export const MONTH_STATUS: Matched = { outcome: 'answer', topics: [{ id: 'support-period' }] };

interface Asked {
  first: TopicRef;
  scope: Scope;
  reading: Reading;
}

const OF_A_BILL = ['bill-still-high', 'after-end', 'amount-mismatch'];

const matchedTo =
  (...ids: string[]): Test<Asked> =>
  ({ first }) =>
    !first.case && ids.includes(first.id);
const cue =
  (...tags: Tag[]): Test<Asked> =>
  ({ reading }) =>
    says(reading.roles.scan, ...tags);
const saysTheDiscountMoves: Test<Asked> = ({
  reading: {
    roles: { nodes },
  },
}) =>
  nodes.some((node, at) => {
    const { next } = settingOf(nodes, node, at);
    const verb = next?.kind === 'when' && next.role === 'baseline' ? nodes[nodes.indexOf(next) + 2] : next;
    return (
      is(node, 'discount', 'unit-price') &&
      is(verb, 'rose', 'more', 'fewer', 'changed', 'differs') &&
      !is(verb, 'filler')
    );
  });

/** The matcher sees neither months nor what is asked of them, and among the general topics that decides. */
const CLEARER: Table<Asked, TopicRef> = [
  row(
    '去年の冬と比べて少ない？',
    { id: 'rates', case: 'compared' },
    ({ first }) => [...DATED_TOPICS, ...OF_A_BILL].includes(first.id),
    ({ reading }) => twoRounds(reading),
  ),
  row(
    '2月はいくら引きの予定？',
    { id: 'rates' },
    matchedTo('support-period'),
    cue('how-much'),
    ({ scope }) => scope.months.length > 0,
  ),
  row(
    '先月の電気代に補助は入ってた？',
    { id: 'support-period' },
    matchedTo(...OF_A_BILL),
    ({ scope, reading }) => scope.months.length > 0 && asksWhether(reading),
  ),
  row(
    '来月は値引きが増える？',
    { id: 'rates', case: 'compared' },
    matchedTo(...DATED_TOPICS, 'after-end', 'month-meaning'),
    ({ scope }) => scope.months.length > 0,
    saysTheDiscountMoves,
  ),
  row(
    '3月使用分は対象？',
    { id: 'support-period' },
    matchedTo('month-meaning'),
    ({ scope }) => scope.months.length > 0,
    either(cue('qualifies', 'discount', 'whether', 'fewer'), ({ reading }) => reading.roles.request.isPlain),
    not(cue('compare', 'working', 'or')),
  ),
  row(
    '"Is there any discount on the December bill?"',
    { id: 'support-period' },
    matchedTo('eligibility'),
    ({ scope, reading }) => scope.months.length > 0 && reading.roles.request.isPlain,
  ),
  row('うちはいくら引かれてますか', { id: 'rates' }, matchedTo('how-to-check'), cue('how-much')),
  row(
    'ガス代12,000円、いくら引かれてる？',
    { id: 'rates' },
    matchedTo('typical-saving'),
    cue('how-much'),
    either(cue('whether'), ({ reading }) =>
      reading.roles.money.amounts.some(({ label, isRough }) => label && !isRough),
    ),
  ),
];

function withTheClearer(topics: TopicRef[], scope: Scope, reading: Reading): TopicRef[] {
  const [first, ...others] = topics;
  const isOneQuestion = others.every(({ id, isRunnerUp }) => isRunnerUp || OF_A_BILL.includes(id));
  const clearer = first && isOneQuestion && decide(CLEARER, { first, scope, reading });
  if (!clearer) return topics;
  return clearer.id === first.id || clearer.case ? [clearer] : [clearer, { ...first, isRunnerUp: true }];
}

const PROMISE_A_DISCOUNT = ['eligibility', 'no-action-required', 'moving-or-switching'];

/** Rates and periods must not be quoted for an energy that is not covered. Its own topic bears its id. */
function topicsFor(topics: TopicRef[], { months, energies }: Scope, reading: Reading): TopicRef[] {
  const [first] = topics;
  const excluded = energies.find((energy) => !isSubsidisedEnergy(energy));
  const isHeard = topics.some(({ id, isRunnerUp }) => id === excluded && !isRunnerUp);
  if (excluded && !isHeard && first && PROMISE_A_DISCOUNT.includes(first.id) && !first.case) {
    return [
      { id: excluded, case: topics.find(({ id }) => id === excluded)?.case },
      { ...first, isRunnerUp: true },
    ];
  }
  if (!first || !topics.every(({ id }) => DATED_TOPICS.includes(id))) return topics;
  if (excluded) return energies.length === 1 ? [{ id: excluded }] : [{ id: excluded }, first];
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
    topics: topicsFor(withTheClearer(matched.topics, scope, reading), scope, reading),
    scope,
    isPartial: matched.isPartial,
    unused,
  };
}
