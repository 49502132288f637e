import { distinctBy } from '../../../knowledge/distinct.js';
import { isLabelled } from '../roles/conditions.js';
import { isMeasured } from '../roles/fuels.js';
import { isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { is, says } from '../scan/token.js';
import { type Decisions, decide, row, type Test } from '../table.js';
import { contractsOf, headingsOf } from './sites.js';
import type { Placed, Statement } from './statement.js';

/** 28㎥と25㎥, and 28、25、31㎥. */
export function areListed(rivals: readonly Statement[]): boolean {
  return rivals.slice(1).every(({ at: { opener, labels, nodes, index } }) => {
    const before = opener ?? nodes[index - labels.length - 2];
    return (
      before?.kind === 'number' && labels.every((label) => is(label, 'and', 'supposing', 'of', 'filler', 'compare'))
    );
  });
}

interface Rivalry {
  figures: readonly Placed[];
  roles: Roles;
}

/** Numbers with no unit, in a text that is not understood, are no list of usages. */
const plainList: Test<Rivalry> = ({ figures, roles }) =>
  areListed(figures) &&
  (!says(roles.scan, 'content') || figures.some(({ at }) => isMeasured(at.node) && !says(at.node.clause, 'content')));

/** What several usages of one energy in one month are. */
const RIVALRIES: Decisions<Rivalry, 'sites' | 'one' | 'alternatives' | 'dispute'> = [
  row(
    '"She says 21 m³ but he says 31 m³"',
    'dispute',
    ({ figures, roles }) =>
      headingsOf(figures, roles) && figures.slice(0, -1).some(({ at }) => says(at.node.clause, 'contrast')),
  ),
  row('従量電灯820kWh、動力1,150kWh', 'sites', ({ figures }) =>
    figures.every(({ at }) => at.labels.some((label) => label.kind === 'plan' || is(label, 'own-plan'))),
  ),
  row(
    '電灯540kWhと動力900kWh',
    'sites',
    ({ figures }) => figures.every(({ at }) => is(at.labels[0], 'electricity')),
    ({ figures }) => figures.some(({ at }) => is(at.labels[0], 'own-plan')),
    ({ figures }) => new Set(figures.map(({ usage }) => usage?.amount)).size > 1,
  ),
  row('梅田320㎥、難波410㎥', 'sites', ({ figures, roles }) => headingsOf(figures, roles)),
  row('2店舗で320㎥、410㎥', 'sites', ({ figures, roles }) =>
    roles.quantities('sites').some(({ node }) => Number(node.amount) === figures.length),
  ),
  row('30㎥、もう1軒は20㎥', 'sites', ({ roles }) => says(roles.scan, 'another-site')),
  row('ご使用量31㎥ 差し引き31', 'one', ({ figures }) => new Set(figures.map(({ usage }) => usage?.amount)).size === 1),
  row('前回1200 今回1230 使用量35㎥', 'dispute', ({ figures }) =>
    figures.some(({ usage }) => usage?.readings ?? usage?.parts),
  ),
  row('動力920kWh、電灯640kWh、それぞれ', 'sites', ({ roles }) => says(roles.scan, 'each') && roles.dates.length === 1),
  row('30㎥と45㎥の合計', 'sites', plainList, ({ roles }) => says(roles.scan, 'total')),
  row('30㎥と45㎥の場合', 'alternatives', plainList),
];

/** The one that is labelled as this bill's, or that stands apart from the stories in which the others are told. */
function prevailing(figures: readonly Placed[]): Placed[] | undefined {
  const isApart = ({ at: { node } }: Placed): boolean =>
    figures.every(({ at: { node: other } }) => {
      const isElsewhere = other.clause.sentence !== node.clause.sentence || says(other.clause, 'contrast');
      return other === node || (isElsewhere && says(other.clause, 'content', 'past'));
    });
  const tests: Test<Placed>[] = [
    ({ at }) => isLabelled(at, 'total', 'current'),
    (one) => one.at.node.clause === one.when?.clause && isApart(one),
    (one) => (isAsking(one.at.node.clause) || !says(one.at.node.clause, 'content')) && isApart(one),
  ];
  return tests.map((test) => figures.filter(test)).find(({ length }) => length === 1);
}

/** A month has one usage of each energy at each site. Undefined when the figures disagree and nothing says which stands. */
export function settled(figures: readonly Placed[], roles: Roles): readonly Placed[] | undefined {
  if (figures.length === 1 || figures.some(({ usage }) => !usage)) return figures.slice(0, 1);
  const distinct = distinctBy(figures, ({ usage }) => usage?.amount ?? '');
  switch (decide(RIVALRIES, { figures, roles })) {
    case 'sites': {
      const names = headingsOf(figures, roles) ?? contractsOf(figures, roles);
      return figures.map((one, index) => ({ ...one, site: names?.[index] ?? String(index + 1) }));
    }
    case 'one':
      return [figures.find(({ billed }) => billed) ?? distinct].flat();
    case 'alternatives':
      return distinct;
    case 'dispute':
      return undefined;
    default:
      return prevailing(distinct);
  }
}
