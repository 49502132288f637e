import type { Terms } from '../../question.js';
import { isLabelled } from '../roles/beside.js';
import type { Roles } from '../roles/roles.js';
import { isPeriod } from '../roles/when.js';
import { says } from '../scan/token.js';
import { leansOnTheBill } from './dating.js';

const MOST_DAYS = 70;

/** The length of the one bill, if it is given in days, and whether supply began or ended in it. A holiday's days are not it. */
export function periodIn({ figures, dates, usages }: Roles): { days?: number; supplyChange?: Terms['supplyChange'] } {
  const stated = figures('days').find((figure) => {
    const { clause, amount } = figure.node;
    const isOfAnotherMonth = dates.some(
      (when) => when.clause === clause && leansOnTheBill(when) && when.start < figure.node.start,
    );
    const isOfTheBill =
      isLabelled(figure, 'day-count', 'began', 'ended') ||
      !says(clause, 'content') ||
      (says(clause, 'began', 'ended') && usages.some(({ at }) => at.node.clause === clause));
    return (
      isOfTheBill &&
      !isOfAnotherMonth &&
      Number.isInteger(Number(amount)) &&
      Number(amount) >= 1 &&
      Number(amount) <= MOST_DAYS
    );
  });
  const sentence = (stated?.node ?? dates.find(isPeriod))?.clause.sentence;
  const isDatedOtherwise = dates.some(
    (when) => when.role === 'event' && when.clause.sentence === sentence && when.point.kind !== 'month',
  );
  const supplyChange =
    sentence && !isDatedOtherwise ? (['began', 'ended'] as const).find((tag) => says(sentence, tag)) : undefined;
  return { days: stated && Number(stated.node.amount), supplyChange };
}
