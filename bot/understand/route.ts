import { isSubsidisedEnergy } from '../../core/energy.js';
import type { Faq } from '../../knowledge/faq.js';
import { factNamed, type Trait } from '../../knowledge/schema/answer.js';
import { isRound } from './bills/amounts.js';
import type { Chosen } from './choose/questions.js';
import { editsTheCase } from './conversation/belongs.js';
import type { Context } from './conversation/context.js';
import { compares, cue, givesAMonth, givesAValue, givesUsage, type Incoming, isPlain } from './conversation/edit.js';
import { isAsking } from './roles/request.js';
import { says } from './scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from './table.js';

export type Route = 'emergency' | 'edit' | 'rescope' | 'calculation' | 'faq';

interface Message extends Incoming {
  context?: Context;
  /** Called only when the words matter, so that a plain sum costs no search. */
  chosen: () => Chosen;
  faq: Faq;
}

const isADanger: Test<Message> = ({ chosen }) => chosen().whole.choice.outcome === 'emergency';
const getsAnAnswerThat =
  (trait: Trait): Test<Message> =>
  ({ chosen, faq }) =>
    faq.has(chosen().whole.choice.id, trait);
const excludedEnergy: Test<Message> = ({ parsed }) =>
  parsed.roles.contract.energies.some(({ energy }) => energy && !isSubsidisedEnergy(energy));
const withAUnit: Test<Message> = ({ parsed }) =>
  parsed.roles.usages.some(({ at: { node }, readings }) => readings ?? (node.kind !== 'number' || node.unit));
const usesNothing: Test<Message> = ({ parsed }) => parsed.roles.usages.every(({ amount }) => amount === '0');
const asksOfItsUsage: Test<Message> = ({ parsed }) =>
  parsed.roles.usages.some(({ at }) => isAsking(at.node.clause) && !says(at.node.clause, 'content', 'why'));
const givesAFigure: Test<Message> = ({ parsed }) => parsed.bills.length > 0 || parsed.roles.change;
/** A round sum is a figure of speech; only one read off a bill can lead back to a usage. */
const exactAmount: Test<Message> = ({ parsed }) => parsed.bills.some(({ billed }) => billed && !isRound(billed, 1000));
const labelledAmount: Test<Message> = ({ parsed }) => parsed.roles.money.amounts.some(({ label }) => label);
const asksAboutIt = either(isPlain, cue('how-much', 'check', 'whether'));
const asksForTheDiscount: Test<Message> = ({ parsed }) => parsed.roles.request.asks === 'discount';
const twoMonths: Test<Message> = ({ parsed }) => parsed.months.length === 2;

/** The last answer is filled from the data, and the case has no figure that a month would be about instead. */
const onADatedAnswer: Test<Message> = ({ context, faq }) =>
  context?.faq?.asked.some(({ id = '' }) => faq.get(id)?.say.ja.some(factNamed)) &&
  (context.faq.scope.months.length > 0 || !context.calculation?.items.some(({ usage }) => usage));
const narrowsIt: Test<Message>[] = [
  onADatedAnswer,
  isPlain,
  givesAValue,
  not(givesAFigure),
  not(cue('same', 'total', 'add')),
];

/** The first row that holds gives the route. Anything else is a question in words. */
const ROUTES: Decisions<Message, Route> = [
  row('台所で卵が腐ったような感じがして頭がくらくらする', 'emergency', not(isPlain), isADanger),
  row('2月の値引き単価は？ ⇒ プロパンは？', 'faq', ...narrowsIt, excludedEnergy),
  row('2月の値引き単価は？ ⇒ じゃあ8月は？', 'rescope', ...narrowsIt),
  row(
    '2月 30㎥ ⇒ 45なら？',
    'edit',
    ({ parsed, context }) => context?.calculation && editsTheCase(parsed, context.calculation),
  ),

  row(
    '還付しますというメールが来た。月45㎥の方',
    'faq',
    not(cue('how-much')),
    cue('approached'),
    getsAnAnswerThat('warns'),
  ),
  row('使用量ゼロでも値引きは？', 'faq', givesUsage, usesNothing, not(givesAMonth)),
  row('2月 45㎥', 'calculation', givesUsage, either(isPlain, excludedEnergy)),
  row(
    'お電話の方、2月は45㎥だそうです',
    'calculation',
    givesUsage,
    givesAMonth,
    either(withAUnit, cue('discount', 'how-much', 'usage')),
  ),
  row(
    'お電話の方、45㎥だそうです',
    'calculation',
    givesUsage,
    withAUnit,
    either(asksOfItsUsage, not(getsAnAnswerThat('quotes-usage'))),
  ),
  row(
    '1,000円引いてもらうには何㎥？',
    'calculation',
    cue('which-usage'),
    ({ parsed }) => parsed.roles.request.targetDiscount ?? parsed.roles.money.amounts[0],
  ),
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
  row('9月のガス代は6,000円くらい。いくら？', 'calculation', isPlain, givesAMonth, labelledAmount, asksForTheDiscount),
  row(
    '毎月ガス代8000円くらい。いくら安くなる？',
    'calculation',
    isPlain,
    cue('monthly'),
    labelledAmount,
    cue('how-much'),
  ),
];

export const routeOf = (message: Message): Route => decide(ROUTES, message) ?? 'faq';
