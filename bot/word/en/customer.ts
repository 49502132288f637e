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
  usage: (amount, fuel) => `${amount} ${fuel === 'gas' ? 'cubic metres' : 'kilowatt-hours'}`,
  bill: (month, fuel) => `your ${fuel} bill for the ${month}`,
  roughly: (amount) => `about ${amount}`,
  discount: (bill, usage, amount) => `With ${usage} used, the government's discount on ${bill} is ${amount}.`,
  total: (months, amount) => `The government's discount for ${months} comes to ${amount} in all.`,
  billAfter: (amount) => `The bill after the discount is ${amount}.`,
  noSubsidy: (bill) => `I am afraid there is no discount on ${bill}, as the subsidy does not cover that month.`,
  notAnnounced: (bill) => `We have seen no announcement yet on whether there will be a discount on ${bill}.`,
  excluded: (exclusion) => `I am afraid the government's discount does not cover ${EXCLUDED[exclusion]}.`,
  inferredUsage: 'We worked out your usage from the amount billed.',
  automatic: 'You do not need to apply.',
  onPlan: (plan) => `This is for the ${plan}.`,
  mayDiffer: 'The amount on your bill may differ slightly.',
  derived: 'It is our own calculation from published figures.',
  reported: "This is the latest information that we have; please confirm it on the government's website.",
  someNotAnnounced: 'That leaves out the months for which nothing is announced yet.',

  matches: (bill, billed) => `The ${billed} on ${bill} matches our calculation.`,
  alreadyOff: (amount) => `The government's discount of ${amount} has already been taken off.`,
  needsALook: (bill, billed) =>
    `The ${billed} on ${bill} differs from our estimate. Your plan and the number of days can change the amount, so we will check your contract and get back to you.`,
  otherMonth: (billed, month) =>
    `The ${billed} matches the bill for the ${month}. Could you check which month your slip is for?`,
  askForSlip: 'To check the bill, could you tell me the basic charge and the unit price on your slip?',
  willLookUp: 'We will check the bill against your contract and get back to you.',

  changed: (second, first, gap, isMore) =>
    `The bill for the ${second} works out ${gap} ${isMore ? 'higher' : 'lower'} than for the ${first}.`,
  unchanged: (second, first) => `The bill for the ${second} works out the same as for the ${first}.`,
  bySubsidy: (gap, isMore) => `The government's discount is ${gap} ${isMore ? 'smaller' : 'larger'}.`,
  sameSubsidy: "The government's discount is the same.",
  byPrice: (gap, isMore) => `Fuel and other prices ${isMore ? 'add' : 'take off'} ${gap}.`,
  byUsage: (gap, isMore) => `The difference in your usage ${isMore ? 'adds' : 'takes off'} ${gap}.`,
  against: (second, first) => `I have compared the ${second} with the ${first}.`,
  otherCauses: 'Your usage and the price of fuel change the bill too.',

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
