import { Decimal } from 'decimal.js';
import type { Fuel } from '../../../core/energy.js';
import { decimalText } from '../../../knowledge/schema/fields.js';
import type { OtherCharge, SlipPrice, Terms } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { is, says, type Tag } from '../scan/token.js';
import { isFollowedBy, isLabelled, isLabelledAfter, isPrecededBy } from './beside.js';
import { type Figure, nearestLabel, PRICE_LABELS } from './number-roles.js';
import { ownFuel } from './usages.js';

/** What may be a bill's amount. */
export interface Amount {
  at: Figure;
  amount: string;
  fuel?: Fuel;
  /** `charge` is one fuel's, which a `billed` total may go beyond. */
  label?: 'billed' | 'charge';
  isRough: boolean;
}

export interface Money {
  amounts: Amount[];
  /** What the asker takes the discount to be. */
  quoted?: string;
  terms: Terms;
}

const SLIP_PRICES: Partial<Record<Tag, SlipPrice>> = {
  'basic-charge': 'basicCharge',
  'unit-price': 'unitPrice',
  'usage-charge': 'usageCharge',
  'fuel-adjustment': 'fuelAdjustment',
  levy: 'levy',
};
const OTHER_CHARGES = ['direct-debit', 'late-interest', 'lease', 'fee'] as const;
const LABELS = ['not-billed', ...PRICE_LABELS, 'billed', 'charge', 'discount'] as const;
type Label = (typeof LABELS)[number];

/** No gas costs as little as a subsidy rate, which is also called 単価. */
const MOST_RATE = 40;

function labelOf(figure: Figure): Label | undefined {
  const { node, next } = figure;
  if (
    isLabelled(figure, 'not-billed', 'without') &&
    nearestLabel(figure, LABELS) !== 'billed' &&
    !(nearestLabel(figure, LABELS) ?? '').match(/charge$/)
  )
    return 'not-billed';
  const nearest = nearestLabel(figure, LABELS);
  // 警報器リース料金 is a lease, and 値引き金額 a discount.
  const label =
    nearest === 'charge' || nearest === 'billed'
      ? (nearestLabel({ ...figure, labels: figure.labels.slice(0, 3), opener: undefined }, [
          ...OTHER_CHARGES,
          ...(nearest === 'charge' ? (['discount'] as const) : []),
        ]) ?? nearest)
      : nearest;
  if (node.unit === 'yen-a-unit')
    return label === 'unit-price' || label === 'usage-charge' || !label ? 'unit-price' : 'not-billed';
  if (label && label !== 'billed' && label !== 'charge') return label;
  if (isLabelledAfter(figure, 'not-billed')) return 'not-billed';
  const after = isLabelledAfter(figure, ...OTHER_CHARGES, 'discount', 'billed')
    ? LABELS.find((tag) => is(next, tag))
    : undefined;
  if (label && isLabelled(figure, label)) return label;
  const isQuestionOnIt = after === 'discount' && (label || says(node.clause, 'whether', 'how-much'));
  return (isQuestionOnIt ? undefined : after) ?? label;
}

/** 翌月単位料金 and 前月の基本料金 are not this bill's. */
function isOfAnotherMonth(figure: Figure): boolean {
  const { opener } = figure;
  const isRelative =
    opener?.kind === 'when' &&
    (opener.point.kind === 'relative' ? opener.point.offset !== 0 : opener.point.kind === 'year');
  return (
    isLabelled(figure, 'previous', 'next') ||
    (isRelative && figure.nodes.some((node) => node.kind === 'when' && node !== opener))
  );
}

/** In 200円(税抜) 請求3,300円 the mark belongs to the figure that it touches. */
function isBeforeTax(figure: Figure): boolean {
  const { labels, opener, nodes, index } = figure;
  const isOfTheOneBefore =
    opener?.kind === 'number' && is(labels.at(-1), 'open', 'before-tax') && !is(labels[0], 'before-tax');
  return (
    (isLabelled(figure, 'before-tax') && !isOfTheOneBefore) ||
    isFollowedBy(figure, 'before-tax') ||
    (is(nodes[index + 1], 'open') && is(nodes[index + 2], 'before-tax'))
  );
}

function slipTerms(priced: readonly (readonly [Figure, Label | undefined])[]): Terms {
  const terms: Terms = {};
  const disputed = new Set<SlipPrice>();
  for (const [figure, label] of priced) {
    const { amount } = figure.node;
    const price = label && SLIP_PRICES[label];
    const kind = OTHER_CHARGES.find((other) => other === label);
    if (isOfAnotherMonth(figure)) continue;
    if (kind) {
      const signed = kind === 'direct-debit' ? new Decimal(amount).abs().neg().toFixed() : amount;
      terms.otherCharges = [...(terms.otherCharges ?? []), { kind, amount: signed } satisfies OtherCharge].slice(0, 10);
    }
    if (
      !price ||
      (price === 'unitPrice' && Number(amount) <= MOST_RATE) ||
      (price !== 'fuelAdjustment' && amount.startsWith('-'))
    )
      continue;
    if (terms[price] && terms[price] !== amount) disputed.add(price);
    terms[price] = amount;
    if (isBeforeTax(figure)) terms.beforeTax = [...new Set([...(terms.beforeTax ?? []), price])];
  }
  for (const price of disputed) delete terms[price];
  return terms;
}

function isAnAmount([figure, label]: readonly [Figure, Label | undefined]): boolean {
  const isADifference =
    isFollowedBy(figure, 'more', 'fewer', 'rose', 'changed', 'times') &&
    !is(figure.nodes[figure.index + 1], 'filler', 'topic', 'in');
  const isOfSomethingElse = !label && is(figure.opener, 'content');
  return (
    (!label || label === 'billed' || label === 'charge') &&
    !figure.node.amount.startsWith('-') &&
    !isADifference &&
    !isOfSomethingElse &&
    !isLabelled(figure, 'not-usage', 'than') &&
    !isBeforeTax(figure) &&
    !isPrecededBy(figure, 'formerly', 'elsewhere', 'usual')
  );
}

/** Gives each amount its role by its label: the bill, a price on the slip, another charge, or the discount. */
export function moneyOf(figures: readonly Figure[]): Money {
  const priced = figures.map((figure) => [figure, labelOf(figure)] as const);
  if (priced.some(([{ node }, label]) => label && !decimalText.safeParse(node.amount).success))
    throw new InvalidInput('bad-amount');
  const amounts = priced
    .filter(isAnAmount)
    .filter(([{ node }]) => decimalText.safeParse(node.amount).success)
    .map(
      ([at, label]): Amount => ({
        at,
        amount: at.node.amount,
        fuel: ownFuel(at),
        label: label === 'billed' || label === 'charge' ? label : undefined,
        isRough: isLabelled(at, 'hedge', 'monthly', 'limit') || is(at.nodes[at.index + 1], 'hedge', 'limit'),
      }),
    );
  const quoted = priced
    .find(([{ node }, label]) => label === 'discount' && node.unit === 'yen')?.[0]
    .node.amount.replace('-', '');
  return { amounts, quoted, terms: slipTerms(priced) };
}
