import { is, says } from '../../scan/token.js';
import { dayOf, isPeriod, type When } from '../when.js';
import { when, word } from './patterns.js';
import { type Rule, rule } from './rule.js';

/** Single months are listed with single months, and periods with periods. 9月検針 10月請求 is one bill. */
function areAlike(one: When, other: When, isJoined: boolean): boolean {
  if (one.role || other.role || isPeriod(one) !== isPeriod(other) || !dayOf(one) !== !dayOf(other)) return false;
  if (isJoined) return true;
  const isOneBill = one.basis && other.basis && one.basis !== other.basis;
  const isNumbered = ({ point }: When): boolean =>
    point.kind === 'month' || (point.kind === 'season' && Boolean(point.month));
  return isNumbered(one) && isNumbered(other) && !isOneBill && !dayOf(one);
}

const listed = (first: When, next: When, isJoined: boolean): Partial<When> | undefined =>
  areAlike(first.listed?.at(-1) ?? first, next, isJoined)
    ? { listed: [...(first.listed ?? []), next], isNamed: first.isNamed || next.isNamed }
    : undefined;

/** The first date belongs to a story and the second to a bill, so they are no list: "Away in May, and the June bill". */
const endsAStory = (first: When, next: When): boolean =>
  first.clause !== next.clause && !first.isNamed && next.isNamed === true && says(first.clause, 'away', 'event');

export const LISTS: readonly Rule[] = [
  rule({
    example: '8月と9月',
    match: [when(), word('and', 'comma', 'compare', 'arrow'), when()],
    over: ['of', 'and'],
    make: ([first, joint, next]) => (endsAStory(first, next) ? undefined : listed(first, next, !is(joint, 'comma'))),
  }),
  rule({ example: '8月 9月', match: [when(), when()], make: ([first, next]) => listed(first, next, false) }),
];
