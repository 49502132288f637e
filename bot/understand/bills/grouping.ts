import { distinctBy } from '../../../knowledge/distinct.js';
import { type AskedMonth, type Doubt, LIMITS, readingMonthFor } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { isFollowedBy, isLabelled, type Setting } from '../roles/beside.js';
import type { Roles } from '../roles/roles.js';
import { is, says } from '../scan/token.js';
import { energyFor, supplierFor } from './parties.js';
import { quoted } from './quoted.js';
import { isAsking } from './request.js';
import { headingOf, sitesFor } from './sites.js';
import type { Bill, Statement } from './statement.js';

type Placed = Statement & Pick<Bill, 'energy' | 'supplier' | 'site'>;

export interface Grouped {
  bills: Bill[];
  doubt?: Doubt;
}

function headingsOf(rivals: readonly Placed[], roles: Roles): string[] | undefined {
  const headings = rivals.flatMap((rival) => headingOf(rival, roles) ?? []);
  return new Set(headings).size === rivals.length ? headings : undefined;
}

function areListed(rivals: readonly Placed[]): boolean {
  return rivals.slice(1).every(({ at: { opener, labels, nodes, index } }) => {
    const isAfterAComma = !opener && nodes[index - labels.length - 2]?.kind === 'number';
    return (
      (opener?.kind === 'number' || isAfterAComma) &&
      labels.every((label) => is(label, 'and', 'supposing', 'of', 'filler', 'compare'))
    );
  });
}

/** A month has one usage of each energy at each site. Undefined when the figures disagree and nothing says which stands. */
function settled(figures: readonly Placed[], roles: Roles): Placed[] | undefined {
  const rivals = distinctBy(figures, ({ usage, billed }) => usage?.amount ?? billed ?? '');
  const numbered = (names?: string[]): Placed[] =>
    figures.map((one, index) => ({ ...one, site: names?.[index] ?? String(index + 1) }));
  if (figures.length === 1 || !figures.every(({ usage }) => usage)) return rivals.slice(0, 1);
  const headings = headingsOf(figures, roles);
  const areSites = roles.figures('sites').some(({ node }) => Number(node.amount) === figures.length);
  if (headings || areSites) return numbered(headings);
  const [only, another] = rivals;
  if (only && !another) return [{ ...only, billed: figures.find(({ billed }) => billed)?.billed }];
  if (rivals.some(({ usage }) => usage?.isDerived)) return says(roles.scan, 'another-site') ? numbered() : undefined;
  if (
    areListed(rivals) &&
    ((!says(rivals[0]?.at.node.clause ?? roles.scan, 'content') &&
      rivals.some(({ at }) => at.node.kind === 'number' && at.node.unit)) ||
      !says(roles.scan, 'content'))
  )
    return says(roles.scan, 'total') ? numbered() : rivals;
  if (says(roles.scan, 'another-site')) return numbered();

  const isApartFromStories = ({ node }: Setting): boolean =>
    rivals.every(
      ({ at }) =>
        at.node === node ||
        (says(at.node.clause, 'content', 'past') &&
          (at.node.clause.sentence !== node.clause.sentence || says(at.node.clause, 'contrast'))),
    );
  const tests = [
    ({ at }: Placed) => isLabelled(at, 'total', 'current'),
    ({ at, when }: Placed) => at.node.clause === when?.clause && isApartFromStories(at),
    ({ at }: Placed) => (isAsking(at.node.clause) || !says(at.node.clause, 'content')) && isApartFromStories(at),
  ];
  return tests.map((test) => rivals.filter(test)).find(({ length }) => length === 1);
}

/** 3か月で合計90㎥ does not say how much fell in each month. */
function isSumOverMonths({ at }: Placed): boolean {
  const isOfALength = at.opener?.kind === 'number' && at.opener.unit === 'months';
  const isATotal =
    isLabelled(at, 'total') ||
    isOfALength ||
    (isFollowedBy(at, 'total') &&
      at.next?.isLatin === true &&
      at.nodes[at.index + 1] === at.next &&
      !is(at.nodes[at.index + 2], 'discount', 'question'));
  return (
    isATotal &&
    !isLabelled(at, 'monthly', 'each') &&
    !isFollowedBy(at, 'monthly', 'each') &&
    !is(at.labels[0], 'topic', 'supposing')
  );
}

const billOf = ({ fuel, energy, supplier, site, usage, billed, time }: Placed, month: AskedMonth | undefined): Bill => {
  const isOneBill = (time?.months.length ?? 0) <= 1;
  return {
    month,
    fuel,
    energy,
    supplier,
    site,
    usage: usage?.amount,
    billed: isOneBill ? billed : undefined,
    days: isOneBill ? time?.days : undefined,
  };
};

/** One usage serves every month; as many usages as months pair off; any other count is asked about. */
function billsOfGroup(group: readonly Placed[], roles: Roles): Grouped {
  const [first] = group;
  if (!first) return { bills: [] };
  const months = first.time?.months.length ? first.time.months : [undefined];
  const doubted = (cause: Doubt['cause']): Grouped => ({
    bills: months.map((month) => ({ ...billOf(first, month), usage: undefined })),
    doubt: { cause, words: group.slice(0, 10).map(({ at }) => quoted(at.node, roles)) },
  });
  const unclear = group.find(({ usage }) => usage?.doubt)?.usage?.doubt;
  if (unclear) return doubted(unclear);
  if (months.length > 1 && group.length === months.length && !headingsOf(group, roles))
    return { bills: group.map((one, index) => billOf(one, months[index])) };
  if (months.length > 1 && (group.length > 1 ? areListed(group) : isSumOverMonths(first)))
    return doubted('usage-of-several-months');
  const kept = settled(group, roles);
  return kept
    ? { bills: months.flatMap((month) => kept.map((one) => billOf(one, month))) }
    : doubted('usages-disagree');
}

/** 3店舗で各400㎥ is three bills. */
function repeatedBySite(bills: readonly Bill[], { figures, scan }: Roles): Bill[] {
  const count = Number(figures('sites').find(({ node }) => Number(node.amount) > 1)?.node.amount);
  if (!Number.isInteger(count) || !says(scan, 'each', 'per-unit', 'same') || bills.some(({ site }) => site))
    return [...bills];
  if (count * bills.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  return bills.flatMap((bill) => Array.from({ length: count }, (_, index) => ({ ...bill, site: String(index + 1) })));
}

/** A bill for each site, energy and month. A month that is named by itself overrides its share of a stretch. */
export function grouped(statements: readonly Statement[], roles: Roles): Grouped {
  const sites = sitesFor(statements, roles);
  const hasSites = new Set(sites).size > 1;
  let doubt: Doubt | undefined;
  const groups = new Map<string, Placed[]>();
  statements.forEach((statement, index) => {
    const { energy, isInDoubt } = energyFor(statement, statements, roles);
    if (isInDoubt)
      doubt = {
        cause: 'energy-unclear',
        words: roles.contract.energies
          .filter((named) => named.energy)
          .slice(0, 10)
          .map(({ at }) => quoted(at.node, roles)),
      };
    const placed = {
      ...statement,
      energy,
      supplier: supplierFor(statement, statements, roles),
      site: hasSites ? (sites[index] ?? String(index + 1)) : undefined,
    };
    const key = [
      statement.time?.months.map(readingMonthFor),
      statement.fuel,
      energy,
      placed.supplier,
      placed.site,
    ].join();
    groups.set(key, [...(groups.get(key) ?? []), placed]);
  });

  const parts = [...groups.values()].map((group) => ({
    length: group[0]?.time?.months.length ?? 0,
    ...billsOfGroup(group, roles),
  }));
  const keyOf = ({ month, fuel, energy, site }: Bill): string =>
    [month && readingMonthFor(month), fuel, energy, site].join();
  const single = new Map(
    parts
      .filter(({ length }) => length === 1)
      .flatMap(({ bills }) => bills.map((bill) => [keyOf(bill), bill] as const)),
  );
  const bills = [
    ...new Set(
      parts.flatMap(({ length, bills }) => (length > 1 ? bills.map((bill) => single.get(keyOf(bill)) ?? bill) : bills)),
    ),
  ];
  return { bills: repeatedBySite(bills, roles), doubt: parts.find((part) => part.doubt)?.doubt ?? doubt };
}
