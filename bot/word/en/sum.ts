import { fuelOf } from '../../../core/energy.js';
import type { Line } from '../../answer/line.js';
import { reading } from '../../question.js';
import { billsIn, outcomeText, siteOf } from '../names.js';
import { grouped } from '../number.js';
import type { Diction, Phrasebook } from '../phrasebook.js';
import { figures } from './figures.js';

export const billsOf = (lines: readonly Line[], say: Diction): string =>
  say.and(billsIn(lines).map((bill) => `your ${say.and(bill.fuels)} bill for the ${say.months(bill.lines)}`));

const QUOTED = {
  right: { clerk: 'is right', spoken: 'Your figure is right.' },
  possible: { clerk: 'agrees with that', spoken: 'Your figure is about right.' },
  wrong: { clerk: 'differs from that', spoken: 'I am afraid your figure differs from ours.' },
};

export const sum = {
  discount: {
    clerk: ({ amount, lines }, say) =>
      `${lines.length > 1 ? 'Total discount' : 'Discount'}: ${say.amount(amount)} (${say.months(lines)})`,
    spoken: ({ amount, isTotal, mood: { tense, isUnconfirmed } }, say) => {
      const is = tense === 'future' ? 'should be' : isUnconfirmed ? 'works out at' : tense === 'past' ? 'was' : 'is';
      return `Your ${isTotal ? 'total' : 'government'} discount ${is} ${say.amount(amount)}.`;
    },
  },
  basis: {
    spoken: ({ lines, usages }, say) => {
      if (!usages) return `That is on ${billsOf(lines, say)}.`;
      const used = say.and(usages.map(({ usage, energy }) => `${say.usage(usage, energy)} of ${fuelOf(energy)}`));
      return `That is on ${used}${lines.length > usages.length ? ' a month' : ''}, for the ${say.months(lines)}.`;
    },
  },
  breakdown: {
    spoken: ({ by, shares }, say) => {
      const nameOf = (line: Line): string | undefined =>
        by === 'fuel'
          ? fuelOf(line.energy)
          : by === 'site'
            ? siteOf(line, figures)
            : line.month && say.month(line.month.month, line.month.month);
      return `It is ${say.list(shares.map(({ line, amount }) => `${say.amount(amount)} for ${nameOf(line)}`))}.`;
    },
  },
  zero: ({ lines }, say) => `Discount: 0 yen (${say.months(lines)})`,
  notEligible: 'Discount: 0 yen (not eligible)',
  bill: {
    clerk: ({ paid, lines }, say) => `Bill: ${say.yen(paid)} (${say.months(lines)})`,
    spoken: ({ paid, lines, plan }, say) =>
      `${plan ? `At ${plan.en} prices` : 'By our calculation'}, ${billsOf(lines, say)} comes to ${say.yen(paid)}.`,
  },
  afterDiscount: {
    clerk: ({ amount, charged }, say) =>
      `${charged ? `The ${say.yen(charged)}` : 'That'} is after the discount of ${say.amount(amount)}.`,
    spoken: ({ amount }, say) => `The discount of ${say.amount(amount)} is already off.`,
  },
  hasNone: { clerk: 'That month has no discount.', spoken: 'That month has no discount.' },
  billWithout: {
    clerk: ({ amount, lines }, say) => `Without the discount: ${say.amount(amount)} (${say.months(lines)})`,
    spoken: ({ amount, lines }, say) => `Without the discount, ${billsOf(lines, say)} would be ${say.amount(amount)}.`,
  },
  paidPlus: {
    clerk: ({ paid, discount }, say) => `That is ${say.yen(paid)} plus the discount of ${say.amount(discount)}.`,
    spoken: ({ discount }, say) => `The discount is ${say.amount(discount)}.`,
  },
  addToBill: {
    clerk: 'Without the discount, the bill would be that much higher.',
    spoken: 'Without it, your bill would be that much higher.',
  },
  billUnknown: {
    clerk: "The bill itself needs prices that I do not have. Give me the slip's basic charge and other items.",
    spoken: 'I am afraid I cannot work out the bill itself just now.',
  },
  hasNoLine: {
    clerk: 'The discount is usually inside the unit price, with no line of its own.',
    spoken: 'It is inside the unit price, so it may have no line.',
  },
  quoted: {
    clerk: ({ amount, fit }, say) => `The ${say.yen(amount)} you asked about ${QUOTED[fit].clerk}.`,
    spoken: ({ fit }) => QUOTED[fit].spoken,
  },
  billIs: ({ fuel, total, without }, say) =>
    `${figures.label.billOf[fuel]}: ${say.yen(total)}${without ? ` (${say.amount(without)} before the discount)` : ''}`,
  withOthers: ({ total }, say) => `With the other items, the amount billed is ${say.yen(total)}.`,
  fuelAdjustment: ({ stated, without }, say) =>
    `The fuel adjustment of ${say.yen(stated)} would be ${say.yen(without)} without the discount.`,
  giveAmperes: 'Add the contract amperes, such as 30A, and I can work out the bill.',
  gapsHadNone: 'The months that are not listed had no subsidy.',
  totalLeavesOut: 'The total leaves out the months that are not announced.',

  usageFromBill: {
    clerk: ({ billed, usage, energy }, say) =>
      `I worked out the usage, ${say.usage(usage, energy)}, from the bill of ${say.yen(billed)}. Please confirm it on the slip.`,
    spoken: 'We worked out your usage from the bill.',
  },
  usageFromParts: ({ parts, usage, energy }, say) =>
    `All hours together: ${parts.map((part) => grouped(part)).join(' + ')} = ${say.usage(usage, energy)}`,
  usageFromReadings: ({ current, previous, turn, usage, energy }, say) =>
    `Current reading ${grouped(current)}${turn ? ` + ${grouped(turn)} (the dial rolled over)` : ''} − previous ${grouped(previous)} = ${say.usage(usage, energy)}`,
  moreByAdjustment: ({ nominal }, say) =>
    `Rounding in the raw-material adjustment makes it a little more than ${say.yen(nominal)}.`,
  moreByMinimum: ({ kwh }) => `The minimum charge's ${kwh} kWh are discounted whatever was used.`,
  cutToYen: ({ nominal }, say) => `A bill is cut to whole yen, so it is not exactly ${say.yen(nominal)}.`,
  lessByPlan: ({ nominal }, say) =>
    `The plan's percentage applies to the subsidy too, so it is less than ${say.yen(nominal)}.`,
  spreadByAdjustment: ({ rate, most, atMost }, say) =>
    `Rounding in the raw-material adjustment takes from ${say.yen(rate)} to ${say.yen(most)} off each m³ (${say.yen(atMost)} in all). This month's prices are not on record, so the discount is given as a range of whole yen.`,
  spreadByMinimum: {
    clerk: ({ kwh }) => `A plan with a minimum charge has up to ${kwh} kWh discounted, however little was used.`,
    spoken: 'A minimum charge is discounted too, so it depends on your plan.',
  },
  spreadByRounding: 'A bill is cut to whole yen, so the discount is the whole yen on one side or the other.',
  roundsTo: { spoken: ({ nominal }, say) => `Rounding makes it differ a little from ${say.yen(nominal)}.` },
  rateIs: { spoken: ({ rate, energy }, say) => `That month's rate is ${say.rate(rate, energy)}.` },
  rateRises: { spoken: ({ month, rate }, say) => `It is ${say.yen(rate)} from the ${say.shortMonth(reading(month))}.` },
  whyNone: ({ used }, say) =>
    `The discount goes by the month of use, and this bill's ${say.shortMonth(used)} is outside the subsidy's period.`,
  nothingUsed: {
    spoken: 'The discount follows usage, so a month with none has no discount, even on the basic charge.',
  },
  mayDiffer: { spoken: 'Your plan may change that slightly.' },

  billDepends: {
    spoken: ({ covered, lacking }, say) =>
      `That bill should get the discount if it counts as the ${say.shortMonth(reading(covered))}, but may not as the ${say.shortMonth(reading(lacking))}. We will check which it is.`,
  },
  showsOn: { spoken: ({ month }, say) => `It shows on the ${say.shortMonth(reading(month))}.` },
  ifComing: {
    clerk: ({ month, status }, say) =>
      `If you mean the coming ${say.shortMonth(month)}, ${status === 'subsidised' ? 'it has a discount' : 'nothing is announced for it yet'}.`,
    spoken: ({ month, status }, say) =>
      `${status === 'subsidised' ? 'A discount is due on' : 'We have seen no announcement for'} the coming ${say.shortMonth(month)}.`,
  },
  ifMonth: ({ months, outcome }, say) =>
    `For the ${say.months(months)}: ${outcomeText(outcome, say, figures)}${typeof outcome === 'string' ? '' : ' off'}`,
  takeAs: ({ reading: taken, month }, say) => {
    if (!month) return taken === 'usage-month' ? 'Take as usage months' : 'Use the year before';
    return `Use ${taken === 'usage-month' ? say.shortMonth(month, month.month) : say.month(month.month)}`;
  },
} satisfies Partial<Phrasebook>;
