import { isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { isGlue } from '../roles/setting.js';
import {
  bareYearOf,
  dayOf,
  isPeriod,
  leansOnTheBill,
  membersOf,
  namesABill,
  numberIn,
  pointsAtAMonth,
  statesAYear,
  type When,
  type Year,
  yearIn,
} from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { firmnessOf } from '../time/one-bill.js';
import { isCandidate } from './candidates.js';
import type { Scene } from './scene.js';

// What the dates that no figure has taken add to those that one has.

const isOneBillsDate = (when: When): boolean =>
  pointsAtAMonth(when) &&
  !when.listed &&
  (!when.to || isPeriod(when)) &&
  !leansOnTheBill(when) &&
  !is(when, 'next-reading');

/** A slip names its bill several times, each in another way: by its month, its period and its reading date. */
function restates(loose: When, own: When): boolean {
  if (loose.role || !isOneBillsDate(loose) || !isOneBillsDate(own)) return false;
  if (loose.clause !== own.clause && says(loose.clause, 'supposing', 'same')) return false;
  const isInAStory = loose.clause.sentence !== own.clause.sentence && says(loose.clause, 'content');
  if (isInAStory && !loose.isNamed) return false;
  if (isPeriod(own)) return namesABill(loose) || !dayOf(loose);
  if (dayOf(own) && statesAYear(loose) && !dayOf(loose) && !says(loose.clause, 'content')) return true;
  return namesABill(loose) && firmnessOf(loose) !== firmnessOf(own);
}

/** The figure's date of which a loose one is only another name. */
export function restatedBy(loose: When, own: readonly When[], roles: Roles): When | undefined {
  if (!isCandidate(loose, roles) || (roles.request.compares && !isPeriod(loose))) return undefined;
  const inReach = own.filter((when) => restates(loose, when) && (own.length === 1 || when.clause === loose.clause));
  return inReach.findLast(({ start }) => start < loose.start) ?? inReach[0];
}

/** A year is a month's if it leads the month's clause (2026年のガスは2月分), or is all of its own (2026年です). */
function isYearOf(year: When, month: When, { nodes }: Roles): boolean {
  if (!bareYearOf(year) || year.isEnd) return false;
  if (year.clause === month.clause) {
    return (
      year.start < month.start &&
      !nodes.some(
        (node) => year.start < node.start && node.start < month.start && is(node, 'content', 'formerly', 'current'),
      )
    );
  }
  const others = nodes.filter((node) => node.clause === year.clause && node !== year);
  return others.every((node) => isGlue(node) || is(node, 'ending', 'stop', 'comma', 'newline', 'correction', 'link'));
}

const HALF_A_YEAR = 6;

/** An earlier list names this month and gives its year: 2026年3月と4月を比べたい。4月は30㎥. */
function announces(other: When, month: When): boolean {
  const [first = 0, number = 0] = [numberIn(other), numberIn(month)];
  const isInItsYear = Math.abs(first - number) < HALF_A_YEAR && (statesAYear(other) || isAsking(other.clause));
  return isInItsYear && membersOf(other).some((member) => numberIn(member) === number);
}

/** The year that the message gives elsewhere for a month that has none. */
export function lentYear(when: When, loose: readonly When[], scene: Scene | undefined, roles: Roles): Year | undefined {
  if (when.point.kind !== 'month' || when.point.year || isPeriod(when)) return undefined;
  const lender = loose.find(
    (other) =>
      yearIn(other) &&
      (!other.role || other.role === 'denied') &&
      (isYearOf(other, when, roles) || announces(other, when)),
  );
  const from = lender ?? (scene?.kind === 'year' && scene.when.start < when.start ? scene.when : undefined);
  return from && yearIn(from);
}
