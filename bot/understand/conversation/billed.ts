import type { Item } from '../../question.js';
import { isSameBill, type StatedBill } from '../bills/statement.js';
import { fuelOfItem, holdsMonth, mayBeOf } from './context.js';
import { corrects, type Edit } from './edit.js';

const fits = (item: Item, { fuel, month }: StatedBill): boolean =>
  (!fuel || mayBeOf(fuel, item)) && (!month || isSameBill(month, item.month));

/** A billed amount and a period's length belong to one bill: they outlive a correction, but not a "what if". */
export const setBilled: Edit = (items, turn) => {
  const { parsed, previous } = turn;
  return items.map((item, index) => {
    const stated = parsed.bills.find(
      (bill) =>
        fits(item, bill) &&
        (bill.usage ? bill.usage === item.usage : items.filter((other) => fits(other, bill)).length === 1),
    );
    const isOtherMonth = previous.items.every(({ month }) => month) && !holdsMonth(previous.items, item.month);
    const isOtherUsage = previous.items.every(({ usage }) => usage && usage !== item.usage);
    const before = items.length === previous.items.length ? previous.items[index] : item;
    const isTheSameBill =
      before && mayBeOf(fuelOfItem(item), before) && (corrects(turn) || !(isOtherMonth || isOtherUsage));
    return {
      ...item,
      billed: stated?.billed ?? (isTheSameBill ? before.billed : undefined),
      days: stated?.days ?? parsed.days ?? (isOtherMonth ? undefined : item.days),
    };
  });
};
