import { isExact } from '../../../core/bounds.js';
import type { Energy } from '../../../core/energy.js';
import { type Month, numberOf, type Span, usageSpanOf, yearOf } from '../../../core/month.js';
import { type AskedMonth, otherNameOf } from '../../question.js';
import type { terms as ja } from '../ja/terms.js';
import { monthsOf } from '../months.js';
import { grouped, signOf, unitOf } from '../number.js';

const ENERGY: Record<Energy, string> = {
  gas: 'gas',
  'low-voltage': 'electricity (low voltage)',
  'high-voltage': 'electricity (high voltage)',
  'lp-gas': 'propane or community gas',
  'extra-high-voltage': 'electricity (extra-high voltage)',
};

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

const month = (value: Month, beside?: Month): string =>
  `${MONTHS[numberOf(value) - 1]}${beside && yearOf(beside) === yearOf(value) ? '' : ` ${yearOf(value)}`}`;

const range = ({ first, last }: Span): string =>
  first === last ? month(first) : `${month(first, last)} to ${month(last)}`;

const shortMonth = (asked: AskedMonth, beside?: Month): string =>
  `${month(asked.month, beside)} ${asked.basis === 'usage' ? 'usage' : 'reading'}`;

export const terms: typeof ja = {
  yen: (amount, places = 0) => `${grouped(amount, places)} yen`,
  yenRange: (least, most) => `${grouped(least)} to ${grouped(most)} yen`,
  amount: (amount) =>
    `${amount.isApproximate ? 'about ' : ''}${isExact(amount) ? terms.yen(amount.least) : terms.yenRange(amount.least, amount.most)}`,
  signedYen: (amount) => `${signOf(amount)}${grouped(amount.abs())} yen`,
  usage: (amount, energy) => `${grouped(amount)} ${unitOf(energy)}`,
  rate: (amount, energy) => `${grouped(amount)} yen/${unitOf(energy)}`,
  energy: (energy) => ENERGY[energy],
  fuel: (fuel) => fuel,
  month,
  months: (dated) => monthsOf(dated, terms),
  shortMonth,
  fullMonth: (asked) => `${shortMonth(asked)} (${shortMonth(otherNameOf(asked), asked.month)})`,
  range,
  period: ({ first, last }) =>
    `${range(usageSpanOf({ first, last }))} usage (read ${first === last ? 'in ' : ''}${range({ first, last })})`,
  readings: (span) => `${range(span)} ${span.first === span.last ? 'reading' : 'readings'}`,
  usages: (span) => `${range(span)} usage`,
  someOf: (months, count) => `${count} of the ${months}`,
  quoted: (words) => words.map((word) => `"${word}"`).join(', '),
  stop: '.',
  and: (items) => (items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('')),
  list: (items) => items.join(', '),
  facets: (items) => items.join(' · '),
  sentences: (items) => items.join(' '),
  qualified: (text, qualifier) => `${text} (${qualifier})`,
};
