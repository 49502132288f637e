import type { ExplainedCheck } from '../../answer/check.js';
import type { Diction, Phrasebook } from '../phrasebook.js';
import { bills } from './bills.js';
import { billsOf } from './sum.js';

function finding({ verdict, cause, difference, line }: ExplainedCheck, say: Diction): string {
  if (cause) return `matches ${bills.cause(cause)}`;
  if (verdict === 'matches')
    return line.bill?.kind === 'slip' ? "agrees with the slip's items" : 'matches the calculation';
  if (verdict === 'matches-without-subsidy') return 'equals the amount before the discount';
  if (verdict === 'matches-other-month') return "matches a neighbouring month's prices";
  return difference
    ? `is ${say.yen(difference.abs())} ${difference.isPositive() ? 'above' : 'below'} the calculation`
    : 'cannot be checked';
}

export const check = {
  verdict: {
    clerk: ({ check, isDated }, say, stop) =>
      `The bill ${finding(check, say)}${isDated ? ` (${say.months([check.line])})` : ''}${stop}`,
    spoken: ({ check }, say) =>
      `The ${say.yen(check.charged)} on ${billsOf([check.line], say)}${check.line.otherCharges ? ', apart from other items,' : ''} ${finding(check, say)}.`,
  },
  tally: {
    clerk: ({ lines, matching, all }, say) =>
      `${matching === all ? 'Every bill matches' : `${matching} of ${all} bills could be matched`} (${say.months(lines)})`,
    spoken: ({ lines, matching, all }, say) =>
      `We could match ${matching === all ? 'all' : `${matching} of the ${all}`} amounts on ${billsOf(lines, say)}.`,
  },
  wouldBe: {
    clerk: ({ amount, isUnderCause, isTotal }, say) =>
      `${isUnderCause ? 'In that case the' : 'The'} ${isTotal ? 'total ' : ''}discount works out at ${say.amount(amount)}.`,
    spoken: ({ amount, isTotal }, say) => `The ${isTotal ? 'total ' : ''}discount works out at ${say.amount(amount)}.`,
  },
  included: {
    clerk: ({ charged }, say) => `The ${say.yen(charged)} billed matches, and has that taken off.`,
    spoken: ({ charged }, say) => `It is already off your bill of ${say.yen(charged)}.`,
  },
  billedAndExpected: ({ charged, expected }, say) => `Billed: ${say.yen(charged)}. Calculated: ${say.yen(expected)}.`,
  otherMonth: {
    clerk: ({ month }, say) =>
      `That is the bill for ${say.fullMonth(month)}. Check the slip for a mix-up of usage and reading month.`,
    spoken: ({ month }, say) =>
      `It is the bill for the ${say.shortMonth(month)}. Could you check which month your slip is for?`,
  },
  confirmCause: 'Please confirm that on the slip or the contract.',
  checkWithoutSubsidy:
    'Check that it is not a "before subsidy" reference figure, then the plan and the unit price on the slip.',
  likelyCauses:
    'The bill may still be right. Likely causes: another plan, a percentage discount, a prorated period, or other charges on the same bill.',
  slipCauses: 'The bill may still be right. Look for another item on the slip, such as a discount or a lease.',
  mayBeRounding: 'That is probably a difference in rounding.',
  slipDoesNotShow:
    "The items alone do not show that the discount is in the prices. Compare them with the supplier's published ones.",
  percentUnknown:
    "The plan's cap and rounding are unknown. I can check the amount before that discount, with the slip's basic charge and unit price.",
  noPrices: ({ plan }) => `I have no prices for ${plan ? `"${plan}"` : 'this month and contract'}.`,
  slipWouldDo: {
    clerk: ({ fuel }) =>
      `Add the basic charge${fuel === 'gas' ? ' and the unit price from the slip' : ', energy charge, fuel adjustment and levy'}, and I can check that they add up.`,
    spoken: ({ fuel }) =>
      `To check the bill, could you read me its ${fuel === 'gas' ? 'basic charge and unit price' : 'items'}?`,
  },
  comesOffByItself: {
    clerk: 'The discount comes off the unit price by itself. I have no prices to check this amount against.',
    spoken: 'A covered month is billed with the discount already off.',
  },
  willLookUp: { spoken: 'We will check and get back to you.' },
} satisfies Partial<Phrasebook>;
