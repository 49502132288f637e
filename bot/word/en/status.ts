import type { Exclusion } from '../../../core/energy.js';
import { reading } from '../../question.js';
import { billedMonths } from '../months.js';
import type { Phrasebook } from '../phrasebook.js';

const EXCLUDED: Record<Exclusion, { name: string; mayHaveLocalHelp?: true }> = {
  'lp-gas': { name: 'propane or community gas', mayHaveLocalHelp: true },
  'extra-high-voltage': { name: 'extra-high-voltage contracts', mayHaveLocalHelp: true },
  'power-generation': { name: 'gas for power generation' },
  'annual-volume': { name: 'gas contracts of 10 million cubic metres a year or more' },
};

export const status = {
  covered: {
    clerk: ({ months }, say, stop) => `The discount applies to the ${billedMonths(months, say)}${stop}`,
    spoken: ({ months, tense }, say) =>
      `The government's discount ${{ past: 'applied', present: 'applies', future: 'is due to apply' }[tense]} to the ${billedMonths(months, say)}.`,
  },
  noSubsidy: {
    clerk: ({ months }, say, stop) => `There is no discount on the ${say.months(months)}${stop}`,
    spoken: ({ months, tense }, say) =>
      `There ${tense === 'past' ? 'was' : 'is'} no government discount on the ${billedMonths(months, say)}.`,
  },
  notAnnounced: {
    clerk: ({ months }, say, stop) => `No subsidy is announced yet for the ${say.months(months)}${stop}`,
    spoken: ({ months, tense }, say) =>
      `We ${tense === 'future' ? 'have seen no announcement yet of a' : 'know of no new'} discount for the ${say.months(months)}.`,
  },
  doNotSayZero: ({ checkedOn }) =>
    `It is unknown whether there will be one (last checked ${checkedOn}). Do not tell the customer that there is none.`,
  excluded: {
    clerk: ({ exclusion }) =>
      `The national subsidy does not cover ${EXCLUDED[exclusion].name}.${EXCLUDED[exclusion].mayHaveLocalHelp ? ' Local help may exist.' : ''}`,
    spoken: ({ exclusion }) => `The discount does not cover ${EXCLUDED[exclusion].name}.`,
  },
  rates: {
    clerk: ({ months, rates }, say) =>
      `The rate on the ${say.months(months)}: ${say.list(rates.map(({ energy, rate }) => `${say.energy(energy)} ${say.rate(rate, energy)}`))}.`,
    spoken: ({ months, rates, mood: { tense, isUnconfirmed } }, say) => {
      const each = say.list(rates.map(({ energy, rate }) => `${say.rate(rate, energy)} for ${say.energy(energy)}`));
      const set = isUnconfirmed ? 'is reported as' : tense === 'past' ? 'was' : 'is';
      return `The discount on the ${say.months(months)} ${tense === 'future' ? 'is due to be' : set} ${each}.`;
    },
  },
  roundEnd: {
    clerk: ({ last, isOver }, say) =>
      `${isOver ? 'The previous discount ended' : 'This discount ends'} with the ${say.shortMonth(reading(last))}.`,
    spoken: ({ last, isOver }, say) =>
      `${isOver ? 'The previous discount ended' : 'This discount is due to end'} with the ${say.shortMonth(reading(last))}.`,
  },
  round: {
    clerk: ({ run, tense }, say) =>
      tense === 'past'
        ? `The discount was on the ${say.readings(run)}.`
        : `${tense === 'future' ? 'The next' : 'This'} discount runs from the ${say.fullMonth(reading(run.first))} to the ${say.shortMonth(reading(run.last), run.first)}.`,
    spoken: ({ run, tense }, say) => {
      const [first, last] = [reading(run.first), say.shortMonth(reading(run.last))];
      if (tense === 'past') return `The discount was on the ${say.readings(run)}.`;
      return tense === 'future'
        ? `The next discount should run from the ${say.fullMonth(first)} to the ${last}.`
        : `This discount began with the ${say.shortMonth(first)}, and is due to run until the ${last}.`;
    },
  },
  unconfirmed: ({ subject, checkedOn }) =>
    `The ${{ rates: 'subsidy rates', prices: 'prices', both: 'subsidy rates and the prices' }[subject]} are not officially confirmed (as of ${checkedOn}).`,
  stale: ({ checkedOn }) => `Nothing announced after ${checkedOn} is on record here. Check the government's site.`,
} satisfies Partial<Phrasebook>;
