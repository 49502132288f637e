import type { Decimal } from 'decimal.js';
import type { Verdict } from '../../../core/bill-check.js';
import { ANNUAL_VOLUME_LIMIT } from '../../../core/energy.js';
import { ZERO } from '../../../core/money.js';
import type { Month } from '../../../core/month.js';
import type { Source } from '../../../knowledge/schema/fields.js';
import { type ExplainedCheck, explained } from '../../answer/check.js';
import type { Line } from '../../answer/line.js';
import { readingMonthFor } from '../../question.js';
import type { Row } from '../table/table.js';
import { type Problem, UNKNOWN_SUPPLIER } from './entry.js';
import type { Part } from './part.js';
import { siteOf } from './rows.js';
import type { Aside } from './words.js';
import { isProblem, type Worked, type WorkedRow } from './work.js';

/** The discounts of some usages. What is not announced, or could not be read, is counted and never added as 0. */
export class Total {
  least: Decimal = ZERO;
  most: Decimal = ZERO;
  /** How many usages are in the sum. */
  known = 0;
  unannounced = 0;
  unread = 0;
  /** Whether it holds a figure with no bounds. */
  isApproximate = false;

  add(result: Worked | Problem): void {
    if (isProblem(result)) this.unread++;
    else if (result.line.discount) this.#addLine(result.line, result.line.discount);
    else this.unannounced++;
  }

  #addLine({ bounds }: Line, discount: Decimal): void {
    this.least = this.least.plus(bounds?.least ?? discount);
    this.most = this.most.plus(bounds?.most ?? discount);
    this.isApproximate ||= !bounds;
    this.known++;
  }
}

export function totalOfAll(results: readonly (Worked | Problem)[]): Total {
  const total = new Total();
  for (const result of results) total.add(result);
  return total;
}

export const totalOfRow = ({ usages }: WorkedRow): Total => totalOfAll(usages.map(({ result }) => result));

function totalIn<Key>(totals: Map<Key, Total>, key: Key): Total {
  const total = totals.get(key) ?? new Total();
  totals.set(key, total);
  return total;
}

const MONTHLY_SHARE_OF_LIMIT = ANNUAL_VOLUME_LIMIT.dividedToIntegerBy(12);

/** What a reader of the totals must also be told, by the lines that call for it. */
const CAVEATS = {
  yearAssumed: ({ line }) => line.month?.yearAssumed,
  lowVoltageAssumed: ({ isVoltageAssumed }) => isVoltageAssumed,
  notEligible: ({ line }) => line.subsidy.status === 'not-eligible',
  unknownSupplier: ({ line }) => line.supplierId === UNKNOWN_SUPPLIER,
  unconfirmed: ({ line }) => line.evidence === 'reported' && line.discount?.gt(0),
  largeVolume: ({ line }) => line.energy === 'gas' && line.usage.gte(MONTHLY_SHARE_OF_LIMIT),
} satisfies Record<string, (worked: Worked) => unknown>;

export type Caveat = keyof typeof CAVEATS;

export const caveatsOf = (worked: Worked): Caveat[] =>
  (Object.keys(CAVEATS) as Caveat[]).filter((caveat) => CAVEATS[caveat](worked));

/** Rows that are counted, and that their keeper should look at. */
export type Flag = 'hidden' | 'repeated' | 'carried';

/** The numbers of a table's rows, by what is to be said of them. */
export type Listed = Map<Aside | Flag, number[]>;

/** A sheet's rows, added up as they go by. Of the rows to list, it keeps the first `mostListed`. */
export class Summary {
  readonly total = new Total();
  readonly bySite = new Map<string, Total>();
  readonly byMonth = new Map<Month, Total>();
  readonly byPart = new Map<Part, Total>();
  readonly listed = new Map<Part, Listed>();
  readonly #bills = new Set<string>();
  readonly verdicts = new Map<Verdict, number>();
  readonly mismatches: { part: Part; row: number; check: ExplainedCheck }[] = [];
  mismatchCount = 0;
  readonly problems: { part: Part; row: Row; problem: Problem }[] = [];
  readonly caveats = new Set<Caveat>();
  readonly sources = new Set<Source>();

  constructor(readonly mostListed: number) {}

  add(row: WorkedRow, part: Part): void {
    const flags = row.aside
      ? []
      : ([row.isHidden && 'hidden', row.isCarried && 'carried', this.#isRepeat(row, part) && 'repeated'] as const);
    for (const kind of [row.aside, ...flags]) if (kind) this.#list(part, kind, row.number);
    for (const { meter, result } of row.usages) {
      this.total.add(result);
      totalIn(this.byPart, part).add(result);
      totalIn(this.bySite, siteOf(row, meter) ?? '').add(result);
      if (!isProblem(result)) this.#addWorked(result, part, row.number);
      else if (this.problems.length < this.mostListed) this.problems.push({ part, row, problem: result });
    }
  }

  #list(part: Part, kind: Aside | Flag, row: number): void {
    const listed: Listed = this.listed.get(part) ?? new Map();
    if (!listed.get(kind)?.push(row)) listed.set(kind, [row]);
    this.listed.set(part, listed);
  }

  /** Whether a row above has the same site, month and energy. It may be a second meter, or the same bill again. */
  #isRepeat({ site, usages }: WorkedRow, { place }: Part): boolean {
    const keys = usages.flatMap(({ result }) =>
      isProblem(result) ? [] : [place.sheet, place.row, site, result.line.month?.month, result.line.energy].join(),
    );
    const isRepeat = keys.some((key) => this.#bills.has(key));
    for (const key of keys) this.#bills.add(key);
    return isRepeat;
  }

  #addWorked(worked: Worked, part: Part, row: number): void {
    const { line, check } = worked;
    if (line.month) totalIn(this.byMonth, readingMonthFor(line.month)).add(worked);
    for (const caveat of caveatsOf(worked)) this.caveats.add(caveat);
    for (const source of line.sources) this.sources.add(source);
    if (!check) return;
    this.verdicts.set(check.verdict, (this.verdicts.get(check.verdict) ?? 0) + 1);
    if (check.verdict === 'matches' || check.verdict === 'cannot-check') return;
    if (this.mismatchCount++ < this.mostListed) this.mismatches.push({ part, row, check: explained(check) });
  }
}
