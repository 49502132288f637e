import { Decimal } from 'decimal.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import { isLabelled } from '../roles/conditions.js';
import { isMeasured } from '../roles/fuels.js';
import { isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { is, says } from '../scan/token.js';
import { type Decisions, decide, row, type Test } from '../table.js';
import { quoted } from './quoted.js';
import { contractsOf, headingsOf } from './sites.js';
import type { Placed, Statement } from './statement.js';

/** Whether only a joining word stands between the usages: 28㎥と25㎥, or 28、25、31㎥. */
export function areListed(rivals: readonly Statement[]): boolean {
  return rivals.slice(1).every(({ at: { opener, labels, nodes, index } }) => {
    const before = opener ?? nodes[index - labels.length - 2];
    return (
      before?.kind === 'number' && labels.every((label) => is(label, 'and', 'supposing', 'of', 'filler', 'compare'))
    );
  });
}

interface Rivalry {
  rivals: readonly Placed[];
  roles: Roles;
}

/** Numbers with no unit, in a text that is not understood, are no list of usages. */
const plainList: Test<Rivalry> = ({ rivals, roles }) =>
  areListed(rivals) &&
  (!says(roles.scan, 'content') || rivals.some(({ at }) => isMeasured(at.node) && !says(at.node.clause, 'content')));

const allEqual: Test<Rivalry> = ({ rivals }) => new Set(rivals.map(({ usage }) => usage?.amount)).size === 1;

const areVersions: Test<Rivalry> = ({ rivals, roles }) => {
  const labels = rivals.flatMap(({ at }) => at.labels.find((label) => is(label, 'version')) ?? []);
  return new Set(labels.map((label) => quoted(label, roles))).size > 1;
};

const isCalledTheUsage = ({ at }: Placed): boolean => isLabelled(at, 'usage');
const sumOf = (rivals: readonly Placed[]): Decimal => Decimal.sum(...rivals.map(({ usage }) => usage?.amount ?? 0));

/** The one that a document calls the total, or that is called the usage and that the others add up to. */
function totalAmong(rivals: readonly Placed[], { request }: Roles): Placed | undefined {
  const [printed, another] = rivals.filter(({ at }) => isLabelled(at, 'total'));
  const half = sumOf(rivals).dividedBy(2);
  // Beside a figure that is called the usage, a total that nothing adds up to may be the year's.
  const isTheBills = (total: Placed): boolean =>
    isCalledTheUsage(total) || !rivals.some(isCalledTheUsage) || half.eq(total.usage?.amount ?? 0);
  if (printed && !another && request.isDocument && isTheBills(printed)) return printed;
  return rivals.find(
    ({ at, usage }) => rivals.length > 2 && half.eq(usage?.amount ?? 0) && isLabelled(at, 'usage', 'total'),
  );
}

/** What several usages of one energy in one month are. */
const RIVALRIES: Decisions<Rivalry, 'sites' | 'one' | 'total' | 'sum' | 'labelled' | 'alternatives' | 'dispute'> = [
  row(
    'お知らせ。目安は30㎥。試算30㎥',
    'one',
    allEqual,
    ({ roles }) => roles.request.isDocument && roles.sites.length < 2,
  ),
  row(
    '差引使用量14㎥ 旧メータ11㎥ 使用量25㎥',
    'total',
    ({ rivals, roles }) => totalAmong(rivals, roles),
    ({ roles }) => roles.sites.length < 2,
  ),
  row(
    '旧メータ11㎥ 新メータ14㎥',
    'sum',
    ({ rivals, roles }) =>
      rivals.length === 2 && says(roles.scan, 'meter-exchange') && rivals.every(({ usage }) => usage?.amount),
  ),
  row(
    'The wife says 21 m³ but the husband says 31 m³',
    'dispute',
    ({ rivals, roles }) =>
      headingsOf(rivals, roles) && rivals.slice(0, -1).some(({ at }) => says(at.node.clause, 'contrast')),
  ),
  row(
    '電灯540kWhと動力900kWh',
    'sites',
    ({ rivals }) => rivals.every(({ at }) => is(at.labels[0], 'electricity')),
    ({ rivals }) => rivals.some(({ at }) => is(at.labels[0], 'own-plan')),
    ({ rivals }) => new Set(rivals.map(({ usage }) => usage?.amount)).size > 1,
  ),
  row(
    'お知らせ ご使用量30㎥ 省エネ目安28㎥',
    'labelled',
    ({ rivals, roles }) =>
      roles.request.isDocument &&
      rivals.filter(isCalledTheUsage).length === 1 &&
      rivals.every(({ usage }) => !usage?.readings),
  ),
  row(
    '200kWhの場合480円、400kWhの場合960円',
    'alternatives',
    ({ rivals, roles }) =>
      roles.sites.length === 0 &&
      rivals.every(
        ({ at }) =>
          is(at.next, 'supposing') && roles.quantities('money').some(({ node }) => node.clause === at.node.clause),
      ),
  ),
  row('推定35㎥ 実測53㎥', 'dispute', areVersions),
  row('梅田320㎥、難波410㎥', 'sites', ({ rivals, roles }) => headingsOf(rivals, roles)),
  row('2店舗で320㎥、410㎥', 'sites', ({ rivals, roles }) =>
    roles.quantities('sites').some(({ node }) => Number(node.amount) === rivals.length),
  ),
  row('30㎥、もう1軒は20㎥', 'sites', ({ roles }) => says(roles.scan, 'another-site')),
  row('ご使用量31㎥ 差し引き31', 'one', allEqual),
  row('前回1200 今回1230 使用量35㎥', 'dispute', ({ rivals }) =>
    rivals.some(({ usage }) => usage?.readings ?? usage?.parts),
  ),
  row(
    '動力が920kWh、電灯が640kWh、9月検針分それぞれ',
    'sites',
    ({ roles }) => says(roles.scan, 'each') && roles.dates.length === 1,
  ),
  row('30㎥と45㎥の合計', 'sites', plainList, ({ roles }) => says(roles.scan, 'total')),
  row('30㎥と45㎥の場合', 'alternatives', plainList),
];

/** The one that is labelled as this bill's, or that stands apart from the stories in which the others are told. */
function prevailing(rivals: readonly Placed[]): Placed[] | undefined {
  const isApart = ({ at: { node } }: Placed): boolean =>
    rivals.every(({ at: { node: other } }) => {
      const isElsewhere = other.clause.sentence !== node.clause.sentence || says(other.clause, 'contrast');
      return other === node || (isElsewhere && says(other.clause, 'content', 'past'));
    });
  const tests: Test<Placed>[] = [
    ({ at }) => isLabelled(at, 'total', 'current'),
    (one) => one.at.node.clause === one.when?.clause && isApart(one),
    (one) => (isAsking(one.at.node.clause) || !says(one.at.node.clause, 'content')) && isApart(one),
  ];
  return tests.map((test) => rivals.filter(test)).find(({ length }) => length === 1);
}

/** A month has one usage of each energy at each site. Undefined when the figures disagree and nothing says which stands. */
export function settled(rivals: readonly Placed[], roles: Roles): readonly Placed[] | undefined {
  if (rivals.length === 1 || rivals.some(({ usage }) => !usage)) return rivals.slice(0, 1);
  const distinct = distinctBy(rivals, ({ usage }) => usage?.amount ?? '');
  switch (decide(RIVALRIES, { rivals, roles })) {
    case 'sites': {
      const names = headingsOf(rivals, roles) ?? contractsOf(rivals, roles);
      return rivals.map((one, index) => ({ ...one, site: names?.[index] ?? String(index + 1) }));
    }
    case 'one':
      return [rivals.find(({ billed }) => billed) ?? distinct].flat();
    case 'total':
      return [totalAmong(rivals, roles) ?? []].flat();
    case 'sum':
      return rivals.slice(0, 1).map((one) => ({ ...one, usage: { at: one.at, amount: sumOf(rivals).toFixed() } }));
    case 'labelled':
      return rivals.filter(isCalledTheUsage);
    case 'alternatives':
      return distinct;
    case 'dispute':
      return undefined;
    default:
      return prevailing(distinct);
  }
}
