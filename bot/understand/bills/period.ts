import type { Month } from '../../../core/month.js';
import type { Terms } from '../../question.js';
import { beside, followedBy, inClause, labelled } from '../roles/conditions.js';
import { isMeasured } from '../roles/fuels.js';
import type { Roles } from '../roles/roles.js';
import { type Quantity, settingOf } from '../roles/setting.js';
import { dayOf, isPeriod, leansOnTheBill, numberIn, statesAYear, type When, yearIn } from '../roles/when.js';
import { is, says, type Tag } from '../scan/token.js';
import { type Decisions, decide, either, not, row } from '../table.js';
import { daysFrom, MOST_DAYS } from '../time/spans.js';
import { nearest } from '../time/years.js';

const SUPPLY_CHANGES = ['began', 'ended', 'moved'] as const;

/** Whether so many days are the length of the bill. A holiday's are not. */
const LENGTHS: Decisions<Quantity, boolean> = [
  row(
    '365日間',
    false,
    ({ node }) => !Number.isInteger(Number(node.amount)) || Number(node.amount) < 1 || Number(node.amount) > MOST_DAYS,
  ),
  row(
    '前年同月 35㎥ 32日間',
    false,
    beside(
      (other, { node }) =>
        other.kind === 'when' && other.clause === node.clause && other.start < node.start && leansOnTheBill(other),
    ),
  ),
  row('ご使用日数 33日', true, labelled('day-count', 'began', 'ended')),
  row('旅行で10日間', false, inClause('away')),
  row('30㎥ 32日間', true, not(inClause('content'))),
  row('新築で18日しか使っていない', true, followedBy('use')),
  row('検針が遅れて40日間で45㎥', true, ({ node, next }) => next?.clause === node.clause && isMeasured(next)),
  row(
    '15日間で退去した単身者は12㎥',
    true,
    inClause(...SUPPLY_CHANGES),
    beside((other, { node }) => other.clause === node.clause && isMeasured(other)),
  ),
];

/** 9/1に開栓, beside a bill of that month. */
function isDayOfChange(when: When, dates: readonly When[]): boolean {
  if (!dayOf(when) || !says(when.clause, ...SUPPLY_CHANGES)) return false;
  if (when.role !== 'event') return !when.role && !when.basis;
  return dates.some((bill) => !bill.role && numberIn(bill) === numberIn(when));
}

/** 開栓が8月30日で検針が9月13日: supply's first day counts, and the day of the last reading does not. */
export function daysBetweenEvents({ dates, nodes }: Roles, month: Month): { days: number; ends: When[] } | undefined {
  const days = dates.filter((when) => dayOf(when) && !when.to);
  if (days.length < 2) return undefined;
  const isDayOf = (when: When, tag: Tag): boolean =>
    Boolean(either(labelled(tag), followedBy(tag))(settingOf(nodes, when)));
  const first = days.find((when) => isDayOf(when, 'began') || (is(when, 'previous') && is(when, 'reading')));
  const last = days.find(
    (when) => when !== first && ((!when.role && when.basis === 'reading') || isDayOf(when, 'ended')),
  );
  if (!first || !last) return undefined;
  const dayAt = (when: When): [Month, number] => [nearest(month, numberIn(when) ?? 1), dayOf(when) ?? 1];
  const count = daysFrom(dayAt(first), dayAt(last)) - Number(is(first, 'previous'));
  const isOfAnotherYear = yearIn(first) && !statesAYear(last);
  return count >= 1 && count <= MOST_DAYS && !isOfAnotherYear && dayAt(last)[0] === month
    ? { days: count, ends: [first, last] }
    : undefined;
}

/** The length of the one bill, if it is given in days, and whether supply began or ended in its period. */
export function periodIn({ quantities, dates, nodes, usages }: Roles): {
  days?: number;
  supplyChange?: Terms['supplyChange'];
} {
  const stated = quantities('days').find((quantity) => decide(LENGTHS, quantity))?.node;
  const isFinal = usages.some(({ at: { node } }) => says(node.clause, 'ended') && says(node.clause, 'final', 'until'));
  const firstOrLast = nodes.find((node) => is(node, 'part-month'));
  const sentence = (stated ?? firstOrLast ?? dates.find((when) => isPeriod(when) || isDayOfChange(when, dates)))?.clause
    .sentence;
  if (!sentence) return isFinal ? { supplyChange: 'ended' } : {};
  // 去年入居 and 3月に入居 tell of another month.
  const isOfAnotherTime = dates.some(
    (when) =>
      when.role === 'event' && when.clause.sentence === sentence && (when.point.kind !== 'month' || !when.point.day),
  );
  const supplyChange = isOfAnotherTime ? undefined : SUPPLY_CHANGES.find((tag) => says(sentence, tag));
  return { days: stated && Number(stated.amount), supplyChange };
}
