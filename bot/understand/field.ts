import { Decimal } from 'decimal.js';
import type { Energy, Fuel } from '../../core/energy.js';
import { monthOfDay } from '../../core/month.js';
import type { AskedMonth, Basis } from '../question.js';
import type { Situation } from '../situation.js';
import { InvalidInput } from './invalid.js';
import { ofKind } from './mention.js';
import { normalise } from './normalise.js';
import { read } from './read.js';
import { valuesOf } from './values.js';

/** What one field of a form, or one cell or heading of a sheet, says. */
export interface Field {
  /** Its one month. With no year given, `yearAssumed` is set. */
  month?: AskedMonth;
  /** A year with no month of its own. */
  year?: { year: number; isFiscal: boolean };
  /** A kind of month with no month of its own, as in the heading 使用月. */
  basis?: Basis;
  /** Its one number, which may be negative. */
  amount?: Decimal;
  /** From a unit or a word. */
  fuel?: Fuel;
  energy?: Energy;
  supplier?: string;
  /** Whether it holds words or figures besides. */
  hasMore: boolean;
}

/** Reads a field as a message is read. One that cannot be right, such as 13月, has only `hasMore`. */
export function readField(text: string, { knowledge, today }: Situation): Field {
  const scan = read(text.slice(0, 200), knowledge);
  const numbers = ofKind(scan, 'quantity', 'bill');
  const [year] = ofKind(scan, 'year');
  try {
    const clock = { thisMonth: monthOfDay(today), calendar: knowledge.calendar, tense: 'none' } as const;
    const mentions = scan.mentions.filter(({ kind }) => kind !== 'quantity');
    const { months, energies, supplier, isTerse, time } = valuesOf({ ...scan, mentions }, clock);
    return {
      month: months.length === 1 ? months[0] : undefined,
      year: year && months.length === 0 ? { year: year.year, isFiscal: year.isFiscal === true } : undefined,
      basis: time.looseBasis,
      amount: numbers[0] && numbers.length === 1 ? new Decimal(numbers[0].amount) : undefined,
      fuel: ofKind(scan, 'quantity')[0]?.fuel ?? energies[0]?.fuel,
      energy: energies.find(({ energy }) => energy)?.energy,
      supplier,
      hasMore: !isTerse || numbers.length > 1 || months.length > 1,
    };
  } catch (error) {
    if (error instanceof InvalidInput) return { hasMore: true };
    throw error;
  }
}

/** A field that must be a number: full-width, with commas, in kanji, or with ¥ or a unit. A year's digits are one too. */
export function readNumber(text: string): { amount: Decimal; unit?: Fuel | 'yen' | 'percent' } | undefined {
  const { number, unit, yen } =
    /^(?<yen>[¥\\] ?)?(?<number>[-▲△]?\d{1,15}(?:\.\d+)?) ?(?<unit>(?:円|yen)(?:\/(?:㎥|kWh))?|㎥|kWh?|%)?$/.exec(
      normalise(text),
    )?.groups ?? {};
  if (!number) return undefined;
  const amount = new Decimal(number.replace(/[▲△]/, '-'));
  if (yen || /円|yen/.test(unit ?? '')) return { amount, unit: 'yen' };
  return { amount, unit: unit ? (({ '㎥': 'gas', '%': 'percent' } as const)[unit] ?? 'electricity') : undefined };
}
