import type { AskedMonth } from '../../question.js';
import { isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import {
  bareYearOf,
  dayOf,
  leansOnTheBill,
  type Node,
  namesABill,
  numberIn,
  pointsAtAMonth,
  statesAYear,
  type When,
} from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { type Decisions, decide, not, row, type Test } from '../table.js';
import { isCandidate } from './candidates.js';
import { isSameBill, type Timed } from './statement.js';
import type { Timing } from './timing.js';

interface Loose {
  when: When;
  statements: readonly Timed[];
  roles: Roles;
}

/** 3月も同じなら speaks of the usage, where 同じマンション does not. */
const carriesTheUsage: Test<Loose> = ({ when: { clause } }) =>
  says(clause, 'content')
    ? says(clause, 'same') && says(clause, 'supposing')
    : says(clause, 'same', 'each', 'supposing') || (says(clause, 'too') && !says(clause, 'past'));
const candidate: Test<Loose> = ({ when, roles }) => isCandidate(when, roles);
const stretch: Test<Loose> = ({ when }) => !pointsAtAMonth(when);

const asksForAFigure = (node: Node): boolean =>
  is(node, 'how-much', 'check') || (is(node, 'discount') && says(node.clause, 'question'));

/** In 3月ならいくら？4月は？ the question is put again, of another month. */
const asksAgain: Test<Loose> = ({ when, statements, roles }) =>
  pointsAtAMonth(when) &&
  says(when.clause, 'question') &&
  !says(when.clause, 'content', 'since', 'from') &&
  statements.every((one) => one.when && one.when.start < when.start && !one.billed) &&
  roles.nodes.some((node) => asksForAFigure(node) && node.start < when.start && node.clause !== when.clause);

/** A month that is named again with less said of it is the same one. */
const echoesAMonth: Test<Loose> = ({ when, roles }) =>
  when.point.kind === 'month' &&
  !when.point.year &&
  !when.point.direction &&
  !when.to &&
  !when.listed &&
  roles.dates.some(
    (other) =>
      other.start < when.start &&
      !other.role &&
      statesAYear(other) &&
      numberIn(other) === numberIn(when) &&
      (!when.basis || when.basis === other.basis),
  ) &&
  !says(roles.scan, 'same');

/** Whether a date with no figure of its own is asked about all the same. */
const ASKED: Decisions<Loose, boolean> = [
  row(
    '3月に入居, 去年, 5月7日 30㎥',
    false,
    ({ when }) => when.role ?? bareYearOf(when) ?? (dayOf(when) && !namesABill(when)),
  ),
  row(
    'Leaving on January 20. I use 35 m3. Is my last bill covered, and the February subsidy?',
    false,
    ({ statements, roles }) =>
      says(roles.scan, 'final') && statements.some(({ when }) => when && dayOf(when) && says(when.clause, 'ended')),
  ),
  row('2026年2月 74㎥。2月の補助は？', false, echoesAMonth),
  row('この冬 1月40㎥', false, ({ when, statements }) =>
    statements.some((one) => one.when && one.at.node.clause === when.clause && when.start < one.when.start),
  ),
  row(
    '8月30㎥、9月25㎥、10月28㎥。この3か月の合計は？',
    false,
    ({ when, statements }) => when.point.kind === 'months' && statements.length > 1,
  ),
  row(
    '2月 30㎥ 翌月も同じなら',
    true,
    carriesTheUsage,
    ({ when, roles }) => isCandidate(when, roles) || leansOnTheBill(when),
  ),
  row(
    '2月 30㎥ 冬の値引きは？',
    false,
    stretch,
    not(({ roles }) => roles.request.wantsAStretch),
  ),
  row(
    '5月は25㎥。7月以降は値引きがありません',
    false,
    ({ when }) => says(when.clause, 'negative') && !says(when.clause, 'question', 'how-much'),
  ),
  row('3月ならいくら？4月は？ 30㎥', true, asksAgain),
  row('2月 30㎥ 1月の値引きは？', true, candidate, ({ when }) => isAsking(when.clause)),
  row(
    '2月 30㎥ 1〜3月の合計',
    true,
    candidate,
    ({ when }) => says(when.clause, 'total') && (when.to ?? !pointsAtAMonth(when)),
  ),
];

const mayBeOneMonth = (one: AskedMonth, other: AskedMonth): boolean =>
  one.month === other.month && [one.basis, other.basis].includes('unstated');

/** Each statement as far as it falls in these months. */
function within(statements: readonly Timed[], asked: readonly AskedMonth[]): Timed[] {
  return statements.flatMap((one) => {
    const months = asked.filter((month) =>
      one.time.months.some((own) => isSameBill(own, month) || (asked.length === 1 && mayBeOneMonth(own, month))),
    );
    if (months.length === 0) return [];
    return one.time.months.length === 1 ? one : { ...one, time: { months } };
  });
}

/** Turns the statements to the date that is asked about: 今月は38㎥でした。同じ量なら1月は？ */
export function turnedToTheAsked(statements: readonly Timed[], timing: Timing, roles: Roles): readonly Timed[] {
  const { scan, nodes, request } = roles;
  const when =
    request.compares || request.isDocument
      ? undefined
      : timing.loose.findLast((loose) => decide(ASKED, { when: loose, statements, roles }));
  const time = when && timing.timeFor(when);
  if (!when || !time || time.months.length === 0) return statements;

  const isAgain = asksAgain({ when, statements, roles });
  const addsToThem = isAgain || (request.wantsAll && time.months.length === 1);
  const carriesOver = isAgain || says(when.clause, 'each', 'too') || says(scan, 'same', 'monthly', 'usual');
  const given = within(statements, time.months);
  const isCovered = time.months.every((month) => within(given, [month]).length > 0);
  if (given.length > 0 && (isCovered || !carriesOver)) return addsToThem ? statements : given;

  // Without a word that it is the same, another month's usage is not this one's, and so is asked for.
  const latest = statements.filter(
    (one) =>
      !statements.some((other) => other.fuel === one.fuel && other.when !== one.when && other.at.index > one.at.index),
  );
  const moved = latest.map(
    ({ at, fuel, usage }): Timed => ({
      at,
      fuel,
      when,
      time,
      usage: usage && { at, amount: carriesOver ? usage.amount : undefined },
    }),
  );
  const isAlso = is(nodes[nodes.indexOf(when) + 1], 'too') && !says(scan, 'supposing');
  return isAlso || addsToThem ? [...statements, ...moved] : moved;
}
