import { isHomeEnergy } from '../../../core/energy.js';
import { numberOf } from '../../../core/month.js';
import type { Calculation, Item } from '../../question.js';
import type { Parsed } from '../bills/bills.js';
import { monthsOf, type StatedBill } from '../bills/statement.js';
import { leansOnTheBill, pointsAtAMonth, statesAYear } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from '../table.js';
import { type Context, fuelOfItem } from './context.js';
import {
  compares,
  corrects,
  cue,
  cues,
  givesAMonth,
  givesAValue,
  givesUsage,
  isPlain,
  namesSite,
  type Turn,
} from './edit.js';

/** 次のお客様, or a bare 次 that opens the message. */
export function closesTheCase({
  roles: {
    scan,
    nodes: [first, second],
  },
}: Parsed): boolean {
  const standsAlone = !second || second.isSpaced || is(second, 'comma', 'stop', 'ending', 'filler', 'colon');
  return (
    says(scan, 'new-customer') || (first?.kind === 'word' && is(first, 'next') && standsAlone && !is(second, 'site'))
  );
}

/** After 続いて nothing of the last contract is left, but the month that is being talked about. */
export function caseFor(parsed: Parsed, context: Context | undefined): Context | undefined {
  if (!context?.calculation || !cues({ parsed }, 'next-contract')) return context;
  const { lang, calculation } = context;
  const [month, another] = monthsOf(calculation.items);
  return month && !another
    ? { lang, calculation: { kind: 'calculation', lang, items: [{ month }], terms: {} } }
    : { lang };
}

/** Whether it has anything that the next customer must not be given. */
export function isUnusual({ items, terms }: Calculation): boolean {
  return (
    Object.values(terms).some(Boolean) ||
    items.some(({ energy, supplier }) => supplier || (energy && !isHomeEnergy(energy)))
  );
}

type Message = Omit<Turn, 'earlier'>;

const MONTHS_CLOSE_BY = 3;
const TIMES_AS_MUCH = 5;

/** A month close by, of the same fuel and size, is the same customer's. */
function isLike({ month, fuel, usage }: StatedBill, item: Item): boolean {
  const step = month && item.month ? Math.abs(numberOf(month.month) - numberOf(item.month.month)) : 0;
  const size = usage && item.usage ? Number(usage) / Number(item.usage) : 1;
  return (
    (!item.energy || fuelOfItem(item) === fuel) &&
    Math.min(step, 12 - step) <= MONTHS_CLOSE_BY &&
    Math.max(size, 1 / size) < TIMES_AS_MUCH
  );
}

const wholeBill: Test<Message> = ({ parsed: { bills, roles } }) =>
  bills.length > 0 &&
  bills.every(({ month, fuel, usage, billed }) => month && fuel && (usage ?? billed)) &&
  roles.dates.some((when) => !leansOnTheBill(when) && !is(when, 'next-reading'));
const likeTheLast: Test<Message> = ({ parsed, previous }) =>
  !parsed.roles.dates.some(statesAYear) &&
  parsed.bills.every((bill) => previous.items.some((item) => isLike(bill, item)));
const linked = either<Message>(
  ({ parsed }) => is(parsed.roles.nodes[0], 'link'),
  cue('add', 'same', 'another-site'),
  (message) => isPlain(message) && cues(message, 'correction', 'is-not', 'only', 'too'),
);
const unusual: Test<Message> = ({ previous }) => isUnusual(previous);
const awaits =
  (slot: keyof Item): Test<Message> =>
  ({ previous }) =>
    previous.items.some((item) => !item[slot]);
const asksForAFigure: Test<Message> = ({ parsed }) => parsed.roles.request.asks;
const namesASite: Test<Message> = (message) => message.previous.items.some((item) => namesSite(message, item));
const givesAFigure = either<Message>(
  givesUsage,
  ({ parsed: { roles, terms } }) => roles.change ?? roles.loneDial ?? terms.basicCharge ?? terms.unitPrice,
);
const givesAnAmount: Test<Message> = ({ parsed }) => parsed.bills.length > 0;
const givesAPlainDate: Test<Message> = ({ parsed }) =>
  parsed.roles.dates.some(({ clause, role }) => !role && !says(clause, 'content'));
const asksInWords: Test<Message> = ({ parsed }) =>
  parsed.roles.nodes.some((node) => is(node, 'question') && is(node, 'stop', 'ending') && says(node.clause, 'content'));
const statesAFact: Test<Message> = ({
  parsed: {
    bills,
    terms,
    roles: { contract, dates },
  },
}) =>
  bills.length + contract.suppliers.length + Object.keys(terms).length > 0 ||
  contract.energies.some(({ energy }) => energy) ||
  dates.some(({ isNamed }) => isNamed);

/** Whether a message edits the open case. The first row that holds decides. */
const EDITS_THE_CASE: Decisions<Message, boolean> = [
  row('9月 本店350㎥ 支店220㎥ ⇒ 支店は抜いて', true, namesASite, not(cue('subject', 'whether'))),
  row(
    '2月 45㎥ ⇒ 差はいくら？',
    true,
    not(givesAValue),
    isPlain,
    either(compares, cue('total', 'why', 'without', 'how-much')),
  ),
  row('2月 45㎥ ⇒ 残りの合計は？', true, not(givesAValue), not(cue('subject')), cue('total')),
  row(
    '3月 34㎥ ⇒ なんでその金額になるの？て首かしげてはる',
    true,
    not(givesAValue),
    not(cue('subject')),
    cue('why'),
    cue('that'),
  ),
  row('2月 45㎥ ⇒ 3か月だと？', true, isPlain, not(givesAValue), ({ parsed }) => parsed.roles.request.monthCount),
  row(
    '2月 45㎥ ⇒ 税抜だと？',
    true,
    isPlain,
    ({ parsed: { roles } }) =>
      roles.request.wantsBeforeTax || roles.request.wantsPerDay || roles.request.targetDiscount,
    not(({ parsed }) => parsed.bills.length),
  ),
  row('2月 45㎥ ⇒ 申請は必要？', false, not(givesAValue)),

  row('2月 45㎥ ⇒ じゃあ10月は25㎥', true, wholeBill, linked, either(isPlain, not(unusual))),
  row(
    '2月 高圧 17,000kWh ⇒ 3月 18,000kWh',
    true,
    wholeBill,
    isPlain,
    likeTheLast,
    either(not(asksForAFigure), awaits('usage')),
  ),
  row(
    '2026年3月 45㎥ ⇒ 2026年4月の32㎥と比較して',
    true,
    wholeBill,
    cue('compare'),
    compares,
    ({ parsed }) => parsed.months.length === 1,
  ),
  row(
    '2月 45㎥ ⇒ 今月は55㎥。あわせていくら？',
    true,
    wholeBill,
    cue('total'),
    likeTheLast,
    ({ parsed }) => parsed.bills.length === 1 && parsed.roles.request.wantsAll,
  ),
  row('2月 45㎥ ⇒ 2025年9月検針分 30㎥', false, wholeBill),
  // It may well be the next customer, who must not get the last one's propane.
  row(
    '2月 プロパン 12㎥ ⇒ 30㎥の値引きは？',
    false,
    givesUsage,
    cue('discount'),
    unusual,
    not(awaits('usage')),
    not(linked),
    not(cue('supposing', 'correction', 'site')),
  ),
  row('2月 45㎥ ⇒ 45なら？', true, givesAFigure),

  row('2月 45㎥ ⇒ ガスは家賃込みなので除いて', true, cue('drop'), cue('gas', 'electricity'), not(cue('question'))),
  row('2月 45㎥ ⇒ プロパンは対象？', false, not(givesAMonth), not(givesAnAmount), cue('whether')),
  row('2月 45㎥ ⇒ 3月の申請はいつ？', false, ({ parsed }) =>
    says(parsed.roles.nodes.at(-1)?.clause.sentence ?? parsed.roles.scan, 'subject'),
  ),
  row('2月 45㎥ ⇒ 1月はなぜ水準が低いの？', false, cue('why'), not(isPlain), not(compares)),
  row('2月 45㎥ ⇒ じゃあ8月は？', true, isPlain),
  row('2月 45㎥ ⇒ 叱られました。今年の3月です', true, givesAPlainDate, not(asksInWords)),
  row(
    '2月 45㎥ ⇒ 確認したところ2025年3月の話でした',
    true,
    ({ parsed }) => parsed.roles.dates.some((when) => !when.role && pointsAtAMonth(when)),
    corrects,
    not(cue('question', 'subject')),
  ),
  row('288kWh ⇒ October bill po', true, givesAMonth, awaits('month')),
  row(
    '3月 15㎥ ⇒ よう聞いたらプロパンやって',
    true,
    either(compares, cue('how-much', 'same', 'add', 'drop', 'only', 'total', 'correction', 'check', 'supposing')),
  ),
  row('2月 45㎥ ⇒ 1月の値引きも伺えますか', true, givesAMonth, cue('discount', 'link')),
  row('2月 45㎥ ⇒ 契約は高圧と判明', true, statesAFact, not(asksInWords)),
];

export const editsTheCase = (parsed: Parsed, previous: Calculation): boolean =>
  decide(EDITS_THE_CASE, { parsed, previous }) ?? false;
