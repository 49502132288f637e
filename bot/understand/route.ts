import { isSubsidisedEnergy } from '../../core/energy.js';
import { WARNS_OF_FRAUD } from '../../knowledge/search/parts.js';
import type { Matched } from '../../knowledge/search/questions.js';
import { isRound } from './bills/amounts.js';
import { editsTheCase } from './conversation/belongs.js';
import type { Context } from './conversation/context.js';
import { compares, cue, givesAMonth, givesAValue, givesUsage, type Incoming, isPlain } from './conversation/edit.js';
import { PRICE_LABELS } from './roles/prices.js';
import { is, says, type Tag } from './scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from './table.js';

export type Route = 'emergency' | 'edit' | 'rescope' | 'calculation' | 'month-figures' | 'month-status' | 'faq';

interface Message extends Incoming {
  context?: Context;
  /** Called only when the words matter, so that a plain sum costs no search. */
  match: () => Matched;
}

/** Topics whose question may quote a usage without asking for a sum. */
const QUOTE_A_USAGE = [
  'amount-mismatch',
  'no-action-required',
  'scam',
  'tax',
  'contact',
  'renewable-levy',
  'fuel-adjustment',
];

/** Topics that 計算 and 検針分 suggest by themselves, though they only ask for a figure. */
const ONLY_IF_ASKED = ['how-calculated', 'month-meaning'];

const matches =
  (outcome: Matched['outcome']): Test<Message> =>
  ({ match }) =>
    match().outcome === outcome;
const leadsWith =
  (topics: readonly string[]): Test<Message> =>
  ({ match }) => {
    const matched = match();
    return matched.outcome === 'answer' && topics.includes(matched.topics[0]?.id ?? '');
  };
const excludedEnergy: Test<Message> = ({ parsed }) =>
  parsed.roles.contract.energies.some(({ energy }) => energy && !isSubsidisedEnergy(energy));
const withAUnit: Test<Message> = ({ parsed }) =>
  parsed.roles.usages.some(({ at: { node }, readings }) => readings ?? (node.kind !== 'number' || node.unit));
const givesAFigure: Test<Message> = ({ parsed }) => parsed.bills.length > 0 || parsed.roles.change;
/** A round sum is a figure of speech; only one read off a bill can lead back to a usage. */
const exactAmount: Test<Message> = ({ parsed }) => parsed.bills.some(({ billed }) => billed && !isRound(billed, 1000));
const labelledAmount: Test<Message> = ({ parsed }) => parsed.roles.money.amounts.some(({ label }) => label);
const asksAboutIt = either(isPlain, cue('how-much', 'check', 'whether'));
const twoMonths: Test<Message> = ({ parsed }) => parsed.months.length === 2;
const asksHowMuchThen: Test<Message> = ({ parsed }) =>
  parsed.roles.dates.some(({ clause }) => says(clause, 'how-much') && says(clause, 'discount'));
const asksPlainlyThen: Test<Message> = ({ parsed }) =>
  parsed.roles.dates.some(({ clause }) => says(clause, 'discount') && !says(clause, 'content'));
const NO_PREDICATE: Tag[] = [
  'discount',
  'gas',
  'electricity',
  'low-voltage',
  'high-voltage',
  'city-gas',
  'of',
  'topic',
  'stop',
  'comma',
  'link',
  'hedge',
];
const asksNothingElse: Test<Message> = ({ parsed }) =>
  parsed.roles.nodes.every(
    (node) =>
      (node.kind !== 'word' && node.kind !== 'text' && !is(node, 'subsidy-period')) ||
      is(node, ...NO_PREDICATE) ||
      (is(node, 'question') && !is(node, 'ending')) ||
      (is(node, 'filler') && node.end - node.start === 1),
  );

/** The last answer was on a topic, and the case has no figure that a month would be about instead. */
const onATopic: Test<Message> = ({ context }) =>
  context?.faq && (context.faq.scope.months.length > 0 || !context.calculation?.items.some(({ usage }) => usage));
const narrowsIt: Test<Message>[] = [
  onATopic,
  isPlain,
  givesAValue,
  not(givesAFigure),
  not(cue('same', 'total', 'add')),
];

/** The first row that holds gives the route. Anything else is a question in words. */
const ROUTES: Decisions<Message, Route> = [
  row('a story of a danger that no rule has words for', 'emergency', not(isPlain), matches('emergency')),
  row('プロパンは？ after the rates', 'faq', ...narrowsIt, excludedEnergy),
  row('じゃあ8月は？ after the rates', 'rescope', ...narrowsIt),
  row(
    '45なら？ after a bill',
    'edit',
    ({ parsed, context }) => context?.calculation && editsTheCase(parsed, context.calculation),
  ),

  row(
    '還付しますというメールが来た。月45㎥の方',
    'faq',
    not(cue('how-much')),
    cue('approached'),
    leadsWith([WARNS_OF_FRAUD]),
  ),
  row('2月 45㎥', 'calculation', givesUsage, either(isPlain, excludedEnergy)),
  row(
    'お電話の方、2月は45㎥だそうです',
    'calculation',
    givesUsage,
    givesAMonth,
    either(withAUnit, cue('discount', 'how-much', 'usage')),
  ),
  row('お電話の方、45㎥だそうです', 'calculation', givesUsage, withAUnit, not(leadsWith(QUOTE_A_USAGE))),
  row('今回指針1245', 'calculation', ({ parsed }) => parsed.roles.loneDial),
  row(
    '基本料金1,364円 単位料金150円',
    'calculation',
    ({ parsed: { terms } }) => terms.basicCharge && (terms.unitPrice ?? terms.usageCharge),
  ),
  row(
    '3月は5,689円、4月は6,103円',
    'calculation',
    compares,
    twoMonths,
    either(exactAmount, ({ parsed }) => parsed.bills.length === 2),
  ),
  row(
    '12月は9,860円で先月より高い。補助が終わったせい？',
    'faq',
    not(givesUsage),
    cue('rose'),
    cue('gone'),
    not(cue('how-much')),
  ),
  row('3月と4月を比較', 'calculation', compares, twoMonths, isPlain, cue('compare'), not(cue('why'))),
  row(
    '9月は6,015円でした。値引きは？',
    'calculation',
    asksAboutIt,
    givesAMonth,
    givesAFigure,
    either(exactAmount, labelledAmount),
  ),
  row('ガス代6,015円、合ってる？', 'calculation', asksAboutIt, exactAmount, labelledAmount),
  row('9月のガス代は6,000円くらい。いくら？', 'calculation', isPlain, givesAMonth, labelledAmount, cue('how-much')),

  row('2025年9月検針分', 'month-figures', givesAMonth, not(excludedEnergy), asksNothingElse),
  row(
    '2月はいくら安くなりますか',
    'month-figures',
    givesAMonth,
    not(excludedEnergy),
    isPlain,
    cue('how-much'),
    not(cue('rose', 'changed', 'why', 'not-billed', ...PRICE_LABELS)),
  ),
  row(
    '"Customer wants the discount for October"',
    'month-figures',
    givesAMonth,
    isPlain,
    cue('discount'),
    not(matches('answer')),
  ),
  row(
    '2月検針分の値引き額を計算して',
    'month-figures',
    givesAMonth,
    either(isPlain, asksPlainlyThen),
    cue('discount'),
    not(cue('why', 'working', 'or')),
    ({ parsed }) => !parsed.roles.basis,
    leadsWith(ONLY_IF_ASKED),
  ),
  row(
    '12月の請求に値引きがないとご立腹',
    'month-status',
    either(givesAMonth, cue('negative', 'gone')),
    cue('discount'),
    not(cue('how-much')),
    matches('suggest'),
  ),
  row('10月の補助がいくらか聞いてみえます', 'month-figures', givesAMonth, asksHowMuchThen, matches('suggest')),
];

export const routeOf = (message: Message): Route => decide(ROUTES, message) ?? 'faq';
