import { distinctBy } from '../../../knowledge/distinct.js';
import type { Item } from '../../question.js';
import { inOrderOfTime } from '../bills/comparison.js';
import { isSameBill, monthsOf } from '../bills/statement.js';
import { fuelOfItem, holdsMonth, keyOf } from './context.js';
import { compares, cues, type Edit, givesAMonth } from './edit.js';

/** 合計は？ adds up the bills that the case has been through, unless the message says which. */
export const total: Edit = (items, turn) => {
  const { parsed, earlier, previous } = turn;
  const namesItsBills = givesAMonth(turn) || parsed.leftOut.length > 0 || cues(turn, 'only', 'drop');
  if (!cues(turn, 'total') || compares(turn) || (namesItsBills && !cues(turn, 'add', 'too'))) return items;
  // Beside several sites or months that were asked for together, the earlier ones were only steps on the way.
  const isWholeAlready = monthsOf(previous.items).length > 1 || previous.items.some(({ site }) => site);
  const isItsOtherFuel = (item: Item): boolean =>
    holdsMonth(items, item.month) && items.every((own) => fuelOfItem(own) !== fuelOfItem(item));
  const all = distinctBy([...items, ...(isWholeAlready ? earlier.filter(isItsOtherFuel) : earlier)], keyOf);
  return inOrderOfTime(all.map((item) => ({ ...item, billed: undefined })));
};

/** 差はいくら？ sets the last bill against the one before it. */
export const compare: Edit = (items, turn) => {
  if (!compares(turn) || monthsOf(items).length !== 1) return items;
  const before = (item: Item): Item | undefined =>
    turn.earlier.find((other) => fuelOfItem(other) === fuelOfItem(item) && !isSameBill(other.month, item.month));
  return [...items, ...items.flatMap((item) => before(item) ?? [])];
};
