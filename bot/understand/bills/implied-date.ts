import { asksWhatIsLost, isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { type Node, type Point, pointsAtAMonth, type When } from '../roles/when.js';
import { says } from '../scan/token.js';
import { type Decisions, decide, row } from '../table.js';

/** Every round since summer 2024 has been this long. */
const MONTHS_OF_A_ROUND = '3';

const IMPLIED: Decisions<Roles, Point> = [
  row(
    '30㎥で補助が終わった影響はいくら？',
    { kind: 'round', direction: 'last', isItsEnd: true },
    ({ scan }) => asksWhatIsLost(scan) && !says(scan, 'supposing') && says(scan, 'past'),
  ),
  row('補助が終わるといくら増える？ 30㎥', { kind: 'round', direction: 'this', isItsEnd: true }, ({ scan }) =>
    asksWhatIsLost(scan),
  ),
  row(
    '毎月20㎥なら3か月でいくら？',
    { kind: 'round', direction: 'this' },
    ({ scan, dates }) => dates.length === 0 && says(scan, 'monthly'),
    ({ nodes }) =>
      nodes.some(
        (node) =>
          node.kind === 'number' &&
          node.unit === 'months' &&
          node.amount === MONTHS_OF_A_ROUND &&
          isAsking(node.clause),
      ),
  ),
];

/** The date of a usage in a message that names no month, where the question can be about one time only. */
export function impliedDate(usage: Node, roles: Roles): When | undefined {
  const point = roles.dates.some((when) => pointsAtAMonth(when) && (!when.role || roles.request.compares))
    ? undefined
    : decide(IMPLIED, roles);
  return point && { ...usage, kind: 'when', point };
}
