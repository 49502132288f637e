import type { Bounds } from '../../../core/bounds.js';
import { fuelOf } from '../../../core/energy.js';
import type { PricedOn } from '../../answer/estimates.js';
import type { Line } from '../../answer/line.js';
import type { Request, Restated, Unmet } from '../../answer/requests.js';
import { reading } from '../../question.js';
import { alike, type Diction, type Phrasebook } from '../phrasebook.js';

const REQUEST: Record<Request, string> = {
  wantsBeforeTax: 'the amount before tax',
  wantsPerDay: 'the amount per day',
  targetDiscount: 'the usage needed for that discount',
  roughAmount: 'a rough usage from the amount',
};

const WHY: Record<Unmet['why'], string> = {
  incomplete: 'until the missing details are given',
  'no-discount': 'as no discount is on record to work from',
  'no-single-figure': 'as there is no single figure to work from',
  'no-prices': 'from the prices on record',
  'out-of-reach': 'as it is past the largest usage that I take',
};

const about = (amount: Bounds, say: Diction): string => say.amount({ ...amount, isApproximate: true });
const pricesOf = (all: readonly PricedOn[], say: Diction): string =>
  say.and(
    all.map(({ month, plan }) => `the ${plan ? `${plan.en} ` : ''}prices of the ${say.shortMonth(reading(month))}`),
  );
const ifSeveral = (lines: readonly Line[], words: string): string => (lines.length > 1 ? words : '');

export const requests = {
  beforeTax: alike(
    ({ of, amount, lines }: Restated, say) =>
      `Before tax, the ${of} is ${of === 'bill' ? say.amount(amount) : about(amount, say)}${ifSeveral(lines, ` in all for the ${say.months(lines)}`)}.`,
  ),
  beforeTaxBasis: 'That is the discount × 100 ÷ 110. A contract priced before tax rounds its own rate, and may differ.',
  perDay: alike(
    ({ of, amount, days }: Restated & { days: number }, say) =>
      `Over ${days} days, the ${of} is ${about(amount, say)} a day, with tax.`,
  ),
  usageNeeded: {
    clerk: ({ target, usage, energy, lines }, say) =>
      `${say.yen(target)} off${ifSeveral(lines, ' in all')} takes ${say.usage(usage, energy)} or more of ${say.energy(energy)}${ifSeveral(lines, ' a month')} (${say.months(lines)})`,
    spoken: ({ target, usage, energy, lines }, say) =>
      `For the ${say.months(lines)}, the discount should reach ${say.yen(target)}${ifSeveral(lines, ' in all')} if you use ${say.usage(usage, energy)} of ${say.energy(energy)} or more${ifSeveral(lines, ' a month')}.`,
  },
  roughBill: {
    clerk: ({ total, isWithout, asked }, say) =>
      `Rough bill${isWithout ? ' without the discount' : ''}: about ${say.yen(total)}${ifSeveral(asked, ' in all')} (${say.months(asked)})`,
    spoken: ({ total, isWithout, asked, pricedOn }, say) => [
      `As a guide, you would pay about ${say.yen(total)}${ifSeveral(asked, ' in all')}${isWithout ? ' without the discount' : ''}.`,
      `That is on ${pricesOf(pricedOn, say)}, so your real bill will differ.`,
    ],
  },
  roughBillBasis: ({ estimate: { pricedOn } }, say) =>
    `The real prices are not on record, so this is on ${pricesOf(pricedOn, say)}. Do not check a bill against it.`,
  roughUsage: {
    clerk: ({ discount, lines }, say) =>
      `Rough discount: about ${say.yen(discount)}${ifSeveral(lines, ' in all')} (${say.months(lines)})`,
    spoken: ({ paid, usage, energy, discount, pricedOn, lines }, say) => [
      `On ${pricesOf([pricedOn], say)}, ${say.yen(paid)} a month is about ${say.usage(usage, energy)} of ${fuelOf(energy)}.`,
      `As a guide, that makes the discount about ${say.yen(discount)}${ifSeveral(lines, ' in all')} for the ${say.months(lines)}.`,
    ],
  },
  roughUsageBasis: ({ estimate: { paid, usage, energy, pricedOn } }, say) =>
    `${say.yen(paid)} a month is taken as about ${say.usage(usage, energy)}, on ${pricesOf([pricedOn], say)}.`,
  unmet: {
    clerk: ({ request, why }) => `I cannot give ${REQUEST[request]} ${WHY[why]}.`,
    spoken: ({ request }) => `We will check ${REQUEST[request]} and get back to you.`,
  },
  provisional: { spoken: 'This is provisional, as it does not yet take in everything that you told us.' },
  readOnTheFirst: {
    clerk:
      'Some suppliers count a meter read on the 1st a month apart. The discount differs in the month beside this one, so please check.',
    spoken: 'A meter read on the 1st may count a month apart, which would change the discount, so we will check that.',
  },
} satisfies Partial<Phrasebook>;
