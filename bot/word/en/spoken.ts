import { type Energy, fuelOf } from '../../../core/energy.js';
import { monthsOf, pairIn } from '../months.js';
import { grouped } from '../number.js';
import type { Diction } from '../phrasebook.js';
import { terms } from './terms.js';

const unit = (energy: Energy): string => (fuelOf(energy) === 'gas' ? 'cubic metre' : 'kilowatt-hour');

/** With no symbols. */
export const spoken = (): Diction => ({
  ...terms,
  usage: (amount, energy) => `${grouped(amount)} ${unit(energy)}${amount.eq(1) ? '' : 's'}`,
  rate: (amount, energy) => `${terms.yen(amount)} per ${unit(energy)}`,
  energy: (energy) => (energy === 'high-voltage' ? 'high-voltage electricity' : fuelOf(energy)),
  list: terms.and,
  months: (dated) => {
    const pair = pairIn(dated);
    if (!pair) return monthsOf(dated, { ...terms, list: terms.and });
    return `${terms.month(pair.first, pair.last)} and ${terms.month(pair.last)} ${pair.basis === 'usage' ? 'usage' : 'readings'}`;
  },
});
