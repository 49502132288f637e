import { outcomeText, slipLabel } from '../names.js';
import type { Phrasebook } from '../phrasebook.js';
import { figures } from './figures.js';

const FORMULA = {
  gas: 'Gas bill = basic charge + unit price × usage, cut to whole yen',
  electricity:
    'Electricity bill = basic charge + energy charge + fuel adjustment, cut to whole yen, + levy, cut likewise',
};

export const working = {
  working: 'The working',
  showWorking: 'Show the working',
  tableByDays: ({ usage, days, monthly, table }, say) =>
    `As a month: ${say.usage(usage, 'gas')} × 30 ÷ ${days} days = ${say.usage(monthly, 'gas')} → table ${table}`,
  basicByDays: ({ full, days, prorated }, say) =>
    `Basic charge: ${say.yen(full, 2)} × ${days} days ÷ 30 = ${say.yen(prorated, 2)}, cut to two decimals`,
  taxAdded: ({ name, fuel, net, gross }, say) =>
    `${slipLabel(name, fuel, figures)}: ${say.yen(net)} before tax × 1.1 = ${say.yen(gross)}`,
  taxLast: ({ isWithout, net, tax, total }, say) =>
    `${isWithout ? 'Without the subsidy: ' : ''}${say.yen(net)} before tax + ${say.yen(tax)} tax = ${say.yen(total)}`,
  taxLastFormula:
    'Gas bill = basic charge + unit price × usage before tax, cut to whole yen, + tax, cut likewise. The table shows prices with tax.',
  product: ({ line, rate, nominal }, say) =>
    `Rate ${say.yen(rate)} × ${say.usage(line.usage, line.energy)} = ${say.yen(nominal)}`,
  result: ({ outcome, bills }, say) =>
    `Discount${bills ? ` = ${say.yen(bills.without)} − ${say.yen(bills.with)} =` : ':'} ${outcomeText(outcome, say, figures)}`,
  difference: ({ charged, expected, difference }, say) =>
    `Difference = ${say.yen(charged)} − ${say.yen(expected)} = ${say.signedYen(difference)}`,
  howEachIsFound:
    'A month with a bill has the difference of the bills with and without the subsidy. Any other has rate × usage, with the range that rounding allows.',
  formula: ({ fuel }) => FORMULA[fuel],
  copiedFrom: ({ url }) => `Third party's copy: ${url}`,
  confirmAt: ({ url }) => `Official page: ${url}`,

  finalBill: {
    clerk: 'No rule was found on which month a final bill counts as. In another, the discount differs.',
    spoken: 'That depends on which month your final bill counts as, which we will check.',
  },
  partOfASlip: ({ lacking, fuel }, say) =>
    `The slip's amounts were not used for the bill. Still needed: ${say.list(lacking.map((name) => slipLabel(name, fuel, figures)))}.`,
  giveDays: ({ proratedUpTo }) =>
    `Priced as a whole month. Up to ${proratedUpTo} days it is prorated, so please give the days too.`,
  largeVolume: 'A contract of 10 million m³ a year or more is not eligible. Please check its volume.',
  swappedSlip: 'The unit price is above the basic charge. Please check that they are not swapped.',
  bulkSupply: 'A bulk-supplied home is given the low-voltage rate. Operators differ.',
  mustTakePart: 'This assumes that the supplier takes part in the programme.',
  electricityDays: 'Suppliers prorate electricity differently, so I give no bill. The subsidy is never prorated.',
  commonProration: 'Prorated by the common method. The subsidy itself is never prorated.',
  longPeriod: 'This supplier is not known to prorate a long period, so it is priced as one month.',
  roundingAssumed: "The rounding of the plan's discount is not on record. It is rounded up here, and may be a yen off.",
  planPercent: "The plan's cap and rounding are unknown, so the real figure can differ.",
  mayHavePercent: 'If the plan has a percentage off, the discount shrinks by that share.',
  derived: 'These unit prices are derived from published figures.',
  billingMonth: "The bill is taken as that month's reading. Some suppliers bill a month or two later.",
} satisfies Partial<Phrasebook>;
