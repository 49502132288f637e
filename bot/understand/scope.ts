import { ENERGIES, type Energy, type Fuel, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, monthRange, yearOf } from '../../core/month.js';
import type { AskedMonth, Scope } from '../question.js';
import type { Reading } from './bills/bills.js';
import { presentSide } from './bills/comparison.js';
import { bareYearOf } from './roles/when.js';
import { is } from './scan/token.js';
import { monthsAt } from './time/points.js';

/** 電気 alone means both voltages that qualify. */
function energiesOf({ roles: { contract, nodes } }: Reading): Energy[] {
  // 1㎥あたり names its fuel by the unit.
  const units = nodes.flatMap(
    (node, at) => (node.kind === 'number' && is(nodes[at + 1], 'per-unit') && node.unit) || [],
  );
  const stated = contract.energies.flatMap(({ energy }) => energy ?? []);
  const isOpen = (fuel: Fuel): boolean =>
    (contract.energies.some((named) => named.fuel === fuel) || units.includes(fuel === 'gas' ? 'm3' : 'kwh')) &&
    !stated.some((energy) => fuelOf(energy) === fuel);
  return ENERGIES.filter((energy) => stated.includes(energy) || (isSubsidisedEnergy(energy) && isOpen(fuelOf(energy))));
}

/** 去年は4月も引かれていたのに、今年はない is about this April too. */
function withThisYears({ months, roles, clock }: Reading): AskedMonth[] {
  const [only, another] = months;
  const saysThisYear = roles.dates.some((when) => is(when, 'this-year') && bareYearOf(when));
  if (!only || another || !saysThisYear || yearOf(only.month) !== yearOf(clock.thisMonth) - 1) return months;
  return [only, { ...only, month: addMonths(only.month, 12) }];
}

/** 今回は前回と比べて names the round before by no date. */
function roundBefore({ months, roles: { nodes }, clock: { calendar, thisMonth } }: Reading): AskedMonth[] {
  const isNamed = nodes.some((node, at) => node.kind === 'word' && is(node, 'last') && is(nodes[at + 1], 'than'));
  const present = isNamed ? calendar.runAround(thisMonth) : undefined;
  const before = present && calendar.runs.findLast(({ last }) => last < present.first);
  if (!before || months.some(({ month }) => month < present.first)) return [];
  return [before, ...(months.length > 0 ? [] : [present])]
    .flatMap(({ first, last }) => monthRange(first, last))
    .map((month) => ({ month, basis: 'reading' }));
}

export function scopeOf(reading: Reading): Scope {
  const { months, roles, clock } = reading;
  const year = roles.dates.find((when) => !when.role && bareYearOf(when));
  return {
    months:
      months.length === 0 && year
        ? monthsAt(year.point, 'usage', clock)
        : [...withThisYears(reading), ...presentSide(months, roles, clock), ...roundBefore(reading)],
    energies: energiesOf(reading),
    supplier: roles.contract.suppliers[0]?.id,
    otherSupplier: roles.contract.suppliers[1]?.id,
  };
}
