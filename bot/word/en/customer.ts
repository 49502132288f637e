import type { customer as ja, Mood } from '../ja/customer.js';

const LIST = new Intl.ListFormat('en-GB');

const is = ({ tense }: Mood): string => ({ past: 'was', present: 'is', future: 'is due to be' })[tense];

const isSetAt = (mood: Mood): string => (mood.isUnconfirmed && mood.tense !== 'future' ? 'is reported as' : is(mood));

const _comesTo = (mood: Mood): string => {
  if (mood.tense === 'future') return 'should be';
  return mood.isUnconfirmed ? 'works out at' : is(mood);
};

export const customer: typeof ja = {
  spoken: (text) =>
    text
      .replace(/ \((?:read|last checked) [^()]*\)| \([^()]*(?:usage|reading)\)/g, '')
      .replaceAll('/m³', ' per cubic metre')
      .replaceAll('/kWh', ' per kilowatt-hour')
      .replaceAll('m³', 'cubic metres')
      .replaceAll('kWh', 'kilowatt-hours'),
  joined: (sentences) => sentences.join(' '),
  breath: { oneMonth: 180, longer: 340 },
  fuel: { gas: 'gas', electricity: 'electricity' },
  highVoltage: 'high-voltage electricity',
  twoReadings: (first, second) => `${first.replace(second.slice(-5), '')} and ${second} readings`,
  twoMonthsOfUse: (first, second) => `${first.replace(second.slice(-5), '')} and ${second} usage`,
  list: (items) => LIST.format(items),
  both: (items) => items.join(' and the '),
  bothNames: (used, reading) => `${reading} (${used}'s use)`,

  covered: (months, { tense }) =>
    `The government's discount ${{ past: 'applied', present: 'applies', future: 'is due to apply' }[tense]} to the ${months}.`,
  coveredAndNet: (months) => `The ${months} is covered, and is billed with the discount already off.`,
  coveredMonths: (months, { tense }) =>
    `The government's discount ${{ past: 'covered', present: 'covers', future: 'is due to cover' }[tense]} the ${months}.`,
  inUsageMonths: (months) => `Those bills are for use from ${months}.`,
  noSubsidy: (months, isPast) =>
    `I am afraid the ${months} ${isPast ? 'fell' : months.endsWith('s') ? 'fall' : 'falls'} outside the discount period.`,
  notAnnounced: (months) => `We have seen no announcement yet of a discount for the ${months}.`,
  takesPart: (names) => `A contract with ${names.join(' or ')} is covered.`,
  ifTakingPart: 'You get the discount from any supplier that takes part.',
  endsWith: (month, isOver) => `discount ${isOver ? 'ended' : 'is due to end'} with the ${month}`,
  noneAfter: (end, months) => `The ${end}, so there is none on the ${months}.`,
  largerThanBefore: 'Its rate is higher than the month before, but a rise in usage or fuel prices can outweigh that.',
  largerNext: (month) => `Its rate is due to rise with the ${month}.`,
  noneAgain: (months) => `Neither the ${months} nor the one before has a discount.`,
  notAnnouncedThen: (season) =>
    `We have seen no announcement yet of a discount for ${season ? `the ${season}` : 'that time'}.`,
  ranAndEnded: (months) => `The discount covered the ${months}, and that round has ended.`,
  isOver: (month) => `The last discount ended with the ${month}, and we have seen no announcement of another.`,
  unknownAfter: (end, months) => `The ${end}, and we have seen no announcement for the ${months} or later.`,
  noneFoundSince: (end, months) => `The ${end}, and we know of no new one for the ${months}.`,
  lastRound: (month, isOver) =>
    `${isOver ? 'The last discount ended' : 'This discount is due to end'} with the ${month}.`,
  starts: (first, last) => `The next discount should run from the ${first} to the ${last}.`,
  running: (first, last) => `The discount began with the ${first}, and is due to run until the ${last}.`,
  until: (month) => `The discount is due to end with the ${month}.`,
  isTheLast: 'That is the last month of this round.',
  ended: (month) => `The discount on gas and electricity ended with the ${month}.`,
  paused: (month) => `The discount stopped after the ${month}.`,
  roundIsOver: 'The discount has now ended.',
  history: (count, first, recent) =>
    `It began in ${first}, and ${count} rounds have been announced. The latest are for use in ${recent}.`,
  cameLater: (months) => `It came later, on the ${months}.`,
  notThisBill: "It applies to what you use after this month's reading, so this month's bill has no discount yet.",
  nothingLater: 'We have seen no announcement of a later one.',
  higherSince: 'Without the discount, the same usage costs more.',
  mayBeUsage:
    'Usage and fuel prices change the bill too, so if you tell me your usage for both months, I can look into why.',
  higherIfNone: 'If there is no discount, the same usage costs more.',
  mayBeHigher: 'That may be why the bill is higher.',
  seeTheSite: "The government's website has the latest.",
  higherAfter: 'After that, the same usage will cost that much more.',

  ratesAre: (months, rates, mood) => `The discount on the ${months} ${isSetAt(mood)} ${rates}.`,
  onMonths: (months, value) => `${value} on the ${months}`,
  rateSteps: (name, fuel, steps, mood) =>
    `For ${name}, the discount per ${fuel === 'gas' ? 'cubic metre' : 'kilowatt-hour'} ${mood ? isSetAt(mood) : 'is'} ${steps}.`,
  homeSaves: (months, fuels, amount, { tense }) =>
    `A typical home ${{ past: 'saved', present: 'saves', future: 'should save' }[tense]} ${amount} on ${fuels} for the ${months}.`,
  monthByMonth: (amounts) => `That is ${amounts}.`,
  homeLoses: (fuels, amount) => `For a typical home's ${fuels}, that is ${amount} a month.`,
  largerThan: (larger, smaller) =>
    `The government sets each month's rate, and it is lower on the ${smaller} than on the ${larger}.`,
  roundDiffers: (later, earlier, isMore) =>
    `The discount on the ${later} is ${isMore ? 'larger' : 'smaller'} than on the ${earlier}.`,
  homeTotals: (fuels, [later, earlier], isRound) =>
    `For a typical home's ${fuels}, it is ${later}${isRound ? ' over the whole round' : ''}, against ${earlier}.`,
  levy: (rate, months) => `The renewable levy is ${rate} on the ${months}.`,
  levyUnknown: (months) => `We will check the levy for the ${months} and get back to you.`,

  inviteUsage: 'If you tell me your usage, I can work out your own discount.',
  billIsCovered: (month, last) => `It runs until the ${last}, so a date in ${month} should be covered.`,
  billDepends: (covered, lacking) =>
    `The bill for that time should get the discount if it counts as the ${covered}, but may not as the ${lacking}. We will check which it is.`,

  discountIsAlike: (later, earlier, isExactly) =>
    `The discount on the ${later} is ${isExactly ? '' : 'about '}the same as on the ${earlier}.`,
  askForUsages: 'If you tell me the usage for both months, I can look into why.',
};
