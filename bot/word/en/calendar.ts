import { fuelOf } from '../../../core/energy.js';
import { usageSpanOf } from '../../../core/month.js';
import { type Home, isOver, type RoundState } from '../../answer/facts/fact.js';
import { reading } from '../../question.js';
import { sourceInFull } from '../names.js';
import { alike, type Diction, type Phrasebook } from '../phrasebook.js';

const IS: Record<RoundState, string> = { coming: 'is due to be', running: 'is', last: 'was', earlier: 'was' };

const ROUND: Record<RoundState, string> = {
  coming: 'The discount',
  running: 'The discount',
  last: 'The last round',
  earlier: 'That round',
};

const homeOf = (home: Home, say: Diction): string =>
  `a home using ${say.and(home.map(({ energy, usage }) => `${say.usage(usage, energy)} of ${say.fuel(fuelOf(energy))}`))} a month`;

export const calendar = {
  question: ({ text }) => `Q ${text}`,
  unanswered: {
    clerk: ({ words }) => `No answer is on record for "${words}"`,
    spoken: 'We will look into your other question and come back to you.',
  },
  more: 'More',
  yesOrNo: alike(({ isYes }) => (isYes ? 'Yes.' : 'No.')),
  readingOn: alike(
    ({ month, day }, say) =>
      `A meter read on ${day} ${say.month(month, month)} gives the ${say.shortMonth(reading(month), month)}.`,
  ),
  period: alike(
    ({ run, state }, say) =>
      `${ROUND[state]} ${isOver(state) ? 'covered' : 'covers'} ${say.usages(usageSpanOf(run))}, on the ${say.readings(run)}.`,
  ),
  starts: alike(
    ({ run, state }, say) =>
      `${ROUND[state]} ${state === 'coming' ? 'starts' : 'started'} with the ${say.fullMonth(reading(run.first))}.`,
  ),
  ends: alike(
    ({ run, state }, say) =>
      `${ROUND[state]} ${isOver(state) ? 'ended with' : 'runs until'} the ${say.fullMonth(reading(run.last))}.`,
  ),
  nothingLater: {
    clerk: ({ checkedOn }) => `Nothing later is announced (as of ${checkedOn}).`,
    spoken: 'We have seen no announcement of anything later.',
  },
  history: alike(
    ({ runs }, say) => `Its rounds, by months of use, are ${say.and(runs.map((run) => say.range(usageSpanOf(run))))}.`,
  ),
  roundRates: alike(({ run, state, rates }, say) => {
    const each = rates.map(
      ({ energy, steps }) =>
        `${say.and(steps.map((rate, at) => (at === steps.length - 1 ? say.rate(rate, energy) : rate.toFixed())))} for ${say.energy(energy)}`,
    );
    return `${ROUND[state]}, on the ${say.readings(run)}, ${IS[state]} in turn ${each.join(', and ')}.`;
  }),
  homeSaving: alike(
    ({ home, months, total, isPast }, say) =>
      `For ${homeOf(home, say)}, the discount ${isPast ? 'came' : 'should come'} to about ${say.yen(total)}${months.length > 1 ? ' in all' : ''} on the ${say.months(months)}.`,
  ),
  monthlySavings: alike(({ savings }, say) => {
    const each = savings.map(
      ({ months, each }) => `about ${say.yen(each)} on ${months.length > 1 ? 'each of ' : ''}the ${say.months(months)}`,
    );
    return `That is ${say.and(each)}.`;
  }),
  homeRise: alike(
    ({ home, last, rise, isPast }, say) =>
      `For ${homeOf(home, say)}, the end of the discount ${isPast ? 'made' : 'should make'} a bill about ${say.yen(rise)} higher than on the ${say.shortMonth(reading(last))}.`,
  ),
  largestMonths: alike(({ months }, say) => `The rate is highest on the ${say.months(months)}.`),
  sameRates: alike('The rate is the same in each of those months.'),
  roundTotals: alike(({ home, later, earlier }, say) => {
    const verdict = later.total.eq(earlier.total)
      ? 'the same as'
      : `${later.total.gt(earlier.total) ? 'more' : 'less'} than`;
    return `For ${homeOf(home, say)}, the ${say.readings(later.run)} come to about ${say.yen(later.total)} off, ${verdict} the ${say.yen(earlier.total)} or so of the ${say.readings(earlier.run)}.`;
  }),
  higherSinceTheEnd: alike('The bill is higher by that much than in a month that had it.'),
  noneBeforeEither: alike('The month before had none either, so its end is not the cause.'),
  lowerRate: alike('Its rate is lower than the month before, though.'),
  winterGas: alike('In winter, colder water and heating tend to raise usage.'),
  winterHeating: alike('In winter, heating tends to raise usage.'),
  countsAsEither: alike('Which of the two your bill counts as is up to the supplier.'),
  roundName: alike(({ run, name }, say) => `The discount on the ${say.readings(run)} is called ${name}.`),
  notOnRecord: alike('I am afraid that we do not have that on record.'),
  contactOnTheBill: alike("Your supplier's number should be on your bill."),
  inviteUsage: alike('Tell me the month and your usage, and I can work the discount out.'),
  noApplication: alike('There is no need to apply.'),
  checkedOn: alike(
    ({ checkedOn, isConfirmed }) =>
      `The data were last checked on ${checkedOn}. The rates ${isConfirmed ? 'are as published' : "come from third parties' copies, and are not confirmed on the official page"}.`,
  ),
  links: {
    clerk: ({ sources }) => sources.map(sourceInFull),
    spoken: "The rates are on the Agency for Natural Resources and Energy's site for the programme.",
  },
  adjustment: alike(
    ({ month, supplier, billed }, say) =>
      `${supplier.en}'s raw-material adjustment on the ${say.shortMonth(reading(month))} is ${billed ? say.rate(billed, 'gas') : 'not on record'}.`,
  ),
  levy: alike(
    ({ span, rate }, say) =>
      `The renewable levy on the ${say.readings(span)} is ${rate ? say.rate(rate, 'low-voltage') : 'not on record'}.`,
  ),
  takingPart: alike(
    ({ names }, say) => `${say.and(names.map(({ en }) => en))} ${names.length > 1 ? 'give' : 'gives'} the discount.`,
  ),
} satisfies Partial<Phrasebook>;
