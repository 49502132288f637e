import { HOME_ENERGIES, type SubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, monthRange } from '../../core/month.js';
import type { AskedMonth } from '../question.js';
import type { Parsed } from './bills/bills.js';
import { is } from './scan/token.js';

function amountsIn({ roles: { nodes } }: Parsed): string[] {
  return nodes.flatMap((node, at) =>
    node.kind === 'number' && (node.unit === 'yen' || node.unit === 'yen-a-unit') && !is(nodes[at + 1], 'limit')
      ? node.amount.replace('-', '')
      : [],
  );
}

function isARateOf(
  month: Month,
  amount: string,
  { clock }: Parsed,
  energies: readonly SubsidisedEnergy[] = HOME_ENERGIES,
): boolean {
  return energies.some((energy) => {
    const subsidy = clock.calendar.subsidy(month, energy);
    return subsidy.status === 'subsidised' && subsidy.rate.eq(amount);
  });
}

/** Whether all its amounts are rates of the present round, as the 4円 of なんで4円だけ？ */
export function quotesARate(parsed: Parsed, energies?: readonly SubsidisedEnergy[]): boolean {
  const run = parsed.clock.calendar.runAround(parsed.clock.thisMonth);
  const [amounts, months] = [amountsIn(parsed), run ? monthRange(run.first, run.last) : []];
  return (
    amounts.length > 0 && amounts.every((amount) => months.some((month) => isARateOf(month, amount, parsed, energies)))
  );
}

/** A rate tells its own round, whatever season it is set against. 12月分は4円 means December's usage. */
export function monthsOfTheRate(parsed: Parsed): AskedMonth[] | undefined {
  if (!quotesARate(parsed)) return undefined;
  const { months } = parsed;
  const [only, another] = months;
  if (months.length > 2) return [];
  if (only?.basis !== 'unstated' || another) return undefined;
  const hasIt = (month: Month): boolean => amountsIn(parsed).some((amount) => isARateOf(month, amount, parsed));
  return !hasIt(only.month) && hasIt(addMonths(only.month, 1)) ? [{ ...only, basis: 'usage' }] : undefined;
}
