import type { facts as ja } from '../ja/facts.js';

export const facts: typeof ja = {
  running: (period) => `The subsidy is on now. It covers ${period}.`,
  coming: (period) => `There is no subsidy now. The next round covers ${period}.`,
  over: (period) => `The last round has ended. It covered ${period}.`,
  firstShows: (usage, reading) =>
    `${usage} is subsidised, and first shows at the ${reading}. It starts after this month's reading, which has no discount.`,
  bothCovered: "This month's reading and this month's usage are both covered.",
  lastBill: "This month's reading is the last with a discount.",
  nothingLater: (checkedOn) => `We have seen no announcement of a later round (last checked ${checkedOn}).`,
  runs: (first, last) => `The discount runs from the ${first} to the ${last}.`,
  ran: (period) => `That round covered ${period}.`,
  ends: (month) => `The discount ends with the ${month}.`,
  ended: (month) => `The discount ended with the ${month}.`,
  inRunGone: (sentence) => `This is for the last round, which has ended. ${sentence}`,
  history: (periods) => `So far it has been announced for usage in ${periods}.`,

  covered: (months) => `The subsidy covers ${months}.`,
  coveredAt: (month, rates) => `The ${month} has the discount: ${rates}.`,
  noDiscount: (months) => `There is no discount on the ${months}.`,
  notAnnounced: (months) => `Nothing is announced yet for ${months}.`,
  ratesAre: (month, rates) => `The rates for the ${month}, tax included: ${rates}.`,
  rateChanges: (changes) => `The government sets each month's rate. By the reading's month: ${changes}.`,

  largest: (months) => `The government sets each month's rate, and it is highest on the ${months}.`,
  largerRound: (months) => `The total discount is largest on the ${months}.`,
  allAlike: (months) => `The rates are the same for the ${months}.`,
  higherSince: 'Against a month that had it, a bill for the same usage is higher by that much.',
  following: (period) => `The round after that covers ${period}.`,

  savingIs: (months, home, amount) => `A typical home (${home}) saves ${amount} on the ${months}.`,
  lastAmount: (home, amount) => `The last month's discount is ${amount} for a typical home (${home}).`,
  homeSaves: (byFuel) => `A typical home's discount: ${byFuel.join('; ')}.`,
  noApplication: 'Nobody needs to apply.',

  adjustment: (supplier, month, billed, before) =>
    `${supplier}'s raw-material adjustment for the ${month} is ${billed}${before ? `, or ${before} before the subsidy` : ''}.`,
  takingPart: (names) => `${names.join(' and ')} ${names.length > 1 ? 'have' : 'has'} been taking part.`,
  levy: (month, rate) => `For the ${month} it is ${rate}.`,
  levyUnknown: (month) => `I have no levy rate for the ${month}.`,

  about: (amount) => `about ${amount}`,
  inTotal: (amount) => `${amount} in all`,
  is: (name, value) => `${value} for ${name}`,
  inMonths: (months, value) => `${value} in ${months}`,
  ofFuel: (fuel, values) => `${fuel} ${values}`,
  and: (one, other) => `each of ${one} and ${other}`,
  fromTo: (first, last) => `each of ${first} to ${last}`,
  fuels: (names) => names.join(' and '),
  usageOf: (fuel, usage) => `${usage} of ${fuel}`,
  monthly: (usages) => `${usages.join(' and ')} a month`,
};
