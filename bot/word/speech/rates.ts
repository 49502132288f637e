import { fuelOf } from '../../../core/energy.js';
import type { MonthStatus } from '../../answer/outlook.js';
import { monthsSaid, moodOf, type Speech, type Voice } from './voice.js';

/** More steps than this are for the clerk's table. */
const MOST_STEPS = 3;

/** A caller who may be at home is not read the high-voltage rate. */
function ratesIn({ rates }: MonthStatus, withUnits: boolean, { terms, facts, customer }: Voice): string {
  const hasLowVoltage = rates.some(({ energy }) => energy === 'low-voltage');
  const said = rates.flatMap(({ energy, subsidy }) => {
    if (subsidy.status !== 'subsidised' || (energy === 'high-voltage' && hasLowVoltage)) return [];
    const name = energy === 'high-voltage' ? customer.highVoltage : customer.fuel[fuelOf(energy)];
    return facts.is(name, withUnits ? terms.rate(subsidy.rate, energy) : terms.yen(subsidy.rate));
  });
  return terms.list(said);
}

/** The rates of some subsidised months, once for all the months that share them. Of a long stretch, the last. */
export function ratesSaid(months: readonly MonthStatus[], voice: Voice): Speech {
  const steps: [MonthStatus, ...MonthStatus[]][] = [];
  for (const month of months) {
    const step = steps.at(-1);
    if (step && ratesIn(step[0], false, voice) === ratesIn(month, false, voice)) step.push(month);
    else steps.push([month]);
  }
  return steps.slice(-MOST_STEPS).map((step, index) => {
    const [named, rates] = [monthsSaid(step, voice), ratesIn(step[0], index === 0, voice)];
    const subsidies = step.flatMap((month) => month.rates.map(({ subsidy }) => subsidy));
    const mood = moodOf(step, subsidies, voice);
    return index === 0 ? voice.customer.ratesAre(named, rates, mood) : voice.customer.ratesThen(named, rates, mood);
  });
}
