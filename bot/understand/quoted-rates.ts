import { HOME_ENERGIES } from '../../core/energy.js';
import { addMonths, type Month } from '../../core/month.js';
import type { AskedMonth } from '../question.js';
import type { Reading } from './bills/bills.js';
import { says } from './scan/token.js';

/** No rate has been higher, and no bill is this low. */
const HIGHEST_RATE = 30;

/** The 4円 of なんで4円だけ？ Beside a larger sum, or after より, it is a difference. */
export function quotedRates({ roles: { nodes, scan } }: Reading): string[] {
  const amounts = nodes.flatMap((node) =>
    node.kind === 'number' && (node.unit === 'yen' || node.unit === 'yen-a-unit') ? node.amount : [],
  );
  const isARate = (amount: string): boolean => Number(amount) > 0 && Number(amount) <= HIGHEST_RATE;
  return amounts.every(isARate) && !says(scan, 'than') ? amounts : [];
}

/** 12月分は4円 means December's usage, if that has the rate and December's reading does not. */
export function asMonthOfUse(reading: Reading): AskedMonth[] | undefined {
  const [only, another] = reading.months;
  if (only?.basis !== 'unstated' || another) return undefined;
  const hasTheRate = (month: Month): boolean =>
    HOME_ENERGIES.some((energy) => {
      const subsidy = reading.clock.calendar.subsidy(month, energy);
      return subsidy.status === 'subsidised' && quotedRates(reading).some((rate) => subsidy.rate.eq(rate));
    });
  return !hasTheRate(only.month) && hasTheRate(addMonths(only.month, 1)) ? [{ ...only, basis: 'usage' }] : undefined;
}
