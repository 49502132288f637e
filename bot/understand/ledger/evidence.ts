import type { Parsed } from '../bills/bills.js';
import type { Timed } from '../bills/statement.js';
import { isLabelled } from '../roles/conditions.js';
import { isMeasured } from '../roles/fuels.js';
import type { Roles } from '../roles/roles.js';
import type { Usage } from '../roles/usages.js';
import { namesABill } from '../roles/when.js';
import { is, says, type Tag } from '../scan/token.js';
import { type Decisions, decide, not, row, type Test } from '../table.js';
import { unread, type Verdict } from './entry.js';

// A clerk types a figure to have it worked out. A text that was written for others holds all sorts of figures, so
// there a usage needs evidence that it is a bill's.

type Claim = Timed & { roles: Roles };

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
];

/** Why a usage that was taken for a bill's cannot be trusted, if it cannot. */
export function doubtOn(usage: Usage, { roles, trail, isEdit }: Parsed): Verdict | undefined {
  const bill = isEdit ? undefined : trail.asked.find((one) => one.usage === usage);
  return bill && decide(DOUBTS, { ...bill, roles });
}
