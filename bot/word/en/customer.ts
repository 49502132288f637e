import type { Exclusion } from '../../../core/energy.js';
import type { customer as ja } from '../ja/customer.js';

const EXCLUDED: Record<Exclusion, string> = {
  'lp-gas': 'propane and community gas',
  'extra-high-voltage': 'extra-high-voltage contracts',
  'power-generation': 'gas for power generation',
  'annual-volume': 'gas contracts of 10 million cubic metres a year or more',
};

export const customer: typeof ja = {
  title: 'Words for the customer',
  spoken: (sentence) =>
    sentence
      .replace(/ \((?:read|last checked) [^()]*\)| \([^()]*(?:usage|reading)\)/g, '')
      .replaceAll('/m³', ' a cubic metre')
      .replaceAll('/kWh', ' a kilowatt-hour')
      .replaceAll('m³', 'cubic metres')
      .replaceAll('kWh', 'kilowatt-hours'),
  breath: 180,
  fuel: { gas: 'gas', electricity: 'electricity' },
  bill: (months, fuel) => `your ${fuel ? `${fuel} bill` : 'bills'} for the ${months}`,
  roughly: (amount) => `about ${amount}`,
  between: (least, most) => `${least.replace(' yen', '')} to ${most}`,
  discount: (bill, amount) => `Your discount is ${amount}, paid by the government, on ${bill}.`,
  total: (bill, amount) => `Your discount comes to ${amount} in total, on ${bill}.`,
  share: (name, amount) => `${amount} for ${name}`,
  breakdown: (shares) => `That is ${shares}.`,
  billAfter: (amount, plan) => `${plan ? `At ${plan} prices, the` : 'The'} bill works out at ${amount}.`,
  comesTo: (bill, amount, plan) => `${plan ? `At ${plan} prices` : 'By our calculation'}, ${bill} comes to ${amount}.`,
  billWithout: (bill, amount, discount) => `Without the discount of ${discount}, ${bill} would be ${amount}.`,
  noSubsidy: (months) => `I am afraid there is no discount on the ${months}.`,
  nothingUsed: (bill) => `As nothing was used, there is no discount on ${bill}.`,
  starts: (first, last) => `The discount runs from the ${first} to the ${last}.`,
  ended: (month, isOver) => `${isOver ? 'The last discount ended' : 'This discount ends'} with the ${month}.`,
  cameLater: (months) => `It came later, on the ${months}.`,
  notAnnounced: (months) => `We have seen no announcement yet of a discount for the ${months}.`,
  excluded: (exclusion) => `The discount does not cover ${EXCLUDED[exclusion]}.`,
  rate: (fuel, rate) => `${rate} ${fuel === 'gas' ? 'a cubic metre' : 'a kilowatt-hour'}`,
  covered: (months, rates) => `The discount applies to the ${months}${rates ? `: ${rates}` : ''}.`,
  inviteUsage: 'If you tell me your usage, I can work it out.',
  inferredUsage: 'We worked out your usage from the bill.',
  automatic: 'You do not need to apply.',
  mayDiffer: 'Your plan may change that slightly.',
  reported: 'That is our latest information.',

  matches: (bill, billed = 'amount') => `The ${billed} on ${bill} matches our calculation.`,
  addsUp: (bill, billed = 'amount') => `The ${billed} on ${bill} agrees with its items.`,
  alreadyOff: (amount) => `The discount of ${amount} is already off.`,
  takenOff: (bill, amount) => `The government's discount of ${amount} is already off ${bill}.`,
  wouldBe: (amount) => `The discount works out at ${amount}.`,
  hasNone: 'That month has no discount.',
  differs: (bill, billed = 'amount') => `The ${billed} on ${bill} differs from our estimate.`,
  lacksDiscount: (bill, billed = 'amount') => `The ${billed} on ${bill} equals our figure before the discount.`,
  explainedBy: (bill, cause) => `The amount on ${bill} matches ${cause}.`,
  otherMonth: (month, billed = 'amount') =>
    `The ${billed} matches the bill for the ${month}. Could you check which month your slip is for?`,
  askForSlip: {
    gas: 'To check the bill, may I have its basic charge and unit price?',
    electricity: 'To check the bill, could you read me its items?',
  },
  willLookUp: 'We will look into it and get back to you.',

  changed: (later, earlier, gap, isMore, isCalculated) =>
    `The bill for the ${later} ${isCalculated ? 'works out' : 'is'} ${gap} ${isMore ? 'higher' : 'lower'} than for the ${earlier}.`,
  unchanged: (later, earlier) => `The bill for the ${later} is the same as for the ${earlier}.`,
  against: (later, earlier) => `I have compared the ${later} with the ${earlier}.`,
  bySubsidy: (gap, isMore) => `The discount is ${gap} ${isMore ? 'larger' : 'smaller'}.`,
  subsidyEnded: (amount) => `The discount has ended, and it was ${amount}.`,
  sameSubsidy: (isExactly) => `The discount is ${isExactly ? '' : 'about '}the same.`,
  neitherHasOne: 'Neither has a discount.',
  discountOn: (months, amount) => `The discount on the ${months} is ${amount}.`,
  coveredMonths: (months) => `The discount applies to the ${months}.`,
  usageChanged: (usage, isMore) => `You used ${usage} ${isMore ? 'more' : 'less'}.`,
  byPrice: (gap, isMore) => `Fuel prices ${isMore ? 'add' : 'take off'} ${gap}.`,
  byUsage: (gap, isMore) => `Your usage ${isMore ? 'adds' : 'takes off'} ${gap}.`,
  otherCauses: 'Other things, such as fuel prices, change the bill too.',

  askOnceMore: {
    month: 'Could you tell me the month and year of the reading once more?',
    energy: 'Could you tell me once more whether this is gas or electricity?',
    usage: "Could you read me that month's usage from your slip once more?",
  },
  ask: {
    month: 'Could you tell me the month and year of the reading on your slip?',
    energy: 'Is this about gas or electricity?',
    usage: 'Could you tell me the usage shown on your slip?',
  },
  askAgain: 'I am sorry, could you tell me that once more?',
  outside: 'Please hold a moment while I find out who can help with that.',
  emergency:
    'Please use no flame, and do not touch any switch or fan. If it is gas, open the windows and close the valve if you can. Then move somewhere safe, and I will put you through to the emergency line. If there is fire or smoke, or anyone feels unwell, call 119 at once.',
};
