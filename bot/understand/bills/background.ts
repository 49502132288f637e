import { isLabelled } from '../roles/conditions.js';
import { isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import type { Usage } from '../roles/usages.js';
import { dayOf, leansOnTheBill, looksBack, namesABill } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { type Decisions, decide, not, row, type Test } from '../table.js';
import { mayShareAFuel, type Statement } from './statement.js';
import { isPast } from './tense.js';

// A story holds more figures than it asks about.

/** The asides that may stand in for a usage that is not given, the best first. */
const STAND_INS: Usage['aside'][] = [undefined, 'elsewhere', 'usual', 'standard-home', 'formula', 'receipt'];

/** A neighbour's or the usual usage stands in only where the fuel has no better, and an earlier one only if it is said to. */
export function usagesMeant({ usages, scan, sites, request }: Roles): Usage[] {
  const rankOf = ({ aside }: Usage): number => {
    const isWanted =
      aside === 'previous'
        ? request.compares
        : aside === 'elsewhere'
          ? request.wantsAll || sites.length > 1
          : aside === 'formerly' && says(scan, 'each');
    if (isWanted) return 0;
    return STAND_INS.includes(aside) ? STAND_INS.indexOf(aside) : STAND_INS.length;
  };
  return usages.filter((usage) => {
    const rank = rankOf(usage);
    if (rank === 0) return true;
    return (
      (rank < STAND_INS.length || says(scan, 'same')) &&
      !usages.some((other) => mayShareAFuel(usage, other) && rankOf(other) < rank)
    );
  });
}

interface Pair {
  one: Statement;
  main: Statement;
  roles: Roles;
}

const isOfThePast = ({ when }: Statement): boolean =>
  when !== undefined && (looksBack(when) || ('direction' in when.point && when.point.direction === 'last'));
const isASlipsPast = (statement: Statement): boolean =>
  isOfThePast(statement) && statement.when?.point.kind === 'relative' && leansOnTheBill(statement.when);
const isInAQuestion = ({ at }: Statement): boolean => isAsking(at.node.clause) || says(at.node.clause, 'supposing');
const sentenceAsks = ({ at }: Statement): boolean => says(at.node.clause.sentence, 'how-much', 'discount');

const isBracketed = ({ when, at }: Statement, { nodes }: Roles): boolean =>
  when !== undefined &&
  is(nodes[nodes.indexOf(when) - 1], 'open') &&
  at.opener === when &&
  is(nodes[at.index + 1], 'close');

/** A bill holds at least so many times its highest day. */
const LEAST_DAYS_OF_A_BILL = 5;

const inADocument: Test<Pair> = ({ roles }) => roles.request.isDocument;
const bareList: Test<Pair> = ({ roles: { request, scan } }) =>
  request.isPlain && !request.asks && !says(scan, 'usage', 'open');
const toldApart: Test<Pair> = ({
  one: {
    at: {
      node: { clause },
    },
  },
  main,
  roles,
}) =>
  says(clause, 'contrast') ||
  isPast(clause, roles.nodes) ||
  (clause.sentence !== main.at.node.clause.sentence && says(clause, 'content', 'past'));
const onlyMainIsAsked: Test<Pair> = ({ one, main }) =>
  !isInAQuestion(one) && (isInAQuestion(main) || (sentenceAsks(main) && !sentenceAsks(one)));

/** Whether `one` is only background to `main`. */
const BACKGROUND: Decisions<Pair, boolean> = [
  row('先月27㎥ 今月41㎥ 比べて', false, ({ roles }) => roles.request.compares),
  row(
    'お知らせ 2月分 ご使用量18㎥ 省エネ上手な世帯15㎥',
    true,
    inADocument,
    ({ roles }) => !says(roles.scan, 'meter-exchange'),
    ({ one, main }) => one.when === main.when && one.fuel === main.fuel && main.at.index < one.at.index,
    ({ main }) => isLabelled(main.at, 'usage') && !isLabelled(main.at, 'site'),
    ({ one }) => !isLabelled(one.at, 'usage', 'total') && isLabelled(one.at, 'site') && !one.billed,
  ),
  row(
    'お知らせ 8月分 ご使用量612kWh\n7/26 31kWh',
    true,
    inADocument,
    ({ one, main }) => one.fuel === main.fuel && main.when && (namesABill(main.when) || !dayOf(main.when)),
    ({ one: { when, at, billed } }) => when && at.opener === when && dayOf(when) && !namesABill(when) && !billed,
    ({ one, main }) => Number(one.usage?.amount) * LEAST_DAYS_OF_A_BILL < Number(main.usage?.amount),
  ),
  row('本店300㎥、北店200㎥', false, ({ one, main, roles }) => roles.sites.length > 1 && one.when === main.when),
  row('2月 30㎥ 先月は6,100円。今月42㎥', true, ({ one, main }) => !one.usage && main.usage),
  row('ガス30㎥、電気260kWh', false, ({ one, main }) => !mayShareAFuel(one, main) || (one.usage && !main.usage)),
  row('ご使用量21㎥ 前年同月23㎥', true, ({ one, main }) => isASlipsPast(one) && !isASlipsPast(main)),
  row('1月45㎥ 2月56㎥ 合計', false, ({ roles }) => roles.request.wantsAll),
  row(
    '2026年9月分 19㎥(2025年9月 23㎥)',
    true,
    ({ one, main, roles }) =>
      isBracketed(one, roles) && !isBracketed(main, roles) && main.when && main.at.index < one.at.index,
  ),
  row(
    '去年は60㎥でした。2月は45㎥。値引きは？',
    true,
    ({ one, main }) => isOfThePast(one) && !isOfThePast(main),
    not(bareList),
  ),
  row('12月は38㎥でした。1月が45㎥なら？', true, toldApart, onlyMainIsAsked),
];

export function withoutBackground(statements: readonly Statement[], roles: Roles): readonly Statement[] {
  const kept = statements.filter(
    (one) => !statements.some((main) => main !== one && decide(BACKGROUND, { one, main, roles })),
  );
  return kept.length > 0 ? kept : statements;
}
