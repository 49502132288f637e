import { distinctBy } from '../../../knowledge/distinct.js';
import { type Item, readingMonthFor } from '../../question.js';
import { isSameBill } from '../bills/timing.js';
import { fuelOfItem, keyOf } from './context.js';
import { cues, type Edit, monthsOf } from './edit.js';

const orderOf = ({ month }: Item): string => (month ? readingMonthFor(month) : '');

/** 合計は？ adds up the bills that the case has been through, unless the message says which. */
export const total: Edit = (items, turn) => {
  const { reading, earlier, previous } = turn;
  const namesItsBills = reading.months.length + reading.leftOut.length > 0 || cues(turn, 'only', 'drop');
  if (!cues(turn, 'total') || reading.compares || (namesItsBills && !cues(turn, 'add', 'too'))) return items;
  // Beside several sites or months that were asked for together, the earlier ones were only steps on the way.
  const isWholeAlready = monthsOf(previous.items).length > 1 || previous.items.some(({ site }) => site);
  const others = isWholeAlready
    ? earlier.filter(
        (item) =>
          !items.some((own) => fuelOfItem(own) === fuelOfItem(item)) &&
          items.some(({ month }) => isSameBill(month, item.month)),
      )
    : earlier;
  const all = distinctBy([...items, ...others], keyOf).map((item) => ({ ...item, billed: undefined }));
  return all.toSorted((one, other) => orderOf(one).localeCompare(orderOf(other)));
};

/** 差はいくら？ sets the last bill against the one before it. */
export const compare: Edit = (items, { reading, earlier }) => {
  if (!reading.compares || monthsOf(items).length !== 1) return items;
  const others = items.flatMap(
    (item) =>
      earlier.find((other) => fuelOfItem(other) === fuelOfItem(item) && !isSameBill(other.month, item.month)) ?? [],
  );
  return [...items, ...others];
};
