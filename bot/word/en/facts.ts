import type { facts as ja } from '../ja/facts.js';

export const facts: typeof ja = {
  breath: 380,

  running: (period) => `The subsidy is on now. It covers ${period}.`,
  coming: (period) => `There is no subsidy now. The next round covers ${period}.`,
  over: (period) => `The last round has ended. It covered ${period}.`,
  firstShows: (usage, reading) =>
    `${usage} is subsidised, and first shows at the ${reading}. It starts after this month's reading, which has no discount.`,
  firstShowsSaid: "It applies to what you use after this month's reading, so this month's bill has no discount yet.",
  bothCovered: "This month's reading and this month's usage are both covered.",
  lastBill: "This month's reading is the last with a discount.",
  nothingLater: (checkedOn) => `We have seen no announcement of a later round (last checked ${checkedOn}).`,
  nothingLaterSaid: 'We have seen no announcement of a later discount.',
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
  rateChangesSaid: (changes) => `The government sets the rate for each month: ${changes}.`,

  savingIs: (months, home, amount) => `A typical home (${home}) saves ${amount} on the ${months}.`,
  savingSaid: (months, fuels, amount) => `A typical home saves ${amount} on ${fuels} for the ${months}.`,
  lastAmount: (home, amount) => `The last month's discount is ${amount} for a typical home (${home}).`,
  lastAmountSaid: (fuels, amount) => `For a typical home, the last discount on ${fuels} is ${amount}.`,
  homeSaves: (byFuel) => `A typical home's discount: ${byFuel.join('; ')}.`,
  homeSavesSaid: (fuels, amounts) => `On ${fuels}, a typical home saves ${amounts.join(', and ')}.`,
  noApplication: 'Nobody needs to apply.',

  adjustment: (supplier, month, billed, before) =>
    `${supplier}'s raw-material adjustment for the ${month} is ${billed}${before ? `, or ${before} before the subsidy` : ''}.`,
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
