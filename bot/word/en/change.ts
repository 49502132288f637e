import type { Shift } from '../../answer/compare.js';
import type { Movement, SideTotals } from '../../plan/content.js';
import { sidesOf } from '../names.js';
import { alike, type Diction, type Phrasebook } from '../phrasebook.js';

const against = ({ sides }: Movement, say: Diction): string =>
  sides ? ` on the ${say.months(sides[1])}, compared with the ${say.months(sides[0])}` : '';

const shifted = (shift: Shift, say: Diction): string =>
  'by' in shift
    ? `${say.amount(shift.by)} ${shift.way === 'more' ? 'larger' : 'smaller'}`
    : `${shift.way === 'same' ? '' : 'about '}the same`;

const higher = ({ by }: Extract<Movement, { kind: 'billMoved' }>, say: Diction): string =>
  by.isZero() ? 'the same' : `${say.yen(by.abs())} ${by.isPositive() ? 'higher' : 'lower'}`;

export const change = {
  billMoved: {
    clerk: (moved, say, stop) => `The bill is ${higher(moved, say)}${sidesOf(moved.sides, say)}${stop}`,
    spoken: (moved, say) =>
      `The bill ${moved.isCalculated ? 'works out' : 'is'} ${higher(moved, say)}${against(moved, say)}.`,
  },
  usageMoved: {
    clerk: ({ by, energy, sides }, say, stop) =>
      `Usage is ${say.usage(by.abs(), energy)} ${by.isPositive() ? 'higher' : 'lower'}${sidesOf(sides, say)}${stop}`,
    spoken: (moved, say) =>
      `You used ${say.usage(moved.by.abs(), moved.energy)} ${moved.by.isPositive() ? 'more' : 'less'}${against(moved, say)}.`,
  },
  discountMoved: {
    clerk: ({ shift, sides }, say, stop) => `The discount is ${shifted(shift, say)}${sidesOf(sides, say)}${stop}`,
    spoken: (moved, say) => `The discount works out ${shifted(moved.shift, say)}${against(moved, say)}.`,
  },
  sideTotals: alike(({ sides, usages }: SideTotals, say) => {
    const used = usages?.map(({ usage, energy }) => `${say.usage(usage, energy)} of ${say.energy(energy)}`);
    return `${used ? `At ${say.and(used)} a month, it` : 'It'} comes to ${say.and(sides.map(({ lines, amount }) => `${say.amount(amount)} for the ${say.months(lines)}`))}.`;
  }),
  neitherHasOne: {
    clerk: ({ sides }, say, stop) => `Neither month has a discount${sidesOf(sides, say)}${stop}`,
    spoken: 'Neither month has a discount, so that is not the cause.',
  },
  cannotCompare: ({ sides }, say) => `One discount is unknown, so they cannot be compared${sidesOf(sides, say)}`,
  eachDiscount: {
    spoken: ({ shares, sharedUsage: line }, say) =>
      `${line ? `At ${say.usage(line.usage, line.energy)} in both months, it` : 'It'} is ${say.list(shares.map((share) => `${say.amount(share.amount)} for the ${say.months([share.line])}`))}.`,
  },
  rateMoved: {
    spoken: ({ before, after, energy }, say) =>
      `The government's rate went from ${say.rate(before, energy)} to ${say.yen(after)}.`,
  },
  movedBy: {
    spoken: ({ cause, by }, say) =>
      `The change in ${cause === 'usage' ? 'your usage' : 'fuel prices'} ${by.isPositive() ? 'adds' : 'takes off'} ${say.yen(by.abs())}.`,
  },
  otherCauses: { spoken: 'Other things, such as fuel prices, change the bill too.' },
  billedOtherwise: 'The amounts billed do not match my figures. The plan may differ.',
  pricesUnknown: "I do not have both months' prices, so I cannot split the change into prices and usage.",
  giveUsages: {
    clerk: "Give me both months' usage, and I can compare that and the discounts too.",
    spoken: 'If you tell me the usage for both months, I can look into why.',
  },
} satisfies Partial<Phrasebook>;
