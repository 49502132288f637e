import type { Roles } from '../roles/roles.js';
import type { Usage } from '../roles/usages.js';
import { bareYearOf, dayOf, isPeriod, type When } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { isCandidate, leansOnTheBill, looksBack, wantsAStretch } from './dating.js';
import { isAsking, type Request } from './request.js';
import type { Statement } from './statement.js';
import { isPast } from './tense.js';
import { isSameBill, type Timing } from './timing.js';

// A story holds more figures than it asks about. These functions keep the ones that are asked.

const STANDING: Usage['aside'][] = [undefined, 'elsewhere', 'usual'];

/** A usual, earlier or neighbour's usage stands in only where the fuel has no better one. */
export function usagesMeant({ usages, scan, sites }: Roles, { compares, wantsAll }: Request): Usage[] {
  const rankOf = ({ aside }: Usage): number => {
    if ((aside === 'previous' && compares) || (aside === 'elsewhere' && (wantsAll || sites.length > 1))) return 0;
    return STANDING.includes(aside) ? STANDING.indexOf(aside) : STANDING.length;
  };
  return usages.filter((usage) => {
    const rivals = usages.filter(({ fuel }) => !fuel || !usage.fuel || fuel === usage.fuel);
    const rank = rankOf(usage);
    return rivals.every((other) => rankOf(other) >= rank) && (rank < STANDING.length || says(scan, 'same'));
  });
}

interface Pair {
  one: Statement;
  main: Statement;
  roles: Roles;
  request: Request;
}

const isInAQuestion = ({ at }: Statement): boolean => isAsking(at.node.clause) || says(at.node.clause, 'supposing');

/** Each tells that `one` is only background to `main`. */
const BACKGROUND: readonly { name: string; holds: (pair: Pair) => unknown }[] = [
  { name: 'an amount with no usage', holds: ({ one, main, request }) => !one.usage && main.usage && !request.compares },
  {
    name: "a slip's 前年同月",
    holds: ({ one, main, request }) =>
      one.when?.point.kind === 'relative' &&
      one.when.point.offset < 0 &&
      leansOnTheBill(one.when) &&
      !(main.when && leansOnTheBill(main.when) && looksBack(main.when)) &&
      !request.compares,
  },
  {
    name: '去年は60㎥でした',
    holds: ({ one, main, request, roles }) => {
      const isAList = request.isPlain && !request.asks && !says(roles.scan, 'usage', 'open');
      return (
        one.when &&
        looksBack(one.when) &&
        !(main.when && looksBack(main.when)) &&
        !isAList &&
        !request.compares &&
        !request.wantsAll
      );
    },
  },
  {
    name: '12月は38㎥でした。1月が45㎥なら？',
    holds: ({ one, main, request, roles }) => {
      const { clause } = one.at.node;
      const isApart =
        clause.sentence !== main.at.node.clause.sentence || says(clause, 'contrast') || isPast(clause, roles.nodes);
      const isTold = says(clause, 'content', 'past', 'contrast');
      const isAsked =
        isInAQuestion(main) ||
        (says(main.at.node.clause.sentence, 'how-much', 'discount') && !says(clause.sentence, 'how-much', 'discount'));
      return isApart && isTold && isAsked && !isInAQuestion(one) && !request.compares && !request.wantsAll;
    },
  },
];

export function withoutBackground(statements: readonly Statement[], roles: Roles, request: Request): Statement[] {
  const isBackground = (one: Statement): boolean =>
    statements.some((main) => {
      const isRival =
        main !== one && (!one.usage || !one.fuel || !main.fuel || one.fuel === main.fuel) && (main.usage || !one.usage);
      const areSites = roles.sites.length > 1 && one.when === main.when;
      return isRival && !areSites && BACKGROUND.some(({ holds }) => holds({ one, main, roles, request }));
    });
  const kept = statements.filter((one) => !isBackground(one));
  return kept.length > 0 ? kept : [...statements];
}

/** A date with no figure of its own, which the message asks about all the same. */
function askedDate({ loose }: Timing, statements: readonly Statement[], roles: Roles): When | undefined {
  return loose.findLast((when) => {
    const { clause } = when;
    const isOfTheUsage =
      says(clause, 'same', 'each', 'too', 'supposing') &&
      (!says(clause, 'content') || (says(clause, 'same') && says(clause, 'supposing')));
    const isStretch = when.point.kind !== 'month' && when.point.kind !== 'relative';
    const isBeforeItsFigure = statements.some(
      ({ at, when: own }) => own && at.node.clause === clause && when.start < own.start,
    );
    const isAsked = isAsking(clause) || isOfTheUsage || (says(clause, 'total') && (isStretch || when.to));
    const isUsable =
      !when.role &&
      (!dayOf(when) || when.isNamed || isPeriod(when)) &&
      !bareYearOf(when) &&
      (isCandidate(when, roles) || (leansOnTheBill(when) && isOfTheUsage));
    return (
      isUsable &&
      isAsked &&
      !isBeforeItsFigure &&
      !says(clause, 'unsure') &&
      (!isStretch || wantsAStretch(roles) || isOfTheUsage)
    );
  });
}

/** Turns the statements to the date that is asked about: 今月は38㎥でした。同じ量なら1月は？ */
export function turnedToTheAsked(
  statements: readonly Statement[],
  timing: Timing,
  roles: Roles,
  request: Request,
): Statement[] {
  const when = request.compares ? undefined : askedDate(timing, statements, roles);
  const time = when && timing.timeFor(when);
  // この3か月の合計 only points at the months that were listed.
  if (!when || !time || time.months.length === 0 || (when.point.kind === 'months' && statements.length > 1))
    return [...statements];

  const within = statements.flatMap((one) => {
    const months = time.months.filter((month) =>
      one.time?.months.some((own) => isSameBill(own, month) || (own.month === month.month && time.months.length === 1)),
    );
    if (months.length === 0) return [];
    return one.time?.months.length === 1 ? one : { ...one, time: { months } };
  });
  const carriesOver = says(when.clause, 'same', 'each', 'too') || says(roles.scan, 'same', 'monthly', 'usual');
  const isCovered = time.months.every((month) =>
    within.some((one) => one.time?.months.some((own) => isSameBill(own, month))),
  );
  if (within.length > 0 && (isCovered || !carriesOver))
    return time.months.length > 1 || request.wantsAll === false ? within : [...statements];

  const latest = statements.filter(
    (one) =>
      !statements.some((other) => other.fuel === one.fuel && other.when !== one.when && other.at.index > one.at.index),
  );
  const moved = latest.map(
    (one): Statement => ({
      ...one,
      when,
      time,
      billed: undefined,
      usage: one.usage && (carriesOver ? one.usage : { ...one.usage, amount: undefined, readings: undefined }),
    }),
  );
  const isAdded =
    is(roles.nodes[roles.nodes.indexOf(when) + 1], 'too') &&
    !says(when.clause, 'supposing') &&
    !says(roles.scan, 'supposing');
  return isAdded || (request.wantsAll && time.months.length === 1) ? [...statements, ...moved] : moved;
}
