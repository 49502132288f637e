import type { bills as ja } from '../ja/bills.js';

export const bills: typeof ja = {
  verdict: {
    matches: 'The bill matches',
    'matches-without-subsidy': 'It matches the bill without the subsidy',
    'matches-other-month': "It matches a neighbouring month's prices",
    'cannot-check': 'This bill cannot be checked',
  },
  differs: (gap, isMore) => `The bill is ${gap} ${isMore ? 'above' : 'below'} my figure`,
  includes: (billed, discount) => `The ${billed} billed already has ${discount} taken off.`,
  hasNoDiscount: (billed) => `The ${billed} billed is as calculated. No subsidy applies to this bill.`,
  isAsCalculated: (billed) => `The ${billed} billed is as calculated.`,
  billedAndExpected: (billed, expected) => `Billed: ${billed}. Calculated: ${expected}.`,
  withoutSubsidy:
    'That is the amount before the discount. Check that it is not a "before subsidy" reference figure, then the plan and the unit price on the slip.',
  otherMonth: (month) => `That is the bill for ${month}. Check the slip for a mix-up of usage and reading month.`,
  causes:
    'The bill may still be right. Likely causes: another plan, a percentage discount, a short or long period (24 days or fewer, 36 or more), or other charges on the same bill.',
  noPrices: (billed) => `I have no prices for this month and contract, so I cannot compare the ${billed} billed.`,
  slipWouldDo: 'Add the basic charge and the unit price from the slip, and I can check it.',
  percentUnknown:
    "The plan's cap and rounding are unknown. I can check the amount before that discount, with the slip's basic charge and unit price.",
  electricitySlip: "Compare the fuel adjustment on the bill with the supplier's published after-subsidy figure.",
  discountWouldBe: (figure) => `The discount: ${figure}.`,

  changed: (gap, isMore) => `The bill ${isMore ? 'rises' : 'falls'} by ${gap}`,
  unchanged: 'The bill stays the same',
  subsidyOnly: (change) => `The subsidy changes the bill by ${change}`,
  cannotCompare: 'A month is not announced, so I cannot compare',
  cause: 'Cause',
  difference: 'Change',
  bySubsidy: 'Subsidy',
  byPrice: 'Fuel and other prices',
  byUsage: 'Usage',
  total: 'Total',
  sameUsage: 'Both months are taken at the same usage.',
  billedOtherwise: (month, billed) => `I cannot match the ${billed} billed for the ${month}. The plan may differ.`,
  pricesUnknown: "I do not have both months' prices, so the parts due to prices and usage are unknown.",
};
