import { isExact } from '../../../../core/bounds.js';
import { fuelOf } from '../../../../core/energy.js';
import type { Span } from '../../../../core/month.js';
import { type AskedMonth, otherNameOf } from '../../../question.js';
import { monthsOf } from '../../months.js';
import { unitOf } from '../../number.js';
import type { Diction } from '../../phrasebook.js';
import { terms } from '../terms.js';

const range = ({ first, last }: Span): string =>
  first === last ? terms.month(first) : `${terms.month(first)}から ${terms.month(last, first)}まで`;
const shortMonth: Diction['shortMonth'] = ({ month, basis }, beside) =>
  `${terms.month(month, beside)}${basis === 'usage' ? 'に 使った 分' : 'の 料金'}`;
const and = (items: readonly string[]): string => items.join('と ');

/** Words are spaced, a sentence has its own line, and units are written as the slip prints them. */
export const easy = (): Diction => {
  const say: Diction = {
    ...terms,
    amount: (amount) =>
      `${amount.isApproximate ? 'だいたい ' : ''}${terms.yen(amount.least)}${isExact(amount) ? '' : `から ${terms.yen(amount.most)}`}`,
    rate: (amount, energy) => `1${unitOf(energy)}で ${terms.yen(amount)}`,
    energy: (energy) => (energy === 'high-voltage' ? '大きい ビルや 工場の 電気' : terms.fuel(fuelOf(energy))),
    shortMonth,
    fullMonth: (asked: AskedMonth) =>
      asked.basis === 'usage'
        ? `${shortMonth(asked)}（${shortMonth(otherNameOf(asked), asked.month)}）`
        : shortMonth(asked),
    range,
    readings: (span) => `${range(span)}の 料金`,
    usages: (span) => `${range(span)}に 使った 分`,
    months: (dated) => monthsOf(dated, { ...say, list: and }),
    someOf: (months, count) => `${months}の うち ${count}か月分`,
    and,
    sentences: (items) => items.join('').replace(/。\s*(?!$)/g, '。\n'),
  };
  return say;
};
