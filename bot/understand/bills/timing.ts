import { type AskedMonth, readingMonthFor } from '../../question.js';
import { isGlue } from '../roles/beside.js';
import type { Roles } from '../roles/roles.js';
import { bareYearOf, dayOf, isPeriod, type Point, statesAYear, type When } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import type { Clock } from '../time/clock.js';
import { firmnessOf, type Time, timeOf } from '../time/time.js';
import { movedTo } from '../time/years.js';
import { isCandidate, leansOnTheBill, wantsAStretch } from './dating.js';
import { isAsking, type Request } from './request.js';
import type { Statement } from './statement.js';
import { tenseOf } from './tense.js';

const isOneMonth = (when: When): boolean =>
  !when.listed && (isPeriod(when) || !when.to) && (when.point.kind === 'month' || when.point.kind === 'relative');
const membersOf = (when: When): When[] => [when, ...(when.listed ?? [])];

/** A slip names its bill several times: by its month, its period and its reading date. */
function restates(loose: When, own: When): boolean {
  const isOfABill = (when: When): boolean =>
    isOneMonth(when) &&
    !leansOnTheBill(when) &&
    !is(when, 'next-reading') &&
    (Boolean(when.isNamed) || isPeriod(when) || !dayOf(when));
  const isWhatIf = says(loose.clause, 'supposing', 'same') && loose.clause !== own.clause;
  return (
    isOfABill(loose) &&
    (isOfABill(own) || dayOf(own) !== undefined) &&
    !loose.role &&
    !isWhatIf &&
    (firmnessOf(loose) !== firmnessOf(own) || isPeriod(own)) &&
    (loose.isNamed || isPeriod(loose) || isPeriod(own)) === true
  );
}

const standsAlone = (when: When, nodes: Roles['nodes']): boolean =>
  nodes.every(
    (node) =>
      node.clause !== when.clause ||
      node === when ||
      isGlue(node) ||
      is(node, 'ending', 'stop', 'comma', 'newline', 'correction', 'link'),
  );

/** A month with no year takes one that the message gives for it elsewhere, or gives by itself: 2026年です. */
function withYearLent(when: When, loose: readonly When[], { nodes }: Roles): When {
  const { point } = when;
  if (point.kind !== 'month' || point.year || isPeriod(when)) return when;
  for (const other of loose) {
    const { point: first } = other;
    const holdsIt = membersOf(other).some(
      (member) => member.point.kind === 'month' && member.point.number === point.number,
    );
    const isByItself =
      bareYearOf(other) &&
      !other.isEnd &&
      (standsAlone(other, nodes) ||
        (other.clause === when.clause &&
          other.start < when.start &&
          !nodes.some((node) => node.start > other.start && node.start < when.start && is(node, 'content'))));
    const year = 'year' in first ? first.year : undefined;
    const isOfThisMonth =
      holdsIt &&
      year &&
      ('year' in year || isAsking(other.clause)) &&
      first.kind === 'month' &&
      Math.abs(first.number - point.number) < 6;
    if (year && (!other.role || other.role === 'denied') && (isOfThisMonth || isByItself))
      return { ...when, point: { ...point, year } as Point };
  }
  return when;
}

/** With one amount and no word of each month, 8〜9月 is the period of one bill. */
function asSaid(when: When, isBilled: boolean, roles: Roles, { compares }: Request): When {
  const { to, point, basis } = when;
  if (wantsAStretch(roles)) return when;
  if (to === 'open') return { ...when, to: undefined };
  const isTwoMonths =
    typeof to === 'object' &&
    point.kind === 'month' &&
    to.point.kind === 'month' &&
    (to.point.number - point.number + 12) % 12 === 1;
  const isOneBill =
    isTwoMonths &&
    !isPeriod(when) &&
    !compares &&
    (!basis || (isBilled && basis === 'billing')) &&
    roles.usages.length > 0 &&
    roles.usages.every(({ fuel }, at, all) => all.findIndex((other) => other.fuel === fuel) === at);
  return isOneBill ? { ...when, isOneBill } : when;
}

export interface Timing {
  /** The dates that no figure has taken, and that name no bill a second time. */
  loose: When[];
  timeFor: (when: When) => Time;
}

/** Gives each statement its months. A later date carries on from the one before, and 前月 counts from the bill. */
export function timed(
  statements: Statement[],
  withBackground: readonly Statement[],
  roles: Roles,
  request: Request,
  base: Clock,
): Timing {
  const taken = [...new Set(statements.flatMap(({ when }) => when ?? []))];
  const own = taken.filter((when) => !leansOnTheBill(when));
  const others = roles.dates.filter((when) => !withBackground.some((statement) => statement.when === when));
  const ownerOf = (when: When): When | undefined => {
    const inReach = own.filter((one) => restates(when, one) && (own.length === 1 || one.clause === when.clause));
    return isCandidate(when, roles) && (!request.compares || isPeriod(when))
      ? (inReach.findLast(({ start }) => start < when.start) ?? inReach[0])
      : undefined;
  };
  const loose = others.filter((when) => !ownerOf(when));

  const times = new Map<When, Time>();
  let { basis } = base;
  let last: { when: When; month: AskedMonth } | undefined;
  let bill: AskedMonth | undefined;

  const place = (said: When): Time => {
    const statement = statements.find(({ when }) => when === said);
    const isBilled = statements.some(({ when, billed }) => when === said && billed);
    const restated = [...(said.restated ?? []), ...others.filter((when) => ownerOf(when) === said)];
    const when = asSaid(withYearLent({ ...said, restated }, loose, roles), isBilled, roles, request);
    const year = bareYearOf(when);
    const clock = { ...base, basis, bill, tense: tenseOf(when, statement?.at.node, isBilled, roles) };
    if (year && bill) return { months: [movedTo(bill, year, clock)] };
    if (year && !wantsAStretch(roles)) return { months: [] };
    // 先月より means the month before the bill, whatever today is.
    const { point } = when;
    const isAgainstTheBill = point.kind === 'relative' && point.offset < 0 && bill && request.compares;
    const carriesOn = last && point.kind === 'month' && carriesOnFrom(last.when, when);
    const datedLater =
      !last && when.isLatin
        ? own.find(
            (other) =>
              other.start > when.start &&
              other.clause.sentence === when.clause.sentence &&
              !says(when.clause, 'content') &&
              statesAYear(other),
          )
        : undefined;
    const previous = carriesOn
      ? last?.month
      : when.role === 'baseline'
        ? bill
        : datedLater && timeOf(datedLater, clock).months[0];
    return timeOf(isAgainstTheBill ? { ...when, point: { ...point, from: 'bill' } } : when, { ...clock, previous });
  };

  const timeFor = (when: When): Time => {
    const known = times.get(when);
    if (known) return known;
    const time = place(when);
    times.set(when, time);
    const month = time.months.at(-1);
    if (month && when.point.kind === 'month') {
      last = { when, month };
      basis = (when.listed?.at(-1) ?? when).basis ?? basis;
    }
    if (is(when, 'this-year') && bareYearOf(when)) bill = month;
    if (!isDependent(when)) bill ??= month;
    return time;
  };

  const isDependent = (when: When): boolean =>
    leansOnTheBill(when) || (when.point.kind === 'relative' && when.point.offset < 0) || is(when, 'last-year');
  const [denied] = others.filter(({ role }) => role === 'denied');
  const heading =
    own.length === 0 && statements.length > 0
      ? loose.filter((when) => isCandidate(when, roles) && !leansOnTheBill(when)).slice(0, 1)
      : [];
  const inOrder = [...own, ...heading].toSorted((one, other) => Number(isDependent(one)) - Number(isDependent(other)));
  if (denied && !base.anchor) timeFor(denied);
  bill = undefined;
  for (const when of inOrder) timeFor(when);
  bill ??= inOrder[0] && times.get(inOrder[0])?.months.at(-1);
  for (const statement of statements) statement.time = statement.when && timeFor(statement.when);
  return { loose, timeFor };
}

/** 2025年8月28㎥、9月25㎥ goes on in one year. 去年の8月は60㎥でした。9月は？ starts again. */
function carriesOnFrom(earlier: When, later: When): boolean {
  const { point } = earlier;
  if (earlier.role === 'denied') return true;
  if (
    point.kind !== 'month' ||
    (later.point.kind === 'month' && later.point.number === point.number && !earlier.listed)
  )
    return false;
  const isOneBreath = earlier.clause.sentence === later.clause.sentence && !says(earlier.clause, 'contrast');
  return (
    (point.year !== undefined && 'year' in point.year && (isOneBreath || !says(earlier.clause, 'content'))) ||
    (isOneBreath && !says(later.clause, 'supposing')) ||
    earlier.clause === later.clause
  );
}

export const isSameBill = (one: AskedMonth | undefined, other: AskedMonth | undefined): boolean =>
  (one && readingMonthFor(one)) === (other && readingMonthFor(other));
