import { type CellObject, SSF } from '@e965/xlsx';
import { Decimal } from 'decimal.js';
import * as z from 'zod';
import type { CellFacts } from './table.js';

const EXCEL_DIGITS = 15;
const DAYS_FROM_1900_TO_1904 = 1462;
const FIGURE = /\d[\d,]*(?:\.\d+)?/;
const NOT_A_DATE_CODE = /"[^"]*"|\[[^\]]*\]|\\.|;.*|General/gi;
/** What a format may add that says which kind of month it is. */
const KIND_OF_MONTH = /[使利]用|検針|請求/;

const dateSchema = z.object({ y: z.number(), m: z.number(), d: z.number(), H: z.number(), M: z.number() });
const twoDigits = (number: number): string => String(number).padStart(2, '0');

type Shown = Pick<CellFacts, 'withoutYear'> & { text: string };

/** Spelt one way, whatever order the format gives to the day and the month. */
function dateText(days: number, format: string, shown: string): Shown {
  const codes = format.replace(NOT_A_DATE_CODE, '');
  const date = dateSchema.safeParse(SSF.parse_date_code(days)).data;
  if (!date || !/m/i.test(codes.replace(/h+:?m+|m+:?s+/gi, ''))) return { text: shown };
  const { y, m, d, H, M } = date;
  const [kind] = KIND_OF_MONTH.exec(format) ?? [];
  const hasDay = /d/i.test(codes);
  const inYear = `${m}月${hasDay ? `${d}日` : ''}${kind ? `${kind}分` : ''}`;
  const time = /h/i.test(codes) ? ` ${H}:${twoDigits(M)}` : '';
  const text = kind ? `${y}年${inYear}` : `${y}-${twoDigits(m)}${hasDay ? `-${twoDigits(d)}${time}` : ''}`;
  return /[ye]/i.test(codes) ? { text } : { text, withoutYear: inYear + time };
}

/** With the words that its format adds, such as 月 or kWh, and with every digit that the format rounds away. */
function numberText(value: number, format: string, shown: string): string {
  const exact = new Decimal(value).toSignificantDigits(EXCEL_DIGITS);
  if (/%/.test(format.replace(/"[^"]*"/g, ''))) return `${exact.times(100).toFixed()}%`;
  const figure = Number(FIGURE.exec(shown)?.[0].replaceAll(',', ''));
  if (format === 'General' || value < 0 || !(Math.abs(figure - value) < 1)) return exact.toFixed();
  return figure === value ? shown.trim() : shown.trim().replace(FIGURE, exact.toFixed());
}

const REFERENCE = /\$?([A-Z]{1,3})\$?\d+/g;
const ADDITION = /^(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|[#\d+,:;() ])+$/;

function formulaKind(formula: string, column: string): CellFacts['formula'] {
  if (formula.includes('!')) return 'other-sheet';
  const columns = [...formula.matchAll(REFERENCE)].map(([, letters]) => letters);
  const addsUp = /^SUMIFS?\(/.test(formula) ? columns.includes(column) : columns.every((one) => one === column);
  const isAddition = /^SUMIFS?\(/.test(formula) || ADDITION.test(formula.replace(REFERENCE, '#'));
  return isAddition && addsUp && columns.length > 1 ? 'sum' : undefined;
}

/** Japanese Excel's built-in date formats have numbers that the library leaves unnamed, or takes for Chinese. */
function formatOf({ z: format, w: shown = '' }: CellObject): string {
  if (format === undefined) return /^\d+\/\d+\/\d+$/.test(shown) ? 'yyyy/m/d' : 'General';
  return String(format).includes('上午/下午') ? 'm"月"d"日"' : String(format);
}

/** A cell as Excel shows it. A formula that was saved without its result shows as the formula. */
export function readCell(
  cell: CellObject,
  column: string,
  countsFrom1904: boolean,
): { text: string; facts?: CellFacts } {
  const { t: type, v: value, w: shown = '', f } = cell;
  const formula = f === undefined ? undefined : formulaKind(f, column);
  if (type === 'e') return { text: shown || '#VALUE!' };
  if (type === 'z' || value === undefined) return { text: f ? `=${f}` : '', facts: formula && { formula } };
  if (typeof value !== 'number') return { text: String(value) };
  if (!Number.isFinite(value)) return { text: '#NUM!' };
  const format = formatOf(cell);
  if (!SSF.is_date(format)) {
    return { text: numberText(value, format, shown), facts: { formula, number: { value, format } } };
  }
  const days = value + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
  const { text, withoutYear } = dateText(days, format, shown);
  return { text, facts: { withoutYear, number: { value: days, format } } };
}
