import type { Decimal } from 'decimal.js';
import { type Energy, fuelOf } from '../../core/energy.js';

/** 6,015 and 441.75. `places` pads a price to its usual decimals, and never rounds. */
export function grouped(amount: Decimal, places = 0): string {
  const digits = amount.decimalPlaces() < places ? amount.toFixed(places) : amount.toFixed();
  const first = digits.startsWith('-') ? 1 : 0;
  let text = digits;
  for (let at = first + amount.e - 2; at > first; at -= 3) text = `${text.slice(0, at)},${text.slice(at)}`;
  return text;
}

export function signOf(amount: Decimal): string {
  if (amount.isZero()) return '±';
  return amount.isNegative() ? '−' : '+';
}

/** As a slip prints it. */
export const unitOf = (energy: Energy): string => (fuelOf(energy) === 'gas' ? 'm³' : 'kWh');
