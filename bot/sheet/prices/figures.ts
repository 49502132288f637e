import { Decimal } from 'decimal.js';
import type { Fuel } from '../../../core/energy.js';
import type { PriceFigure } from '../../../knowledge/update/price-rows.js';
import { readNumber } from '../../understand/field.js';
import type { Cell } from '../table/write.js';

/** The figures that are words: each stored value with its word in the template, then its others. */
const CHOICES: Partial<Record<PriceFigure, Record<string, readonly string[]>>> = {
  rounding: { up: ['切り上げ', '切上げ'], down: ['切り捨て', '切捨て'], nearest: ['四捨五入'] },
  atZeroUsage: { none: ['なし'] },
  tax: { last: ['最後に加算', 'added last'] },
};

const USAGES: readonly PriceFigure[] = ['upTo', 'minimumKwh', 'standardUsage'];
const MOST = 10_000_000;

const AMOUNT = String.raw`[\d,.]+ ?(?:m3|kWh)?`;
const PAST = '(?:[~〜-]|から|以上|を?(?:超え|こえ|越え|超過?)て?)';
/** 0〜20m³, 20m³をこえ80m³まで and 最初の120kWhまで. */
const CLOSED_RANGE = new RegExp(
  `^(?:最初の|(?:${AMOUNT} ?)?${PAST})[ 、]*(${AMOUNT}) ?(?:まで|以下)?(?:の場合)?$`,
  'i',
);
/** 21m³〜 and 800m³をこえる場合. */
const OPEN_RANGE = new RegExp(`^(?:${AMOUNT}|上記) ?${PAST}(?:る場合|る分|る|分)?$`, 'i');

/** As a supplier prints the usages of a table. The unit tells it from a period or a code. */
export const isRange = (text: string): boolean =>
  /m3|kWh|^0 ?[~〜]/i.test(text) && (CLOSED_RANGE.test(text) || /^\S+(?:まで|以下)$/.test(text));

/** What people type for "there is none". */
export function saysNothing(text: string, figure: PriceFigure): boolean {
  if (figure === 'upTo' && OPEN_RANGE.test(text)) return true;
  return /^[-‐–—―−ー]*$/.test(text) || (!CHOICES[figure] && /^(?:(?:上限)?(?:なし|無し)|none|n\/a)$/i.test(text));
}

/** A cell's figure as it is stored. Undefined when the column cannot hold it. */
export function figureIn(text: string, figure: PriceFigure, fuel: Fuel): string | undefined {
  const choices = CHOICES[figure];
  if (choices) return Object.keys(choices).find((value) => [value, ...(choices[value] ?? [])].includes(text));

  const limit = figure === 'upTo' && !text.startsWith('-') ? CLOSED_RANGE.exec(text)?.[1] : undefined;
  const bare = (limit ?? text).replace(/^['+~〜]|まで$|以下$|\/月$/g, '');
  const number = readNumber(figure === 'standardAmperes' ? bare.replace(/ ?(?:A|アンペア)$/i, '') : bare);
  const unit = figure === 'percent' ? 'percent' : USAGES.includes(figure) ? fuel : 'yen';
  if (!number || (number.unit ?? unit) !== unit) return undefined;
  // A formula's result arrives with a float's noise.
  const amount = number.amount.toDecimalPlaces(6);
  if (amount.abs().gt(MOST) || (amount.lt(0) && !figure.startsWith('fuel'))) return undefined;
  // Without its % format, 5% is saved as 0.05, so a bare fraction has two meanings.
  if (figure === 'percent' && (amount.gt(100) || (isFraction(amount) && !number.unit))) return undefined;
  return figure === 'upTo' && amount.isZero() ? undefined : amount.toFixed();
}

const isFraction = (amount: Decimal): boolean => amount.gt(0) && amount.lt(1);

/** The cell that reads back as this figure. */
export function cellFor(value: string, figure: PriceFigure): Cell {
  if (CHOICES[figure]) return CHOICES[figure][value]?.[0];
  const amount = new Decimal(value);
  return figure === 'percent' && isFraction(amount) ? `${value}%` : amount;
}
