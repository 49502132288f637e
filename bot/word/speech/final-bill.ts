import { type FactOf, isCovered } from '../calendar/status.js';
import { readingSaid, withoutDiscount } from './calendar.js';
import type { Speech, Voice } from './voice.js';

/** A final bill counts as the reading of its own month or of the next, and which is the supplier's to say. */
export function finalBill({ months, outlook }: FactOf<'final-bill'>, voice: Voice): Speech {
  const { customer } = voice;
  const [covered, lacking] = [months.find(isCovered), months.find((month) => !isCovered(month))];
  if (!covered) return withoutDiscount(months.slice(0, 1), outlook, voice);
  if (!lacking) return [customer.finalBillIsCovered];
  return [customer.finalBillDepends(readingSaid(covered.month.month, voice), readingSaid(lacking.month.month, voice))];
}
