import type { Decimal } from 'decimal.js';
import { type Energy, fuelOf } from '../../../core/energy.js';
import type { MonthStatus } from '../../answer/outlook.js';
import { monthsSaid, moodOf, type Speech, type Voice } from './voice.js';

/** Earlier months than these are for the clerk's table. */
const MOST_MONTHS = 6;

/** A caller who may be at home is not read the high-voltage rate. */
function energiesHeard(months: readonly MonthStatus[]): Energy[] {
  const all = new Set(
    months.flatMap(({ rates }) =>
      rates.flatMap(({ energy, subsidy }) => (subsidy.status === 'subsidised' ? energy : [])),
    ),
  );
  if (all.has('low-voltage')) all.delete('high-voltage');
  return [...all];
}

/** The months that share each of an energy's rates. */
function stepsOf(months: readonly MonthStatus[], energy: Energy): { rate: Decimal; months: MonthStatus[] }[] {
  const steps: ReturnType<typeof stepsOf> = [];
  for (const month of months) {
    const subsidy = month.rates.find((one) => one.energy === energy)?.subsidy;
    if (subsidy?.status !== 'subsidised') continue;
    const step = steps.at(-1);
    if (step?.rate.eq(subsidy.rate)) step.months.push(month);
    else steps.push({ rate: subsidy.rate, months: [month] });
  }
  return steps;
}

/** The rates of some subsidised months: in one sentence if they hold throughout, and else in one for each energy. */
export function ratesSaid(all: readonly MonthStatus[], voice: Voice): Speech {
  const { terms, facts, customer } = voice;
  const months = all.slice(-MOST_MONTHS);
  const subsidies = months.flatMap(({ rates }) => rates.map(({ subsidy }) => subsidy));
  const mood = moodOf(months, subsidies, voice);
  const energies = energiesHeard(months).map((energy) => ({
    energy,
    name: energy === 'high-voltage' ? customer.highVoltage : customer.fuel[fuelOf(energy)],
    steps: stepsOf(months, energy),
  }));
  if (energies.every(({ steps }) => steps.length === 1)) {
    const rates = energies.flatMap(({ energy, name, steps }) =>
      steps.map(({ rate }) => facts.is(name, terms.rate(rate, energy))),
    );
    return [customer.ratesAre(monthsSaid(months, voice), customer.list(rates), mood)];
  }
  return energies.map(({ energy, name, steps }, index) => {
    const said = steps.map((step) => customer.onMonths(monthsSaid(step.months, voice), terms.yen(step.rate)));
    return customer.rateSteps(name, fuelOf(energy), customer.list(said), index === 0 ? mood : undefined);
  });
}
