import { Decimal } from 'decimal.js';
import type { SlipPrice, Terms } from '../../question.js';
import { is, type Tag } from '../scan/token.js';
import { isFollowedBy, isLabelled } from './conditions.js';
import type { Quantity } from './setting.js';

const SLIP_PRICES = {
  'basic-charge': 'basicCharge',
  'unit-price': 'unitPrice',
  'usage-charge': 'usageCharge',
  'fuel-adjustment': 'fuelAdjustment',
  levy: 'levy',
} as const satisfies Partial<Record<Tag, SlipPrice>>;

export const OTHER_CHARGES = ['direct-debit', 'late-interest', 'lease', 'fee'] as const;
export const PRICE_LABELS = [...(Object.keys(SLIP_PRICES) as (keyof typeof SLIP_PRICES)[]), ...OTHER_CHARGES] as const;

/** No gas costs as little as a subsidy rate, which is also called 単価. */
export const MOST_RATE = 40;
const MOST_OTHER_CHARGES = 10;

/** In 200円(税抜) 請求3,300円 the mark belongs to the figure that it touches. */
export function isBeforeTax(quantity: Quantity): boolean {
  const { labels, opener } = quantity;
  const isOfTheOneBefore =
    opener?.kind === 'number' && is(labels.at(-1), 'open', 'before-tax') && !is(labels[0], 'before-tax');
  const isBracketed = is(quantity.nodes[quantity.index + 1], 'open') && is(quantity.next, 'before-tax');
  return (
    (isLabelled(quantity, 'before-tax') && !isOfTheOneBefore) || isFollowedBy(quantity, 'before-tax') || isBracketed
  );
}

/** 翌月単位料金 and 前月の基本料金 are not this bill's. */
function isOfAnotherMonth(quantity: Quantity): boolean {
  const { opener, nodes } = quantity;
  if (isLabelled(quantity, 'previous', 'next')) return true;
  if (opener?.kind !== 'when' || !nodes.some((node) => node.kind === 'when' && node !== opener)) return false;
  return opener.point.kind === 'relative' ? opener.point.offset !== 0 : opener.point.kind === 'year';
}

function isPossible(price: SlipPrice, amount: number): boolean {
  return price === 'fuelAdjustment' || (price === 'unitPrice' ? amount > MOST_RATE : amount >= 0);
}

/** The slip's own prices and other charges. A price that is given twice, differently, is not used. */
export function pricesOf(labelled: readonly { at: Quantity; label?: Tag }[]): Terms {
  const terms: Terms = {};
  const own = labelled.filter(({ at }) => !isOfAnotherMonth(at));
  for (const [label, price] of Object.entries(SLIP_PRICES)) {
    const [first, ...others] = own
      .filter((one) => one.label === label && isPossible(price, Number(one.at.node.amount)))
      .map(({ at }) => at);
    if (!first || others.some(({ node }) => node.amount !== first.node.amount)) continue;
    terms[price] = first.node.amount;
    if (isBeforeTax(first)) terms.beforeTax = [...(terms.beforeTax ?? []), price];
  }
  const otherCharges = own.flatMap(({ at: { node }, label }) => {
    const kind = OTHER_CHARGES.find((other) => other === label);
    return kind
      ? { kind, amount: kind === 'direct-debit' ? Decimal.abs(node.amount).neg().toFixed() : node.amount }
      : [];
  });
  if (otherCharges.length > 0) terms.otherCharges = otherCharges.slice(0, MOST_OTHER_CHARGES);
  return terms;
}
