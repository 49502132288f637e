import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';

const STALE_AFTER_DAYS = 31;

/** Whether the monthly look for a new round is overdue. */
export function isStale(checkedOn: string, today: string): boolean {
  return differenceInCalendarDays(new Date(today), new Date(checkedOn)) > STALE_AFTER_DAYS;
}
