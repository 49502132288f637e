import { addMonths, numberOf } from '../../../core/month.js';
import type { Parsed } from '../bills/bills.js';
import { isSameBill, type Timed } from '../bills/statement.js';
import { isLabelled } from '../roles/conditions.js';
import { isMeasured } from '../roles/fuels.js';
import { isOnlyExcluded } from '../roles/names.js';
import type { Roles } from '../roles/roles.js';
import type { Usage } from '../roles/usages.js';
import { isPeriod, namesABill, numberIn } from '../roles/when.js';
import { is, says, type Tag } from '../scan/token.js';
import { type Decisions, decide, not, row, type Test } from '../table.js';
import { unread, type Verdict } from './entry.js';

// A clerk types a figure to have it worked out. A text that was written for others holds all sorts of figures, so
// there a usage needs evidence that it is a bill's.

/** `rivals` are the other usages of its fuel, and `isKept` says that it was made a bill. */
type Claim = Timed & { roles: Roles; rivals: Timed[]; isKept: boolean };

const WORDS_OF_PROSE = 6;
const OF_A_BILL: Tag[] = ['usage', 'use', 'billed', 'charge', 'reading', 'record'];

const pasted: Test<Claim> = ({ roles }) => roles.request.isPasted;
const proseThatAsksNothing: Test<Claim> = ({ roles: { scan, nodes } }) =>
  !says(scan, 'how-much', 'question', 'check', 'why') &&
  says(scan, 'content') &&
  nodes.filter(({ kind }) => kind === 'text').length >= WORDS_OF_PROSE;
const calledTheUsage: Test<Claim> = ({ at }) => isLabelled(at, 'usage');
const datedAsABill: Test<Claim> = ({ when }) => when && namesABill(when);
const bare: Test<Claim> = ({ at: { node }, usage }) =>
  node.kind === 'number' && !node.unit && !usage?.readings && !usage?.parts;

/** The 1,0 of a number that a line break has cut, or the 6,9 of a misread 6,9l0. */
const touchesMore: Test<Claim> = ({ at: { nodes, index } }) =>
  is(nodes[index + 1], 'comma')
    ? nodes[index + 2]?.kind === 'number' && !nodes[index + 2]?.isSpaced
    : is(nodes[index + 1], 'newline') && isMeasured(nodes[index + 2]);

const inADocument: Test<Claim> = ({ roles }) => roles.request.isDocument;

/** Another month’s usage stands between it and the one month that it was given. */
const borrowsItsMonth: Test<Claim> = ({ at: { node }, when, time, rivals }) =>
  when &&
  time.months.length === 1 &&
  rivals.some(
    ({ at: { node: other }, time: { months } }) =>
      !isSameBill(months[0], time.months[0]) && when.start < other.start && other.start < node.start,
  );

/** Retailers bill a calendar month under its own name or the next, so a heading that says otherwise counts. */
const isHeadedOtherwise: Test<Claim> = ({ when, time: { months }, roles }) =>
  when &&
  isPeriod(when) &&
  months.some(
    ({ month, basis }) =>
      basis === 'unstated' &&
      roles.dates.some(
        (other) => other.isNamed && !other.basis && !other.role && numberIn(other) === numberOf(addMonths(month, 1)),
      ),
  );

const DOUBTS: Decisions<Claim, Verdict> = [
  row('お知らせ 2月分 ご使用量 1,0', unread('could be part of a number', 'usage-unclear'), pasted, bare, touchesMore),
  row(
    'お知らせ 2月分\n。ガス料金 69',
    unread('has no unit and no label', 'usage-unclear'),
    pasted,
    bare,
    not(calledTheUsage),
    ({ at, roles }) =>
      isLabelled(at, 'charge', 'billed') ||
      (roles.request.isDocument &&
        roles.nodes.some(isMeasured) &&
        at.opener?.kind !== 'when' &&
        !isLabelled(at, 'gas', 'electricity', 'site')),
  ),
  row(
    '太陽光の実績を発表。8月は612kWh',
    unread('could be power that was made', 'usage-unclear'),
    ({ fuel, roles }) => fuel === 'electricity' && roles.request.isDocument && says(roles.scan, 'solar'),
    ({ at }) => !says(at.node.clause, ...OF_A_BILL, 'electricity'),
  ),
  row(
    '2月の話。電気は1年で4,820kWh、ガスは388㎥',
    unread('could be a year’s', 'usage-unclear'),
    ({ at, roles }) => roles.quantities('yearly').some(({ node }) => node.clause.sentence === at.node.clause.sentence),
    ({ at, when }) => when?.clause.sentence !== at.node.clause.sentence,
    not(datedAsABill),
    ({ at }) => !says(at.node.clause, 'monthly'),
  ),
  row(
    '市は2026年3月、公園の地下に容積45㎥の貯水槽を新設した',
    unread('nothing makes it a bill’s', 'usage-unclear'),
    proseThatAsksNothing,
    not(datedAsABill),
    ({ at, billed, when }) => !billed && at.opener !== when && says(at.node.clause.sentence, 'content'),
    ({ at }) => !says(at.node.clause.sentence, ...OF_A_BILL, 'monthly', 'discount'),
  ),
  row(
    '新型冷蔵庫の感想。2026年2月に買い替えました。電気代は中古品だと高めで520kWh。静音で満足',
    unread('its month is told of something else', 'month-unclear'),
    proseThatAsksNothing,
    not(datedAsABill),
    ({ at, when }) => when && when.clause.sentence !== at.node.clause.sentence,
    ({ when }) => when && !says(when.clause, ...OF_A_BILL, 'gas', 'electricity', 'discount'),
  ),
  row(
    '3月分 今回指示数 4521。4521㎥も使った？',
    unread('could be a meter reading', 'usage-unclear'),
    ({ usage, roles }) => !usage?.readings && Number(usage?.amount) > 0 && roles.quantities('dial').length === 1,
    ({ usage, roles }) => roles.quantities('dial')[0]?.node.amount === usage?.amount,
  ),
  row(
    'お知らせ 2月検針分。使用量が0㎥の場合は対象外',
    unread('is only a condition', 'usage-unclear'),
    inADocument,
    ({ at, usage }) => says(at.node.clause, 'supposing') && (usage?.amount === '0' || says(at.node.clause, 'excluded')),
  ),
  row(
    '工事のお知らせ\n2026年9月7日〜10月30日\n掘削土量 約85㎥',
    unread('is called something else', 'usage-unclear'),
    inADocument,
    not(calledTheUsage),
    ({ at, billed, usage }) => !billed && !usage?.readings && !usage?.parts && at.opener?.kind === 'text',
    ({ at }) => !says(at.node.clause, ...OF_A_BILL, 'discount', 'gas', 'electricity', 'monthly'),
    ({ when, roles }) => !when?.isNamed && !says(roles.scan, 'billed', 'charge'),
  ),
  row(
    'お知らせ\n2025年11月請求\nご利用期間 2025年9月16日〜2025年10月15日\nご使用量 223.4kWh(請求対象 223kWh)',
    unread('could be the same bill again', 'usage-unclear'),
    pasted,
    ({ roles }) => roles.sites.length < 2,
    borrowsItsMonth,
  ),
  row(
    'お知らせ 8月分 204kWh\n来月の予測 240kWh',
    unread('could be a forecast', 'usage-unclear'),
    inADocument,
    ({ at, rivals }) => isLabelled(at, 'foreseen') && rivals.some((rival) => !isLabelled(rival.at, 'foreseen')),
    ({ isKept }) => isKept,
  ),
  row(
    'お知らせ\n梅田ビル\n2月分\n使用電力量 845kWh\nうちテナント按分 512kWh',
    unread('could be a part of the usage', 'usage-unclear'),
    inADocument,
    not(calledTheUsage),
    ({ isKept, billed, usage }) => isKept && !billed && !usage?.readings && !usage?.parts,
    ({ when, usage, rivals }) =>
      rivals.some(
        (rival) => rival.when === when && rival.usage?.amount !== usage?.amount && isLabelled(rival.at, 'usage'),
      ),
    ({ roles }) => roles.sites.length < 2,
  ),
  row(
    'お知らせ 9月分\nガス 8月7日〜9月5日 17㎥\n電気 8月1日〜8月31日 486kWh',
    unread('its heading names another month', 'month-unclear'),
    pasted,
    ({ rivals }) => rivals.length === 0,
    isHeadedOtherwise,
  ),
  row(
    '2026年2月分\nご使用量 20㎥\nご請求額 4,000円。\nLPガスは対象外です',
    unread('its energy is named only to be excluded', 'energy-unclear'),
    inADocument,
    ({ fuel, roles }) => {
      const names = roles.contract.energies.filter((name) => name.energy && name.fuel === fuel);
      return names.length > 0 && names.every(({ at }) => isOnlyExcluded(at));
    },
  ),
];

/** Why a usage that was taken for a bill's cannot be trusted, if it cannot. */
export function doubtOn(usage: Usage, { roles, trail, bills, isEdit }: Parsed): Verdict | undefined {
  const bill = isEdit ? undefined : trail.asked.find((one) => one.usage === usage);
  const rivals = trail.asked.filter((one) => one !== bill && one.usage && one.fuel === bill?.fuel);
  const isKept = bills.some((one) => one.usage === usage.amount);
  return bill && decide(DOUBTS, { ...bill, roles, rivals, isKept });
}
