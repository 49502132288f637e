import { ENERGIES, type Energy, type Fuel, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, yearOf } from '../../core/month.js';
import { type AskedMonth, readingsIn, type Scope } from '../question.js';
import type { Reading } from './bills/bills.js';
import { presentSide } from './bills/comparison.js';
import { bareYearOf } from './roles/when.js';
import { is, says } from './scan/token.js';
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
function withThisYears({ months, roles, clock }: Reading): AskedMonth[] | undefined {
  const [only, another] = months;
  const saysThisYear = roles.dates.some((when) => is(when, 'this-year') && bareYearOf(when));
  if (!only || another || !saysThisYear || yearOf(only.month) !== yearOf(clock.thisMonth) - 1) return undefined;
  return [only, { ...only, month: addMonths(only.month, 12) }];
}

/** 前回と比べて, 去年より and 前の冬より set the present round against an earlier one that no month names. */
function twoRounds({
  roles: { nodes, dates, scan },
  clock: { calendar, thisMonth },
}: Reading): AskedMonth[] | undefined {
  const present = calendar.runAround(thisMonth);
  const isOfTheDiscount = says(scan, 'discount') && says(scan, 'than') && !says(scan, 'rose', 'usage');
  if (!present || !isOfTheDiscount || dates.some(({ point }) => point.kind === 'month')) return undefined;
  const isAgainstTheLast = nodes.some(
    (node, at) => node.kind === 'word' && is(node, 'last') && is(nodes[at + 1], 'than'),
  );
  const isAgainstAYearAgo = nodes.some(
    (node, at) =>
      node.kind === 'when' &&
      node.role === 'baseline' &&
      (node.point.kind === 'season'
        ? is(nodes[at - 2], 'previous') && is(node, 'winter')
        : is(node, 'last-year') && says(scan, 'changed', 'fewer')),
  );
  const latest = isAgainstTheLast ? addMonths(present.first, -1) : isAgainstAYearAgo && addMonths(present.last, -12);
  const before = latest && calendar.runs.findLast(({ first }) => first <= latest);
  return before ? [before, present].flatMap(readingsIn) : undefined;
}

function monthsOf(reading: Reading): AskedMonth[] {
  const { months, roles, clock } = reading;
  const year = roles.dates.find((when) => !when.role && bareYearOf(when));
  if (months.length === 0 && year) return monthsAt(year.point, 'usage', clock);
  const season = roles.dates.find(({ role, point }) => role === 'baseline' && point.kind === 'season');
  const named =
    months.length === 0 && season && says(roles.scan, 'discount') ? monthsAt(season.point, 'reading', clock) : months;
  return withThisYears(reading) ?? [...named, ...presentSide(named, roles, clock)];
}

export function scopeOf(reading: Reading): Scope {
  const [supplier, otherSupplier] = reading.roles.contract.suppliers;
  return {
    months: twoRounds(reading) ?? monthsOf(reading),
    energies: energiesOf(reading),
    supplier: supplier?.id,
    otherSupplier: otherSupplier?.id,
  };
}
