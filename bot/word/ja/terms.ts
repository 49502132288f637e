import type { Decimal } from 'decimal.js';
import { isExact } from '../../../core/bounds.js';
import type { Energy, Fuel } from '../../../core/energy.js';
import { type Month, numberOf, type Span, usageSpanOf, yearOf } from '../../../core/month.js';
import type { Amount } from '../../answer/amount.js';
import type { Dated } from '../../answer/dated.js';
import { type AskedMonth, otherNameOf } from '../../question.js';
import { monthsOf } from '../months.js';
import { grouped, signOf, unitOf } from '../number.js';

const ENERGY: Record<Energy, string> = {
  gas: 'ガス',
  'low-voltage': '電気（低圧）',
  'high-voltage': '電気（高圧）',
  'lp-gas': 'プロパン・簡易ガス',
  'extra-high-voltage': '電気（特別高圧）',
};

export const day = (iso: string): string => iso.replace(/(\d+)-0?(\d+)-0?(\d+)/, '$1年$2月$3日');

/** The year is left out when it is that of `beside`. */
const month = (value: Month, beside?: Month): string =>
  `${beside && yearOf(beside) === yearOf(value) ? '' : `${yearOf(value)}年`}${numberOf(value)}月`;

const range = ({ first, last }: Span): string =>
  first === last ? month(first) : `${month(first)}〜${month(last, first)}`;

const shortMonth = (asked: AskedMonth, beside?: Month): string =>
  `${month(asked.month, beside)}${asked.basis === 'usage' ? '使用分' : '検針分'}`;

export const terms = {
  yen: (amount: Decimal, places = 0): string => `${grouped(amount, places)}円`,
  yenRange: (least: Decimal, most: Decimal): string => `${grouped(least)}〜${grouped(most)}円`,
  amount: (amount: Amount): string =>
    `${amount.isApproximate ? '概算 ' : ''}${isExact(amount) ? terms.yen(amount.least) : terms.yenRange(amount.least, amount.most)}`,
  signedYen: (amount: Decimal): string => `${signOf(amount)}${grouped(amount.abs())}円`,
  usage: (amount: Decimal, energy: Energy): string => `${grouped(amount)}${unitOf(energy)}`,
  rate: (amount: Decimal, energy: Energy): string => `${grouped(amount)}円/${unitOf(energy)}`,
  energy: (energy: Energy): string => ENERGY[energy],
  fuel: (fuel: Fuel): string => (fuel === 'gas' ? 'ガス' : '電気'),
  month,
  months: (dated: readonly Dated[]): string => monthsOf(dated, terms),
  shortMonth,
  /** Both names of the month, the asked one first. */
  fullMonth: (asked: AskedMonth): string => `${shortMonth(asked)}（${shortMonth(otherNameOf(asked), asked.month)}）`,
  range,
  /** A span of reading months, by both of its names. */
  period: ({ first, last }: Span): string =>
    `${range(usageSpanOf({ first, last }))}使用分（${range({ first, last })}検針分）`,
  readings: (span: Span): string => `${range(span)}検針分`,
  usages: (span: Span): string => `${range(span)}使用分`,
  someOf: (months: string, count: number): string => `${months}のうち${count}か月`,
  quoted: (words: readonly string[]): string => words.map((word) => `「${word}」`).join(''),
  stop: '。',
  and: (items: readonly string[]): string => items.join('と'),
  list: (items: readonly string[]): string => items.join('、'),
  facets: (items: readonly string[]): string => items.join('・'),
  sentences: (items: readonly string[]): string => items.join(''),
  qualified: (text: string, qualifier: string): string => `${text}（${qualifier}）`,
};
