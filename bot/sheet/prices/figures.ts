import { Decimal } from 'decimal.js';
import type { Fuel } from '../../../core/energy.js';
import type { PriceFigure } from '../../../knowledge/update/price-rows.js';
import { readNumber } from '../../understand/field.js';
import type { Cell } from '../table/write.js';

/** The figures that are words: each stored value with its word in the template, then its others. */
const CHOICES: Partial<Record<PriceFigure, Record<string, readonly string[]>>> = {
  rounding: { up: ['切り上げ', '切上げ'], down: ['切り捨て', '切捨て'], nearest: ['四捨五入'] },
  atZeroUsage: { none: ['なし'] },
};

const USAGES: readonly PriceFigure[] = ['upTo', 'minimumKwh', 'standardUsage'];
const MOST = 10_000_000;

/** What people type for "there is none". */
export function saysNothing(text: string, figure: PriceFigure): boolean {
  return /^[-‐–—―−ー]*$/.test(text) || (!CHOICES[figure] && /^(?:(?:上限)?(?:なし|無し)|none|n\/a)$/i.test(text));
}

/** A cell's figure as it is stored. Undefined when the column cannot hold it. */
export function figureIn(text: string, figure: PriceFigure, fuel: Fuel): string | undefined {
  const choices = CHOICES[figure];
  if (choices) return Object.keys(choices).find((value) => [value, ...(choices[value] ?? [])].includes(text));

  const bare = text.replace(/^['+~〜]|まで$|以下$|\/月$/g, '');
  const number = readNumber(figure === 'standardAmperes' ? bare.replace(/ ?(?:A|アンペア)$/i, '') : bare);
  const unit = figure === 'percent' ? 'percent' : USAGES.includes(figure) ? fuel : 'yen';
  if (!number || (number.unit ?? unit) !== unit) return undefined;
  // A formula's result arrives with a float's noise.
  const amount = number.amount.toDecimalPlaces(6);
  if (amount.abs().gt(MOST) || (amount.lt(0) && !figure.startsWith('fuel'))) return undefined;
  // A cell that shows 5% holds 0.05, so a bare fraction has two meanings.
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
