import { HOME_ENERGIES, type SubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, monthRange } from '../../core/month.js';
import type { AskedMonth } from '../question.js';
import type { Reading } from './bills/bills.js';
import { is } from './scan/token.js';

function amountsIn({ roles: { nodes } }: Reading): string[] {
  return nodes.flatMap((node, at) =>
    node.kind === 'number' && (node.unit === 'yen' || node.unit === 'yen-a-unit') && !is(nodes[at + 1], 'limit')
      ? node.amount.replace('-', '')
      : [],
  );
}

function isARateOf(
  month: Month,
  amount: string,
  { clock }: Reading,
  energies: readonly SubsidisedEnergy[] = HOME_ENERGIES,
): boolean {
  return energies.some((energy) => {
    const subsidy = clock.calendar.subsidy(month, energy);
    return subsidy.status === 'subsidised' && subsidy.rate.eq(amount);
  });
}

/** Whether all its amounts are rates of the present round, as the 4円 of なんで4円だけ？ */
export function quotesARate(reading: Reading, energies?: readonly SubsidisedEnergy[]): boolean {
  const run = reading.clock.calendar.runAround(reading.clock.thisMonth);
  const [amounts, months] = [amountsIn(reading), run ? monthRange(run.first, run.last) : []];
  return (
    amounts.length > 0 && amounts.every((amount) => months.some((month) => isARateOf(month, amount, reading, energies)))
  );
}

/** A rate tells its own round, whatever season it is set against. 12月分は4円 means December's usage. */
export function monthsOfTheRate(reading: Reading): AskedMonth[] | undefined {
  if (!quotesARate(reading)) return undefined;
  const { months } = reading;
  const [only, another] = months;
  if (months.length > 2) return [];
  if (only?.basis !== 'unstated' || another) return undefined;
  const hasIt = (month: Month): boolean => amountsIn(reading).some((amount) => isARateOf(month, amount, reading));
  return !hasIt(only.month) && hasIt(addMonths(only.month, 1)) ? [{ ...only, basis: 'usage' }] : undefined;
}
