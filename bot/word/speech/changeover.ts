import { type FactOf, isCovered } from '../calendar/status.js';
import { readingSaid, withoutDiscount } from './calendar.js';
import type { Speech, Voice } from './voice.js';

/** A first or final bill counts as the reading of its own month or of the next, and which is the supplier's to say. */
export function changeover({ months, outlook, run }: FactOf<'changeover'>, voice: Voice): Speech {
  const { customer } = voice;
  const [covered, lacking] = [months.find(isCovered), months.find((month) => !isCovered(month))];
  if (!covered) return withoutDiscount(months.slice(0, 1), outlook, voice);
  if (!lacking)
    return [run && customer.billIsCovered(voice.terms.month(covered.month.month), readingSaid(run.last, voice))];
  return [customer.billDepends(readingSaid(covered.month.month, voice), readingSaid(lacking.month.month, voice))];
}
