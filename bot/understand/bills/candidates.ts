import { isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { dayOf, leansOnTheBill, namesABill, pointsAtAMonth, statesAYear, type When } from '../roles/when.js';
import { is, says, type Tag } from '../scan/token.js';
import { type Decisions, decide, not, row, type Test } from '../table.js';

interface Dated {
  when: When;
  roles: Roles;
}

const role =
  (wanted: When['role']): Test<Dated> =>
  ({ when }) =>
    when.role === wanted;
const inClause =
  (...tags: Tag[]): Test<Dated> =>
  ({ when }) =>
    says(when.clause, ...tags);
const inMessage =
  (...tags: Tag[]): Test<Dated> =>
  ({ roles }) =>
    says(roles.scan, ...tags);
const alone: Test<Dated> = ({ roles }) => roles.dates.length === 1;
const besideABillsDate: Test<Dated> = ({ roles }) => roles.dates.some((other) => !other.role && !leansOnTheBill(other));
const summed: Test<Dated> = ({ roles }) => roles.request.wantsAStretch;
const wholeMonth: Test<Dated> = ({ when }) => !dayOf(when);

/** Whether a date could be the one that the message is about, wherever it stands. */
const CANDIDATES: Decisions<Dated, boolean> = [
  row('去年と比べると、50㎥だった', true, role('baseline'), alone, inMessage('compare')),
  row('次回検針1/18で45㎥', true, role('next-reading'), not(besideABillsDate), not(inMessage('in-hand', 'seen'))),
  row('3月に入居', false, not(role(undefined))),
  row('2月 30㎥ 前年同月', false, ({ when }) => leansOnTheBill(when), besideABillsDate),
  row(
    '今回の値引きは？',
    false,
    not(summed),
    ({ when }) => when.point.kind === 'round' && when.point.direction !== 'last' && !is(when, 'subsidy-period'),
  ),
  row('3/12閉栓。最終は24㎥', true, inClause('ended'), inMessage('final')),
  row('2月検針分', true, ({ when }) => namesABill(when)),
  row('1〜3月期の予算用、毎月2,500㎥', true, summed, ({ when }) => when.to ?? when.listed ?? !pointsAtAMonth(when)),
  row('2月の値引きを知りたい', true, ({ when }) => isAsking(when.clause)),
  row('2025年8月の電気代を公開', true, wholeMonth, ({ when }) => pointsAtAMonth(when) && statesAYear(when)),
  row('2月です', true, not(inClause('content'))),
  row('3月も同じ使い方なら', true, inClause('same', 'total')),
  row('2月のが10,260円もして驚愕。45㎥', true, wholeMonth, ({ when, roles }) =>
    roles.money.amounts.some(({ at }) => at.opener === when),
  ),
  row(
    '画面の中身: 10月、\n確定。30㎥',
    true,
    wholeMonth,
    ({ roles }) => roles.dates.filter(({ role }) => !role).length === 1,
    ({ when, roles: { nodes } }) =>
      when.point.kind === 'month' && is(nodes[nodes.indexOf(when) + 1], 'comma', 'newline'),
  ),
];

export const isCandidate = (when: When, roles: Roles): boolean => decide(CANDIDATES, { when, roles }) ?? false;
