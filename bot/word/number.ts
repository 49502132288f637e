import type { Decimal } from 'decimal.js';

/** 6,015 and 441.75. `places` pads a price to its usual decimals, and never rounds. */
export function grouped(amount: Decimal, places = 0): string {
  const digits = amount.decimalPlaces() < places ? amount.toFixed(places) : amount.toFixed();
  if (amount.e < 3) return digits;
  return digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','));
}

export function signOf(amount: Decimal): string {
  if (amount.isZero()) return '±';
  return amount.isNegative() ? '−' : '+';
}
