import { Decimal } from 'decimal.js';
import type { Energy, Fuel } from '../../core/energy.js';
import type { AskedMonth, Basis } from '../question.js';
import type { Situation } from '../situation.js';
import { InvalidInput } from './invalid.js';
import { contractOf } from './roles/contract.js';
import { withDates } from './roles/dates/dates.js';
import { fuelOfNode } from './roles/fuels.js';
import { looseBasis } from './roles/roles.js';
import { normalise } from './scan/normalise.js';
import { numberAt } from './scan/numbers.js';
import { scan } from './scan/scan.js';
import { says } from './scan/token.js';
import { clockAt } from './time/clock.js';
import { timeOf } from './time/time.js';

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
  bulkSupply?: boolean;
  forPowerGeneration?: boolean;
  /** Whether it holds words or figures besides. */
  hasMore: boolean;
}

const LONGEST_FIELD = 200;

function fieldOf(text: string, situation: Situation): Field {
  const scanned = scan(text.slice(0, LONGEST_FIELD), situation.knowledge);
  const nodes = withDates(scanned);
  const { energies, suppliers, terms } = contractOf(nodes, () => [], scanned.text);
  const dates = nodes.filter((node) => node.kind === 'when');
  const year = dates.map(({ point }) => (point.kind === 'year' && !point.part ? point.year : undefined)).find(Boolean);
  const months = dates.flatMap((when) =>
    when.point.kind === 'year' && !when.point.part ? [] : timeOf(when, clockAt(situation)).months,
  );
  const [number, another] = nodes.filter((node) => node.kind === 'number');
  return {
    month: months.length === 1 ? months[0] : undefined,
    year:
      year && 'year' in year && months.length === 0 ? { year: year.year, isFiscal: year.isFiscal === true } : undefined,
    basis: looseBasis(nodes) ?? (year && dates[0]?.basis),
    amount: number && !another ? new Decimal(number.amount) : undefined,
    fuel: fuelOfNode(number) ?? energies[0]?.fuel,
    energy: energies.find(({ energy }) => energy)?.energy,
    supplier: suppliers[0]?.id,
    bulkSupply: terms.bulkSupply,
    forPowerGeneration: terms.forPowerGeneration,
    hasMore: says(scanned, 'content') || another !== undefined || months.length > 1,
  };
}

/** Reads a field as a message is read. One that cannot be right, such as 13月, has only `hasMore`. */
export function readField(text: string, situation: Situation): Field {
  try {
    return fieldOf(text, situation);
  } catch (error) {
    if (error instanceof InvalidInput) return { hasMore: true };
    throw error;
  }
}

const UNIT_OF = {
  m3: 'gas',
  m2: 'gas',
  kwh: 'electricity',
  kw: 'electricity',
  yen: 'yen',
  'yen-a-unit': 'yen',
  percent: 'percent',
} as const;

/** A field that must be a number: full-width, with commas, in kanji, or with ¥ or a unit. A year's digits are one too. */
export function readNumber(text: string): { amount: Decimal; unit?: Fuel | 'yen' | 'percent' } | undefined {
  if (/^\d{1,15}(?:\.\d+)?$/.test(text)) return { amount: new Decimal(text) };
  const plain = normalise(text.slice(0, LONGEST_FIELD)).toLowerCase();
  const found = numberAt(plain, 0);
  if (found?.meaning.kind !== 'number' || found.end !== plain.length) return undefined;
  const { amount, unit } = found.meaning;
  if (!unit) return { amount: new Decimal(amount) };
  return unit in UNIT_OF ? { amount: new Decimal(amount), unit: UNIT_OF[unit as keyof typeof UNIT_OF] } : undefined;
}
