import { Decimal } from 'decimal.js';
import { LRUCache } from 'lru-cache';
import { monthOf } from '../../core/month.js';
import { knowsSupplier } from '../../knowledge/knowledge.js';
import type { AskedMonth } from '../question.js';
import type { Situation } from '../situation.js';
import { type Field, readField, readNumber } from '../understand/field.js';

const MOST_LETTERS = 200;
const ALREADY_TIDY = /^[!-~ぁ-んァ-ヶー一-龥]{0,200}$/;

/** A cell as it is compared and shown: half-width, on one line, and without what hides in it. */
export function tidy(cell = ''): string {
  if (ALREADY_TIDY.test(cell)) return cell;
  return cell
    .slice(0, MOST_LETTERS)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Excel counts days from here. Only counts from 2020 to 2035 are taken for dates. */
const SERIAL = { zero: Date.UTC(1899, 11, 30), first: 43_831, last: 49_674, ms: 86_400_000 };
const WEEKDAY = / ?\([日月火水木金土]\)$/;
const TIME_OF_DAY = /[T ]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AP]M|Z|[+-]\d\d:?\d\d)?$/i;

/** Day and month in an order that only a figure over 12 can tell. */
function monthOfDate(one: number, other: number, year: number): string {
  if (one > 12) return monthOf(year, other);
  return other > 12 || one === other ? monthOf(year, one) : '';
}

/** What only spreadsheets write, and how a person would. An empty result is a spelling with two meanings. */
const SPELLINGS: readonly [RegExp, (...parts: string[]) => string][] = [
  // The kind of gas, as a ledger names it.
  [/^1[23]A$/i, () => '都市ガス'],
  [/^LP$/i, () => 'LPG'],
  [/^(20\d\d)(\d\d)(?:[0-3]\d)?$/, (year, month) => `${year}-${month}`],
  // Excel keeps a month as its first day, so a date is no sign of a reading.
  [/^((?:20|R|令和)\d\d?)[-/.年] ?(\d\d?)[-/.月] ?[0-3]?\d日?$/i, (year, month) => `${year}年${month}月`],
  [/^(\d\d?月)[0-3]?\d日$/, (month) => month],
  [/^([a-z]{3,9})\.? \d\d?,? (20\d\d)$/i, (month, year) => `${month} ${year}`],
  [/^([a-z]{3,9})[-/](?:20)?(\d\d)$/i, (month, year) => `${month} 20${year}`],
  [/^\d\d?[- ]([a-z]{3,9})[- ](?:20)?(\d\d)$/i, (month, year) => `${month} 20${year}`],
  [/^\d\d?-[a-z]{3}$/i, () => ''],
  [/^(\d\d?)[-/.](20\d\d)$/, (month, year) => monthOf(Number(year), Number(month))],
  [/^(\d\d?)[-/.](\d\d?)[-/.](20\d\d)$/, (one, other, year) => monthOfDate(Number(one), Number(other), Number(year))],
  [/^\d\d?([-/.])\d\d?\1\d\d?$/, () => ''],
  // As a number, October's 2026.10 loses its zero.
  [/^20\d\d\.1$/, () => ''],
  [/^(\d\d?)$/, (month) => `${month}月`],
  [
    /^(\d{5})(?:\.\d+)?$/,
    (digits) => {
      const days = Number(digits);
      return days < SERIAL.first || days > SERIAL.last
        ? ''
        : new Date(SERIAL.zero + days * SERIAL.ms).toJSON().slice(0, 7);
    },
  ],
];

/** The cell with a spreadsheet's spelling put as a message would have it. */
function respelt(cell: string): string {
  const text = tidy(cell).replace(/^'/, '').replace(TIME_OF_DAY, '').replace(WEEKDAY, '');
  for (const [pattern, respell] of SPELLINGS) {
    const match = pattern.exec(text);
    if (match) return respell(...match.slice(1));
  }
  return text;
}

/** The month of a cell that holds one and nothing else. */
export function monthIn(cell: string, situation: Situation): AskedMonth | undefined {
  const { month, hasMore } = readField(respelt(cell), situation);
  return hasMore ? undefined : month;
}

/** Also with an exponent, if no digit was rounded away: 1.02E+03 may have been 1,024. */
export function numberIn(cell: string | undefined): ReturnType<typeof readNumber> {
  const text = tidy(cell);
  const [, decimals = '', exponent] = /^\d(?:\.(\d+))?E\+?(\d\d?)$/i.exec(text) ?? [];
  if (!exponent) return readNumber(text);
  return decimals.length < Number(exponent) ? undefined : { amount: new Decimal(text) };
}

export interface CellReader {
  field(cell: string): Field;
  month(cell: string): AskedMonth | undefined;
}

const MOST_REMEMBERED = 5000;

/** A sheet says the same few things over and over, so each is read once. */
export function remembered<Value>(read: (cell: string) => Value): (cell: string) => Value {
  const known = new LRUCache<string, [Value]>({ max: MOST_REMEMBERED, memoMethod: (cell) => [read(cell)] });
  return (cell) => known.memo(cell)[0];
}

export function cellReader(situation: Situation): CellReader {
  return {
    field: remembered((cell) => {
      const field = readField(respelt(cell), situation);
      // In a sheet, words such as 本社ガス only look like a supplier's name.
      return field.supplier && !knowsSupplier(situation.knowledge, field.supplier)
        ? { ...field, supplier: undefined }
        : field;
    }),
    month: remembered((cell) => monthIn(cell, situation)),
  };
}
