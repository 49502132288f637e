import { type AskedMonth, type Doubt, readingMonthFor } from '../../question.js';
import { beforeEnglish, called, followedBy, justBefore, labelled } from '../roles/conditions.js';
import { isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import type { Setting } from '../roles/setting.js';
import { is, says } from '../scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from '../table.js';
import { energyFor, supplierFor } from './parties.js';
import { allQuoted } from './quoted.js';
import { areListed, settled } from './rivals.js';
import { headingsOf, listedSites, repeatedAt, siteCount, sitesFor } from './sites.js';
import type { Placed, StatedBill, Timed } from './statement.js';

export interface Grouped {
  bills: StatedBill[];
  doubt?: Doubt;
}

function runsOnFromItsMonths({ nodes, index, node }: Setting): boolean {
  const [months, particle] = [nodes[index - 2], nodes[index - 1]];
  return months?.kind === 'when' && months.point.kind === 'month' && is(particle, 'filler') && !node.isSpaced;
}

/** Whether a usage is the sum of several months, which does not say how much fell in each. */
const SUMS: Decisions<Setting, boolean> = [
  row(
    '1〜3月の合計 毎月30㎥',
    false,
    either(labelled('monthly', 'each'), followedBy('monthly', 'each'), called('supposing')),
  ),
  row('1〜3月の合計は 30㎥, but not 合計は90㎥', false, called('topic'), ({ node }) => node.isSpaced),
  row('1〜3月 合計90㎥', true, labelled('total')),
  row('1〜3月 3か月で90㎥', true, ({ opener }) => opener?.kind === 'number' && opener.unit === 'months'),
  row('1月と2月で70㎥', true, runsOnFromItsMonths, not(followedBy('supposing'))),
  row(
    'January to March, 90 m³ in total',
    true,
    justBefore('total'),
    beforeEnglish,
    ({ nodes, index }) => !is(nodes[index + 2], 'discount', 'question'),
  ),
];

const MONTHS_OF_A_SEASON = 4;

type Spread = Placed & { roles: Roles };

const saidOfEach: Test<Spread> = ({ at }) => says(at.node.clause.sentence, 'monthly', 'each', 'same', 'usual');

/** Whether one usage serves each of its date's months. In a longer text, that has to be said or asked for. */
const SPREADS: Decisions<Spread, boolean> = [
  row(
    'お知らせ 2025年1月〜12月 月平均34㎥',
    false,
    ({ roles }) => roles.request.isDocument,
    ({ time }) => time.months.length > MONTHS_OF_A_SEASON,
  ),
  row('冬は暖房で毎月40㎥', true, saidOfEach),
  row('1〜3月 30㎥', true, ({ roles: { request } }) => request.isPlain && !request.isPasted),
  row(
    '寒がりの方。この冬は40㎥で値引きはいくら？',
    true,
    ({ when }) => when && (isAsking(when.clause) || says(when.clause.sentence, 'how-much', 'total', 'compare')),
    ({ roles }) => !roles.request.isDocument,
  ),
];

function billOf(
  { fuel, energy, supplier, site, usage, billed, time }: Placed,
  month: AskedMonth | undefined,
): StatedBill {
  const isOneBill = time.months.length <= 1;
  return {
    month,
    fuel,
    energy,
    supplier,
    site,
    usage: usage?.amount,
    billed: isOneBill ? billed?.amount : undefined,
    days: isOneBill ? time.days : undefined,
  };
}

/** One usage serves every month; as many usages as months pair off; any other count is asked about. */
function billsOf(group: readonly [Placed, ...Placed[]], roles: Roles): Grouped {
  const [first] = group;
  const months = first.time.months.length > 0 ? first.time.months : [undefined];
  const doubted = (cause: Doubt['cause']): Grouped => ({
    bills: months.map((month) => billOf({ ...first, usage: undefined }, month)),
    doubt: { cause, words: allQuoted(group, roles) },
  });
  const unclear = group.find(({ usage }) => usage?.doubt)?.usage?.doubt;
  if (unclear) return doubted(unclear);
  if (months.length > 1) {
    if (group.length === months.length && !headingsOf(group, roles))
      return { bills: group.map((one, index) => billOf(one, months[index])) };
    if (group.length > 1 ? areListed(group) : !roles.request.compares && decide(SUMS, first.at))
      return doubted('usage-of-several-months');
    if (group.length === 1 && first.usage && !decide(SPREADS, { ...first, roles }))
      return doubted('usage-of-several-months');
  }
  const kept = settled(group, roles);
  return kept
    ? { bills: months.flatMap((month) => kept.map((one) => billOf(one, month))) }
    : doubted('usages-disagree');
}

/** この冬 毎月40㎥、2月は60㎥: a month that is named by itself takes the place of its share of a stretch. */
function withExceptions(lists: readonly StatedBill[][], isOneMonth: readonly boolean[]): StatedBill[] {
  if (lists.length === 1) return lists.flat();
  const keyOf = ({ month, fuel, energy, site }: StatedBill): string =>
    [month && readingMonthFor(month), fuel, energy, site].join();
  const exceptions = new Map(
    lists.flatMap((bills, at) => (isOneMonth[at] ? bills.map((bill) => [keyOf(bill), bill] as const) : [])),
  );
  return [
    ...new Set(
      lists.flatMap((bills, at) => (isOneMonth[at] ? bills : bills.map((bill) => exceptions.get(keyOf(bill)) ?? bill))),
    ),
  ];
}

/** 3店舗で各400㎥ is three bills, and A店とB店で各400㎥ two. */
function forEachSite(bills: StatedBill[], roles: Roles): StatedBill[] {
  const count = siteCount(roles);
  const isOfEach = roles.usages.some(({ at }) => says(at.node.clause.sentence, 'each', 'per-unit', 'same'));
  if (!isOfEach || bills.some(({ site }) => site)) return bills;
  const names = listedSites(roles);
  if (names.length > 1) return bills.flatMap((bill) => names.map((site) => ({ ...bill, site })));
  return count ? repeatedAt(count, bills) : bills;
}

/** A bill for each site, energy and month. */
export function grouped(statements: readonly Timed[], roles: Roles): Grouped {
  const sites = sitesFor(statements, roles);
  const hasSites = new Set(sites).size > 1;
  const groups = new Map<string, [Placed, ...Placed[]]>();
  let doubt: Doubt | undefined;
  statements.forEach((statement, index) => {
    const { at, fuel, usage, billed, when, time } = statement;
    const { energy, isInDoubt } = energyFor(statement, statements, roles);
    if (isInDoubt)
      doubt = {
        cause: 'energy-unclear',
        words: allQuoted(
          roles.contract.energies.filter((named) => named.energy),
          roles,
        ),
      };
    const supplier = supplierFor(statement, statements, roles);
    const site = hasSites ? (sites[index] ?? String(index + 1)) : undefined;
    const key = [time.months.map(readingMonthFor), fuel, energy, supplier, site].join();
    const placed = { at, fuel, usage, billed, when, time, energy, supplier, site };
    groups.set(key, groups.has(key) ? [...(groups.get(key) as [Placed]), placed] : [placed]);
  });

  const parts = [...groups.values()].map((group) => billsOf(group, roles));
  const isOneMonth = [...groups.values()].map(([{ time }]) => time.months.length <= 1);
  const bills = withExceptions(
    parts.map((part) => part.bills),
    isOneMonth,
  );
  return { bills: forEachSite(bills, roles), doubt: parts.find((part) => part.doubt)?.doubt ?? doubt };
}
