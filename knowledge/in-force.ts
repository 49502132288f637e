import type { Month } from '../core/month.js';

/** Of entries keyed by their first month, in order, the one that covers `month`. */
export function inForce<Entry extends object>(
  entries: ReadonlyMap<Month, Entry & { lastMonth?: Month }>,
  month: Month,
): Entry | undefined {
  let latest: (Entry & { lastMonth?: Month }) | undefined;
  for (const [first, entry] of entries) if (first <= month) latest = entry;
  return latest?.lastMonth && latest.lastMonth < month ? undefined : latest;
}
