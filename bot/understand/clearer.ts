import type { Scope, TopicRef } from '../question.js';
import type { Parsed } from './bills/bills.js';
import { quotesARate } from './quoted-rates.js';
import { settingOf } from './roles/setting.js';
import { is, says, type Tag } from './scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from './table.js';
import { twoRounds } from './two-rounds.js';

/** What a month with no usage is answered with. */
export const FIGURE_TOPICS: readonly string[] = ['rates', 'typical-saving'];
/** Topics that a month narrows, and that a usage turns into a calculation. */
export const DATED_TOPICS: readonly string[] = [...FIGURE_TOPICS, 'support-period'];

export const asksWhether = ({ roles: { scan } }: Parsed): boolean =>
  says(scan, 'whether') && says(scan, 'discount') && !says(scan, 'how-much', 'rose', 'changed', 'why', 'contrast');

interface Asked {
  first: TopicRef;
  scope: Scope;
  parsed: Parsed;
}

const OF_A_BILL = ['bill-still-high', 'after-end', 'amount-mismatch'];

const matchedTo =
  (...ids: string[]): Test<Asked> =>
  ({ first }) =>
    !first.case && ids.includes(first.id);
const ofTheAmount: Test<Asked> = ({ first }) =>
  [...DATED_TOPICS, ...OF_A_BILL, 'month-meaning', 'how-calculated'].includes(first.id);
const cue =
  (...tags: Tag[]): Test<Asked> =>
  ({ parsed }) =>
    says(parsed.roles.scan, ...tags);
const withAMonth: Test<Asked> = ({ scope }) => scope.months.length > 0;
const ofOneBill: Test<Asked> = ({ scope: { months } }) => months.length === 1 && months[0]?.basis !== 'unstated';
const quotesTheRate: Test<Asked> = ({ parsed }) => quotesARate(parsed);
/** 1円合わない is no question on the rate of 1 yen. */
const isOffByAYen: Test<Asked> = ({ first, parsed }) =>
  first.id === 'amount-mismatch' && !says(parsed.roles.scan, 'only', 'small', 'too-little', 'per-unit');
const isPlain: Test<Asked> = ({ parsed }) => parsed.roles.request.isPlain;
/** 値引きが増える, and 値引きが2月より少ない. */
const saysTheDiscountMoves: Test<Asked> = ({ parsed }) =>
  parsed.roles.nodes.some((node, at, nodes) => {
    const { next } = settingOf(nodes, node, at);
    const verb = next?.kind === 'when' && next.role === 'baseline' ? nodes[nodes.indexOf(next) + 2] : next;
    return (
      is(node, 'discount', 'unit-price') &&
      is(verb, 'rose', 'more', 'fewer', 'changed', 'differs') &&
      !is(verb, 'filler')
    );
  });

/** The matcher sees neither months nor what is asked of them, and among the general topics that decides. */
const CLEARER: Decisions<Asked, TopicRef> = [
  row(
    '去年の冬と比べて少ない？',
    { id: 'rates', case: 'compared' },
    ({ first }) => [...DATED_TOPICS, ...OF_A_BILL].includes(first.id),
    ({ parsed }) => twoRounds(parsed),
    ({ first, parsed }) => first.id !== 'bill-still-high' || !says(parsed.roles.scan, 'contrast'),
  ),
  row(
    '18円しか安くならないの？',
    { id: 'rates', case: 'per-unit' },
    ofTheAmount,
    quotesTheRate,
    cue('too-little'),
    not(withAMonth),
    not(cue('why')),
  ),
  row('なんで1月は4円だけ？', { id: 'rates', case: 'compared' }, ofTheAmount, quotesTheRate, not(isOffByAYen)),
  row(
    '1月だけ値引きが少ないのはなぜ？',
    { id: 'rates', case: 'compared' },
    ofTheAmount,
    ({ first }) => !first.case || first.id === 'amount-mismatch',
    withAMonth,
    cue('small', 'too-little'),
    either(cue('discount'), matchedTo('rates', 'month-meaning')),
    not(cue('usage')),
    either(not(cue('rose')), cue('non-past')),
  ),
  row(
    '10月はあったのに11月からなくなった。なんで？',
    { id: 'after-end', case: 'because' },
    matchedTo('support-period', 'how-to-check', 'overview', 'after-end', 'amount-mismatch'),
    withAMonth,
    cue('gone'),
    cue('why'),
  ),
  row('2月はいくら引きの予定？', { id: 'rates' }, matchedTo('support-period'), cue('how-much'), withAMonth),
  row('先月の電気代に補助は入ってた？', { id: 'support-period' }, matchedTo(...OF_A_BILL), withAMonth, ({ parsed }) =>
    asksWhether(parsed),
  ),
  row(
    '来月は値引きが増える？',
    { id: 'rates', case: 'compared' },
    matchedTo(...DATED_TOPICS, 'after-end', 'bill-still-high', 'month-meaning'),
    withAMonth,
    saysTheDiscountMoves,
  ),
  row(
    '3月使用分は対象？',
    { id: 'support-period' },
    matchedTo('month-meaning'),
    withAMonth,
    either(cue('qualifies', 'discount', 'whether', 'fewer'), isPlain),
    not(cue('compare', 'working', 'or')),
  ),
  row(
    '"Is there any discount on the December bill?"',
    { id: 'support-period' },
    matchedTo('eligibility'),
    withAMonth,
    either(isPlain, ofOneBill),
  ),
  row('うちはいくら引かれてますか', { id: 'rates' }, matchedTo('how-to-check'), cue('how-much')),
  row(
    'ガス代12,000円、いくら引かれてる？',
    { id: 'rates' },
    matchedTo('typical-saving'),
    cue('how-much'),
    either(cue('whether'), ({ parsed }) => parsed.roles.money.amounts.some(({ label, isRough }) => label && !isRough)),
  ),
];

export function withTheClearer(topics: TopicRef[], scope: Scope, parsed: Parsed): TopicRef[] {
  const [first, ...others] = topics;
  const clearer = first && decide(CLEARER, { first, scope, parsed });
  // The round's rates answer a second question on the amount too.
  const answered = clearer?.case === 'compared' ? [...OF_A_BILL, ...FIGURE_TOPICS] : OF_A_BILL;
  if (!clearer || !others.every(({ id, isRunnerUp }) => isRunnerUp || answered.includes(id))) return topics;
  return clearer.id === first.id || (clearer.case && !OF_A_BILL.includes(first.id))
    ? [clearer]
    : [clearer, { ...first, isRunnerUp: true }];
}
