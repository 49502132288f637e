import type { facts as ja } from '../ja/facts.js';

export const facts: typeof ja = {
  running: (period) => `The subsidy is on now. It covers ${period}.`,
  coming: (period) => `There is no subsidy now. The next round covers ${period}.`,
  over: (period) => `There is no subsidy now. The last round covered ${period}.`,
  firstShows: (usage, reading) =>
    `${usage} is subsidised, and first shows at the ${reading}. This month's reading is for last month's usage, and has no discount.`,
  bothCovered: "This month's reading and this month's usage are both covered.",
  lastBill: "This month's reading is the last with a discount.",
  nothingLater: (checkedOn) => `Nothing later is announced (last checked ${checkedOn}).`,
  status: {
    subsidised: (months) => `The subsidy covers ${months}.`,
    'no-subsidy': (months) => `There is no subsidy for ${months}.`,
    'not-announced': (months) => `Nothing is announced yet for ${months}.`,
  },
  roundIs: (period) => `That round covers ${period}.`,
  history: (periods) => `So far it has been announced for usage in ${periods}.`,
  ratesAre: (months, rates) => `The rates for ${months}, tax included: ${rates}.`,
  ratesTable: (months) => `These are the rates for ${months}, tax included.`,
  savingIs: (months, home, amount) => `A home that uses ${home} saves ${amount} for ${months}.`,
  about: (amount) => `about ${amount}`,
  inTotal: (amount) => `${amount} in all`,
  usageOf: (fuel, usage) => `${usage} of ${fuel}`,
  monthly: (usages) => `${usages.join(' and ')} a month`,
  adjustment: (supplier, month, billed, before) =>
    `${supplier}'s raw-material adjustment for the ${month} is ${billed}${before ? `, or ${before} before the subsidy` : ''}.`,
  ending: (month, home, amount) =>
    `This round's last discount is at the ${month}: ${amount} for a home that uses ${home}.`,
  levy: (month, rate) => `For the ${month} it is ${rate}.`,
  levyUnknown: (month) => `I have no levy rate for the ${month}.`,
  electricity: 'electricity',
};
