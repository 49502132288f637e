/** A calendar month as YYYY-MM, so that months sort and compare as text. */
export type Month = `${number}-${number}`;

export function monthOf(year: number, number: number): Month {
  return `${year}-${String(number).padStart(2, '0')}` as Month;
}

export function yearOf(month: Month): number {
  return Number(month.slice(0, 4));
}

export function numberOf(month: Month): number {
  return Number(month.slice(5));
}

export function monthOfDay(day: string): Month {
  return day.slice(0, 7) as Month;
}

export function addMonths(month: Month, count: number): Month {
  const index = yearOf(month) * 12 + numberOf(month) - 1 + count;
  return monthOf(Math.floor(index / 12), (index % 12) + 1);
}

export function monthsBetween(from: Month, to: Month): number {
  return (yearOf(to) - yearOf(from)) * 12 + numberOf(to) - numberOf(from);
}

/** Both ends included; empty when `last` is the earlier. */
export function monthRange(first: Month, last: Month): Month[] {
  return Array.from({ length: monthsBetween(first, last) + 1 }, (_, index) => addMonths(first, index));
}

export interface Span {
  first: Month;
  last: Month;
}

/** Groups ascending months into unbroken spans. */
export function spansOf(months: readonly Month[]): Span[] {
  const spans: Span[] = [];
  for (const month of months) {
    const open = spans.at(-1);
    if (open && monthsBetween(open.last, month) === 1) open.last = month;
    else spans.push({ first: month, last: month });
  }
  return spans;
}

/** What is used in one month is read, and normally billed, in the next. */
export function readingMonthOf(usageMonth: Month): Month {
  return addMonths(usageMonth, 1);
}

export function usageMonthOf(readingMonth: Month): Month {
  return addMonths(readingMonth, -1);
}

export function usageSpanOf({ first, last }: Span): Span {
  return { first: usageMonthOf(first), last: usageMonthOf(last) };
}
