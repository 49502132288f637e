import { Decimal } from 'decimal.js';
import type { Doubt } from '../../question.js';
import type { Phrasebook } from '../phrasebook.js';

const ASK = {
  clerk: {
    month: 'Which month?',
    energy: 'Which kind of gas or electricity?',
    usage: 'What was the usage?',
    supplier: 'Which supplier?',
  },
  hint: {
    month: 'Type one, such as "September 2025 reading", or pick one below.',
    energy: 'Type one, such as "city gas" or "low voltage", or pick one below.',
    supplier: 'Type the name of the company on the slip.',
    usage: "Give me each month's usage from the slip, in m³ or kWh.",
  },
  spoken: {
    month: 'The discount differs from month to month. Which month would you like me to check?',
    energy: 'Is this about gas or electricity?',
    supplier: 'Which company is your contract with?',
    usage: 'Could you tell me the usage shown on your slip?',
  },
  again: {
    month: 'Could you tell me the month and year of the reading once more?',
    energy: 'Could you tell me once more which kind of contract that usage is for?',
    supplier: 'Could you tell me once more which company your contract is with?',
    usage: "Could you read me that month's usage from your slip once more?",
  },
};

const DOUBT: Record<Doubt['cause'], string> = {
  'usages-disagree': 'The usages disagree.',
  'readings-backward': 'The current reading is below the previous one.',
  'usage-unclear': 'I cannot tell which figure is the usage.',
  'usage-of-several-months': 'One usage cannot be split over months whose rates differ.',
  'month-unclear': 'I cannot tell which month is meant.',
  'supplier-unclear': 'I cannot tell which company is meant.',
  'energy-unclear': 'I cannot tell which contract is meant.',
};

export const clarify = {
  ask: {
    clerk: ({ asked }) => ASK.clerk[asked],
    spoken: ({ asked, isAgain }) => (isAgain ? ASK.again : ASK.spoken)[asked],
  },
  askHint: ({ asked }) => ASK.hint[asked],
  askMonthAndUsage: {
    spoken: 'Could you tell me the month and the usage on your slip? Then I can work out the discount.',
  },
  doubt: ({ cause, words }, say) => `${DOUBT[cause]} ${say.quoted(words)}`,
  option: ({ value: { month, usage, energy = 'gas' }, isAsTyped }, say) => {
    if (!usage) return month ? say.shortMonth(month) : say.energy(energy);
    const used = say.usage(new Decimal(usage), energy);
    return isAsTyped ? used : `Use a standard home (${used})`;
  },
  exampleHomes: ({ shares }, say) =>
    `A standard home saves ${say.list(shares.map(({ line, amount }) => `about ${say.yen(amount.least)} on ${say.usage(line.usage, line.energy)}`))}.`,
  takenAsThisMonth: { spoken: "I take that to be this month's reading." },
  billedNet: { spoken: 'A covered month is billed with the discount already off.' },
  amountGivesNoUsage: 'The usage could not be told from the billed amount.',
  giveUsage: {
    clerk: 'Give me the usage, in m³ or kWh, and I will work out the discount.',
    spoken: 'If you tell me your usage, I can work out your own discount.',
  },
  giveUsageToCheck: 'To have the bill checked, give me the usage.',
  giveUsageForBill: 'To have the bill worked out, give me the usage.',
  overruled: ({ named, taken }, say) =>
    `The bill is called ${say.month(named)}, but its period ends in the ${say.months(taken)}, so I took that.`,
  unread: ({ words }, say) => `Not used: ${say.quoted(words)}. If that bears on the figure, please put it another way.`,
} satisfies Partial<Phrasebook>;
