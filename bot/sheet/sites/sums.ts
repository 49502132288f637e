import type { Decimal } from 'decimal.js';
import { ZERO } from '../../../core/money.js';

// A total is told by its figures, because its label may be anything.

export interface Figures {
  /** One for each column of usage. */
  amounts: readonly Decimal[];
  /** What the row is of, such as its month and its fuel. A total leaves out what it sums over. */
  facets: readonly [string, string];
  /** Its site, or what stands in that place. */
  name: string;
  /** Rows with one label are all totals, or none is. */
  label: string;
  /** Its label or its formula says that it is a total. */
  isTotal: boolean;
}

const keyOf = (amounts: readonly Decimal[]): string => amounts.join();

/** The running sum of the rows that are of one kind. */
class Run {
  #sums: readonly Decimal[] = [];
  #count = 0;
  /** How many rows there were at each sum so far. */
  readonly #counts = new Map<string, number>();
  /** The counts at which a group began: the top, and after each total. */
  readonly #starts = new Set([0]);

  #lastTotal = '';

  add(amounts: readonly Decimal[]): void {
    this.#counts.set(keyOf(amounts.map((_, at) => this.#sums[at] ?? ZERO)), this.#count++);
    this.#sums = amounts.map((amount, at) => amount.plus(this.#sums[at] ?? ZERO));
  }

  close({ name }: Figures): void {
    this.#lastTotal = name;
    this.#starts.add(this.#count);
  }

  /** One figure equals some rows above it too often by chance, so it must sum a whole group. */
  isSummedBy({ amounts, name }: Figures): boolean {
    const start = this.#counts.get(keyOf(amounts.map((amount, at) => (this.#sums[at] ?? ZERO).minus(amount))));
    if (start === undefined) return false;
    // A group of one has its subtotal too, named as the last was: 関西エリア, then 関東エリア.
    if (this.#count - start === 1)
      return start > 0 && this.#starts.has(start) && name.slice(-2) === this.#lastTotal.slice(-2);
    return this.#starts.has(start) || amounts.filter((amount) => !amount.isZero()).length > 1;
  }
}

function summingThoseBefore(rows: readonly Figures[]): Figures[] {
  const runs = new Map<string, Run>();
  const runOf = (one: string, other: string): Run => {
    const run = runs.get(`${one}\t${other}`) ?? new Run();
    runs.set(`${one}\t${other}`, run);
    return run;
  };
  // A run that leaves a facet out is kept only if some row does.
  const lacks = [0, 1].map((at) => rows.some(({ facets }) => !facets[at]));
  return rows.filter((row) => {
    const { amounts, facets, isTotal } = row;
    if (amounts.every((amount) => amount.isZero())) return false;
    const [ones = [], others = []] = facets.map((facet, at) => (facet && lacks[at] ? [facet, ''] : [facet]));
    const itsRuns = ones.flatMap((one) => others.map((other) => runOf(one, other)));
    const isSum = !isTotal && runOf(...facets).isSummedBy(row);
    for (const run of itsRuns) {
      if (isTotal || isSum) run.close(row);
      else run.add(amounts);
    }
    return isSum;
  });
}

function countsByLabel(rows: readonly Figures[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { label } of rows) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

/** The rows that sum two or more above or below them. A site that does so in one month of many does so by chance. */
export function sumsAmong<Row extends Figures>(rows: readonly Row[]): Set<Figures> {
  const all = countsByLabel(rows);
  const confirmed = (found: readonly Figures[]): Figures[] => {
    const counts = countsByLabel(found);
    return found.filter(({ label }) => !label || 2 * (counts.get(label) ?? 0) > (all.get(label) ?? 0));
  };
  const below = new Set(confirmed(summingThoseBefore(rows)));
  const others = rows.filter((row) => !below.has(row) && !row.isTotal);
  return new Set([...below, ...confirmed(summingThoseBefore(others.toReversed()))]);
}
