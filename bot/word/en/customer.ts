import type { Exclusion } from '../../../core/energy.js';
import type { customer as ja, Mood } from '../ja/customer.js';

const EXCLUDED: Record<Exclusion, string> = {
  'lp-gas': 'propane and community gas',
  'extra-high-voltage': 'extra-high-voltage contracts',
  'power-generation': 'gas for power generation',
  'annual-volume': 'gas contracts of 10 million cubic metres a year or more',
};

const ASK_ELSEWHERE = new Map([
  [
    'fuel-subsidy',
    'I am afraid this discount does not cover kerosene or petrol, and we cannot advise on their subsidies.',
  ],
  ['cash-benefits', 'Cash benefits are separate from this discount, so please ask your local government about them.'],
  ['payments', 'Please hold a moment while I find the right desk for payments.'],
  ['water', 'For water, please ask your local waterworks office.'],
]);

/** A discount is for "gas on the March reading", and not for "your gas bill". */
const useOf = (basis: string): string => basis.replace(/^your (\w+) bill for/, '$1 on');

const LIST = new Intl.ListFormat('en-GB');

const is = ({ tense }: Mood): string => ({ past: 'was', present: 'is', future: 'is due to be' })[tense];

const isSetAt = (mood: Mood): string => (mood.isUnconfirmed && mood.tense !== 'future' ? 'is reported as' : is(mood));

const comesTo = (mood: Mood): string => {
  if (mood.tense === 'future') return 'should be';
  return mood.isUnconfirmed ? 'works out at' : is(mood);
};

export const customer: typeof ja = {
  title: 'Words for the customer',
  spoken: (text) =>
    text
      .replace(/ \((?:read|last checked) [^()]*\)| \([^()]*(?:usage|reading)\)/g, '')
      .replaceAll('/m³', ' per cubic metre')
      .replaceAll('/kWh', ' per kilowatt-hour')
      .replaceAll('m³', 'cubic metres')
      .replaceAll('kWh', 'kilowatt-hours'),
  joined: (sentences) => sentences.join(' '),
  breath: { oneMonth: 180, longer: 340 },
  apology: 'I am sorry for the trouble.',
  opensWithApology: /^I (?:am sorry|understand)/,
  lesserOpening: /^I am afraid (?=[A-Z])/,
  fuel: { gas: 'gas', electricity: 'electricity' },
  highVoltage: 'high-voltage electricity',
  twoReadings: (first, second) => `${first.replace(second.slice(-5), '')} and ${second} readings`,
  twoMonthsOfUse: (first, second) => `${first.replace(second.slice(-5), '')} and ${second} usage`,
  list: (items) => LIST.format(items),
  both: (items) => items.join(' and the '),
  bothNames: (used, reading) => `${reading} (${used}'s use)`,
  bill: (months, fuel) => `your ${fuel ? `${fuel} bill` : 'bills'} for the ${months}`,
  used: (months, usages, isMonthly) =>
    `${usages}${isMonthly ? ' a month' : ''} ${months.endsWith(' usage') ? `used in ${months.replace(' usage', '')}` : `on the ${months}`}`,
  roughly: (amount) => `about ${amount}`,
  between: (least, most) => `${least.replace(' yen', '')} to ${most}`,

  covered: (months, { tense }) =>
    `The government's discount ${{ past: 'applied', present: 'applies', future: 'is due to apply' }[tense]} to the ${months}.`,
  coveredAndNet: (months) => `The ${months} is covered, and is billed with the discount already off.`,
  coveredMonths: (months, { tense }) =>
    `The government's discount ${{ past: 'covered', present: 'covers', future: 'is due to cover' }[tense]} the ${months}.`,
  inUsageMonths: (months) => `Those bills are for use from ${months}.`,
  noSubsidy: (months, isPast) =>
    `I am afraid the ${months} ${isPast ? 'fell' : months.endsWith('s') ? 'fall' : 'falls'} outside the discount period.`,
  notAnnounced: (months) => `We have seen no announcement yet of a discount for the ${months}.`,
  ifComing: {
    'not-announced': (month) => `We have seen no announcement for the coming ${month}.`,
    subsidised: (month) => `The coming ${month} is due to have one.`,
  },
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
  excluded: (exclusion) => `The discount does not cover ${EXCLUDED[exclusion]}.`,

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

  discount: (amount, basis, isTotal, mood) =>
    `Your ${isTotal ? 'total' : 'government'} discount ${comesTo(mood)} ${amount} for ${useOf(basis)}.`,
  onUsage: (basis, amount) => `${amount} for ${basis}`,
  discountOfEach: (parts, mood) => `Your government discount ${comesTo(mood)} ${parts}.`,
  asQuoted: {
    right: 'Your figure is right.',
    possible: 'Your figure is about right.',
    wrong: 'I am afraid our figure is different.',
  },
  showsOn: (reading) => `It shows on the ${reading}.`,
  rateIs: (rate) => `That month's rate is ${rate}.`,
  rateFrom: (month, rate) => `It is ${rate} from the ${month}.`,
  roundsTo: (product) => `Rounding makes it differ a little from ${product}.`,
  apartFromOthers: (bill) => `${bill}, apart from other items,`,
  share: (names, amount) => `${amount} for ${names.length > 1 ? 'each of ' : ''}${LIST.format(names)}`,
  breakdown: (shares) => `That is ${shares}.`,
  comesTo: (bill, amount, plan) => `${plan ? `At ${plan} prices` : 'By our calculation'}, ${bill} comes to ${amount}.`,
  billWithout: (bill, amount, discount) => `Without the discount of ${discount}, ${bill} would be ${amount}.`,
  billUnknown: 'I am afraid I cannot work out the bill itself just now.',
  nothingUsed: (bill) => `As nothing was used, there is no discount on ${bill}.`,
  onlyOnAMinimum: (amount) =>
    `With no usage, nothing comes off a basic charge. A minimum charge is discounted, so it is ${amount}, depending on the plan.`,
  qualifies: ({ tense }) => `That bill ${tense === 'past' ? 'was' : 'is'} covered.`,
  billedNet: 'A covered month is billed with the discount already off.',
  noUseNoDiscount: 'The discount follows usage, so a month with none has no discount, even on the basic charge.',
  costsMoreWithout: (amount, basis) =>
    `Without the discount, the same usage would cost ${amount} more. That is the discount for ${useOf(basis)}.`,
  hasNoLine: 'It is inside the unit price, so it may have no line.',
  inviteUsage: 'If you tell me your usage, I can work out your own discount.',
  inferredUsage: 'We worked out your usage from the bill.',
  finalBill: 'We will check which month your final bill counts as.',
  billIsCovered: (month, last) => `It runs until the ${last}, so a date in ${month} should be covered.`,
  billDepends: (covered, lacking) =>
    `The bill for that time should get the discount if it counts as the ${covered}, but may not as the ${lacking}. We will check which it is.`,
  mayDiffer: 'Your plan may change that slightly.',

  matches: (bill, billed = 'amount') => `The ${billed} on ${bill} matches our calculation.`,
  addsUp: (bill, billed = 'amount') => `The ${billed} on ${bill} agrees with its items.`,
  alreadyOff: (amount) => `The discount of ${amount} is already off.`,
  takenOff: (bill, amount) => `The government's discount of ${amount} is already off ${bill}.`,
  wouldBe: (amount) => `The discount works out at ${amount}.`,
  hasNone: 'That month has no discount.',
  differs: (bill, billed, gap, isMore, discount) =>
    `At ${billed}, ${bill} is ${gap} ${isMore ? 'more' : 'less'} than we make it${discount ? ' after the discount' : ''}.`,
  lacksDiscount: (bill, billed = 'amount') => `The ${billed} on ${bill} equals our figure before the discount.`,
  explainedBy: (bill, cause) => `The amount on ${bill} matches ${cause}.`,
  otherMonth: (month, billed = 'amount') =>
    `The ${billed} matches the bill for the ${month}. Could you check which month your slip is for?`,
  askForSlip: {
    gas: 'To check the bill, may I have its basic charge and unit price?',
    electricity: 'To check the bill, could you read me its items?',
  },
  willLookUp: 'We will check and get back to you.',

  discountDiffers: (later, earlier, gap, isMore) =>
    `The discount on the ${later} works out ${gap} ${isMore ? 'larger' : 'smaller'} than on the ${earlier}.`,
  discountIsAlike: (later, earlier, isExactly) =>
    `The discount on the ${later} is ${isExactly ? '' : 'about '}the same as on the ${earlier}.`,
  discounts: (shares, usage) =>
    `${usage ? `At ${usage} in both months, it` : 'It'} is ${shares.replaceAll(' for ', ' for the ')}.`,
  changed: (later, earlier, gap, isMore, isCalculated) =>
    `The bill for the ${later} ${isCalculated ? 'works out' : 'is'} ${gap} ${isMore ? 'higher' : 'lower'} than for the ${earlier}.`,
  unchanged: (later, earlier) => `The bill for the ${later} is the same as for the ${earlier}.`,
  against: (later, earlier) => `I have compared the ${later} with the ${earlier}.`,
  bySubsidy: (gap, isMore) => `The discount is ${gap} ${isMore ? 'larger' : 'smaller'}.`,
  rateMoved: (before, after) => `The government's rate went from ${before} to ${after}.`,
  subsidyEnded: (amount) => `The discount has ended, and it was ${amount}.`,
  sameSubsidy: (isExactly) => `The discount is ${isExactly ? '' : 'about '}the same.`,
  neitherHasOne: 'Neither month has a discount, so that is not the cause.',
  bothHaveOne: 'Both months have the discount, but usage and fuel prices change the bill too.',
  discountOn: (months, amount, mood) => `The discount on the ${months} ${comesTo(mood)} ${amount}.`,
  usageChanged: (usage, isMore) => `You used ${usage} ${isMore ? 'more' : 'less'}.`,
  byPrice: (gap, isMore) => `Fuel prices ${isMore ? 'add' : 'take off'} ${gap}.`,
  byUsage: (gap, isMore) => `Your usage ${isMore ? 'adds' : 'takes off'} ${gap}.`,
  otherCauses: 'Other things, such as fuel prices, change the bill too.',
  byMoreUse: 'That extra use is one reason for the rise.',
  askForUsages: 'If you tell me the usage for both months, I can look into why.',

  takenAsThisMonth: "I take that to be this month's reading.",
  askOnceMore: {
    month: 'Could you tell me the month and year of the reading once more?',
    energy: 'Could you tell me once more which kind of contract that usage is for?',
    usage: "Could you read me that month's usage from your slip once more?",
  },
  ask: {
    month: 'The discount differs from month to month. Which month would you like me to check?',
    energy: 'Is this about gas or electricity?',
    usage: 'Could you tell me the usage shown on your slip?',
  },
  askMonthAndUsage: 'Could you tell me the month and the usage on your slip? Then I can work out the discount.',
  askAgain: 'I am sorry, could you tell me that once more?',
  askForMore: 'Could you tell me a little more about what you would like to know?',
  outside: (nearMiss = '') =>
    ASK_ELSEWHERE.get(nearMiss) ?? 'Please hold a moment while I find out who can help with that.',
  partlyOutside: 'I will find out who can help with your other question.',
  emergency:
    'Please use no flame, and do not touch any switch or fan. If it is gas, open the windows and close the valve if you can. Then move somewhere safe, and I will put you through to the emergency line. If there is fire or smoke, or anyone feels unwell, call 119 at once.',
};
