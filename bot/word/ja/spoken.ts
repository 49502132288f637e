import { isExact } from '../../../core/bounds.js';
import { type Energy, fuelOf } from '../../../core/energy.js';
import { type Month, numberOf, type Span } from '../../../core/month.js';
import { type AskedMonth, otherNameOf } from '../../question.js';
import { monthsOf, pairIn } from '../months.js';
import { grouped } from '../number.js';
import type { Diction } from '../phrasebook.js';
import { terms } from './terms.js';

const unit = (energy: Energy): string => (fuelOf(energy) === 'gas' ? '立方メートル' : 'キロワット時');
const kindOf = (basis: AskedMonth['basis']): string => (basis === 'usage' ? 'ご使用分' : '検針分');

/** For one speech, with no symbols or brackets. A year is said when it changes, or its month came up in another year. */
export function spoken(): Diction {
  const heard: Month[] = [];
  const month = (value: Month): string => {
    const last = heard.at(-1);
    const isAmbiguous = heard.some((other) => other !== value && numberOf(other) === numberOf(value));
    heard.push(value);
    return terms.month(value, isAmbiguous ? undefined : last);
  };
  const range = ({ first, last }: Span): string =>
    first === last ? month(first) : `${month(first)}から${month(last)}`;
  const stretch = (span: Span, basis: AskedMonth['basis']): string =>
    `${range(span)}${span.first === span.last ? '' : 'までの'}${kindOf(basis)}`;
  const shortMonth = (asked: AskedMonth): string => `${month(asked.month)}${kindOf(asked.basis)}`;
  const say: Diction = {
    ...terms,
    amount: (amount) => {
      const most = isExact(amount) ? '' : `から${terms.yen(amount.most)}`;
      return `${amount.isApproximate ? 'おおよそ' : ''}${terms.yen(amount.least)}${most}`;
    },
    usage: (amount, energy) => `${grouped(amount)}${unit(energy)}`,
    rate: (amount, energy) => `1${unit(energy)}あたり${terms.yen(amount)}`,
    energy: (energy) => (energy === 'high-voltage' ? '高圧の電気' : terms.fuel(fuelOf(energy))),
    month,
    shortMonth,
    fullMonth: (asked) => {
      const [used, read] = asked.basis === 'usage' ? [asked, otherNameOf(asked)] : [otherNameOf(asked), asked];
      return `${shortMonth(used)}にあたる${shortMonth(read)}`;
    },
    range,
    readings: (span) => stretch(span, 'reading'),
    usages: (span) => stretch(span, 'usage'),
    months: (dated) => {
      const pair = pairIn(dated);
      return pair
        ? `${month(pair.first)}と${month(pair.last)}の${kindOf(pair.basis)}`
        : monthsOf(dated, { ...say, list: say.and });
    },
  };
  return say;
}
