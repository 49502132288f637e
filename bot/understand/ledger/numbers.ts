import { Decimal } from 'decimal.js';
import { SLIP_PRICES } from '../../question.js';
import { monthsOf, type Timed } from '../bills/statement.js';
import { followedBy, inClause, isLabelled, justAfter, labelled, runsInto } from '../roles/conditions.js';
import { labelOf } from '../roles/money.js';
import { NUMBER_ASIDES, type NumberRole } from '../roles/number-roles.js';
import { PRICE_LABELS } from '../roles/prices.js';
import type { Quantity } from '../roles/setting.js';
import type { Usage } from '../roles/usages.js';
import type { Node } from '../roles/when.js';
import { says } from '../scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from '../table.js';
import { aside, type Typed, unread, used, type Verdict } from './entry.js';
import { doubtOn } from './evidence.js';

type TypedNumber = Quantity & Typed<Quantity['node']>;

type TypedUsage = Omit<Typed, 'node'> & { usage: Usage };

const keptIn =
  (step: 'told' | 'meant' | 'asked'): Test<TypedUsage> =>
  ({ usage, parsed }) =>
    parsed.trail[step].some((one) => one.usage?.at.node === usage.at.node || (step === 'asked' && one.at === usage.at));

/** Each step drops a usage only by a row of its own table, so the step names the rule. */
const USAGES: Decisions<TypedUsage, Verdict> = [
  row(
    '30㎥',
    used('usage'),
    ({ usage, parsed }) => parsed.bills.some((bill) => bill.usage && bill.usage === usage.amount),
    keptIn('asked'),
  ),
  row('20〜30㎥', used('usage in doubt'), ({ parsed }) => parsed.doubt, keptIn('asked')),
  row('今回30㎥ 前回28㎥', aside('of another time or home, or inside a formula'), not(keptIn('told'))),
  row('ご使用量21㎥ 前年同月23㎥', aside('background'), not(keptIn('meant'))),
  row('2月 30㎥ 12月は38㎥でした。1月の値引きは？', aside('another month is asked about'), not(keptIn('asked'))),
  row(
    '旧メータ11㎥ 新メータ14㎥',
    used('usage of one meter'),
    ({ parsed }) =>
      says(parsed.roles.scan, 'meter-exchange') &&
      !parsed.roles.usages.some(({ amount }) => parsed.bills.some((bill) => bill.usage === amount)),
  ),
];

function ofUsage({ node, parsed, question }: TypedNumber): Verdict | undefined {
  const usage = parsed.roles.usages.find(
    ({ at, parts, readings }) =>
      at.node.start === node.start ||
      parts?.includes(node.amount) ||
      (readings && Object.values(readings).includes(node.amount)),
  );
  if (!usage) return undefined;
  return (
    doubtOn(usage, parsed) ??
    decide(USAGES, { usage, parsed, question }) ??
    aside('a label or its place prefers another usage')
  );
}

const TIMES_AS_MUCH = 4;

const isOfAUsagesSize: Test<TypedNumber> = ({ node, question }) =>
  question.items.some(({ usage }) => Math.abs(Math.log(Number(node.amount) / Number(usage))) < Math.log(TIMES_AS_MUCH));

const usagesAreLabelled: Test<TypedNumber> = ({ parsed }) =>
  parsed.trail.asked.every(({ at, usage }) => !usage?.parts && (usage?.readings ?? isLabelled(at, 'usage')));

const isSize = (amount: string | undefined, { node }: TypedNumber): boolean =>
  amount !== undefined && (amount === node.amount || Decimal.abs(amount).eq(Decimal.abs(node.amount)));

const AMOUNTS: Decisions<TypedNumber, Verdict> = [
  row(
    'お知らせ 2月分\n昼間197kWh 夜間251kWh 合計 496',
    unread('could be the total usage', 'usage-unclear'),
    ({ node, parsed }) => !node.unit && parsed.roles.request.isPasted,
    labelled('total'),
    isOfAUsagesSize,
    ({ node, question }) => question.items.every(({ usage }) => usage !== node.amount),
  ),
  row('30㎥ 請求6,015円', used('billed amount'), (at) =>
    at.question.items.some(({ billed }) => billed === at.node.amount),
  ),
  row('30㎥ 基本料金1,364円', used('price'), (at) => {
    const { terms } = at.question;
    return (
      SLIP_PRICES.some((price) => isSize(terms[price], at)) ||
      terms.otherCharges?.some(({ amount }) => isSize(amount, at))
    );
  }),
  row('30㎥ 値引き300円', used('amount asked about'), (at) => {
    const { quotedDiscount, targetDiscount, roughAmount } = at.question;
    return [quotedDiscount, targetDiscount, roughAmount].some((amount) => isSize(amount, at));
  }),
  row('ガス30㎥ 電気260kWh 請求13,000円', unread('could be the billed amount'), ({ node, parsed }) =>
    parsed.trail.leftOver.some(({ at }) => at.node === node),
  ),
  row('8月30㎥ 9月25㎥ 基本料金1,364円', unread('could be a price'), (at) =>
    SLIP_PRICES.some((price) => isSize(at.parsed.terms[price], at)),
  ),
  row('2月 30㎥ 先月は6,100円。今月42㎥', aside('amount of another bill'), ({ node, parsed }) =>
    parsed.trail.told.some(({ billed }) => billed?.at.node === node),
  ),
  row(
    '30㎥ 消費税546円',
    aside('labelled as another amount'),
    (at) => ![undefined, 'billed', 'charge'].includes(labelOf(at)),
  ),
  row(
    '30㎥ 2,000円高い',
    aside('a difference, or the price of something else'),
    ({ node, parsed }) => !parsed.roles.money.amounts.some(({ at }) => at.node === node),
  ),
];

/** In a message of nothing but values, or on a pasted bill, a stray number of about a usage's size may well be one. */
const likeAUsage: Test<TypedNumber> = (at) =>
  (at.parsed.roles.request.isPlain || (at.parsed.roles.request.isPasted && !usagesAreLabelled(at))) &&
  isOfAUsagesSize(at);

/** A PDF may put a space anywhere in a number. */
function isAFragmentOf(at: TypedNumber, partOf: (bill: Timed) => Node | undefined): boolean {
  const { roles, trail } = at.parsed;
  const rest = roles.request.isPasted && at.node.wholeDigits <= 3 ? runsInto(at) : undefined;
  return rest !== undefined && trail.asked.some((bill) => partOf(bill) === rest);
}

const BARE_NUMBERS: Decisions<TypedNumber, Verdict> = [
  row('お知らせ 2月分 3 1㎥', unread('could be part of the usage', 'usage-unclear'), (at) =>
    isAFragmentOf(at, ({ at: { node } }) => node),
  ),
  row('お知らせ 1 2月分 31㎥', unread('could be part of the month', 'month-unclear'), (at) =>
    isAFragmentOf(at, ({ when }) => when),
  ),
  row('30㎥ 3系統', aside('count'), either(followedBy('content', 'site', 'times'), justAfter('times'))),
  row('30㎥ 第2', aside('part of a name'), justAfter('ordinal', 'letter', 'site', 'content')),
  row('50 m3, fifty, 50', aside('said twice'), ({ node, question }) =>
    question.items.some(({ usage }) => usage === node.amount),
  ),
  row('エラー111 復帰した。2月 50㎥', aside('in a story'), inClause('content')),
  row(
    '30㎥、従量料金 155.03 4,650',
    aside('in a line of prices'),
    either<TypedNumber>(
      inClause(...PRICE_LABELS, 'discount', 'not-billed'),
      ({ opener, parsed }) => opener?.kind === 'number' && parsed.roles.request.isDocument,
    ),
  ),
  row(
    'Twins at school, 6 and 9. February, 62 m3',
    aside('in a story'),
    ({ node }) => says(node.clause.sentence, 'content'),
    ({ node, parsed }) => parsed.roles.usages.every(({ at }) => at.node.clause.sentence !== node.clause.sentence),
  ),
  row('2月 45㎥ 52', unread('could be a usage', 'usage-unclear'), likeAUsage),
];

const edits: Test<TypedNumber> = ({ parsed }) => parsed.isEdit;

const CHANGES: Decisions<TypedNumber, Verdict> = [
  row('2月 30㎥ ⇒ 1.5倍なら？', used('change of usage'), edits, ({ parsed }) => parsed.roles.usages.length === 0),
  row(
    '30㎥の1.5倍なら？',
    unread('could change the usage', 'usage-unclear'),
    inClause('supposing'),
    not(inClause('content')),
    ({ opener, parsed }) => parsed.roles.usages.some(({ at }) => at.node === opener),
  ),
  row(
    '去年は55㎥、今年は1割減る見込み',
    unread('could change the usage', 'usage-unclear'),
    inClause('foreseen'),
    ({ node, parsed }) => parsed.roles.usages.every(({ at }) => at.node.start < node.start),
  ),
];

const LENGTHS: Decisions<TypedNumber, Verdict> = [
  row('30㎥ 32日間', used('days'), ({ node, question }) =>
    question.items.some(({ days }) => days === Number(node.amount)),
  ),
  row(
    '8月30㎥ 9月25㎥ 32日間',
    unread('could be a period'),
    ({ node, parsed, question }) => parsed.days === Number(node.amount) && question.items.every(({ days }) => !days),
  ),
];

const MONTH_COUNTS: Decisions<TypedNumber, Verdict> = [
  row(
    '30㎥。2か月留守でした',
    aside('length of something else'),
    ({ node, parsed }) => parsed.roles.request.monthCount?.node !== node,
  ),
  row(
    '1月48㎥ 3か月の合計は？',
    used('months to total'),
    ({ node, question }) => monthsOf(question.items).length === Number(node.amount),
  ),
];

export function verdictOnNumber(at: TypedNumber, role: NumberRole): Verdict {
  const { parsed, question } = at;
  switch (role) {
    case 'usage':
    case 'time-band':
    case 'unclear':
      return ofUsage(at) ?? aside('part of a usage that is given whole');
    case 'dial':
      return (
        ofUsage(at) ??
        (question.loneReading || parsed.isEdit ? used('meter reading') : aside('meter reading beside the usage'))
      );
    case 'bare':
      return ofUsage(at) ?? decide(BARE_NUMBERS, at) ?? unread('no label or unit');
    case 'money':
      return decide(AMOUNTS, at) ?? aside('rough, or told in a story');
    case 'change':
      return decide(CHANGES, at) ?? aside('difference');
    case 'days':
      return decide(LENGTHS, at) ?? aside('days of something else');
    case 'months':
      return decide(MONTH_COUNTS, at) ?? unread('months to total');
    case 'sites':
      return at.node.amount !== '1' && question.items.length % Number(at.node.amount) === 0
        ? used(role)
        : aside('count');
    case 'multiplier':
      return parsed.roles.usages.some(({ readings }) => readings) ? used(role) : aside('no meter readings to multiply');
    case 'amperes':
      return question.terms.amperes === at.node.amount ? used(role) : aside('prices no bill here');
    case 'contract-power':
      return parsed.roles.contract.energies.some((named) => named.at.node === at.node)
        ? used('class of voltage')
        : aside('tells no class of voltage here');
    case 'annual-volume':
      return isSize(parsed.roles.contract.terms.annualVolume, at)
        ? used('annual volume')
        : aside('lesser yearly volume');
    case 'denied':
      return aside('taken back');
    default:
      return NUMBER_ASIDES.some((name) => name === role)
        ? aside(role.replaceAll('-', ' '))
        : used(role.replaceAll('-', ' '));
  }
}
