import type { general as ja } from '../ja/general.js';

export const general: typeof ja = {
  ask: { month: 'Which month?', energy: 'Which kind of gas or electricity?', usage: 'What was the usage?' },
  askHint: {
    month: 'Type one, such as "September 2025 reading", or pick one below.',
    energy: 'Type one, such as "city gas" or "low voltage", or pick one below.',
    usage: "Give me each month's usage from the slip, in m³ or kWh.",
  },
  doubt: {
    'usages-disagree': (words) => `The usages disagree. ${words}`,
    'readings-backward': (words) => `The current reading is below the previous one. ${words}`,
    'usage-unclear': (words) => `I cannot tell which figure is the usage. ${words}`,
    'usage-of-several-months': (words) => `One usage cannot be split over months whose rates differ. ${words}`,
    'month-unclear': (words) => `I cannot tell which month is meant. ${words}`,
    'energy-unclear': (words) => `I cannot tell which contract is meant. ${words}`,
  },
  lacking: (bills) => `It is missing for: ${bills}.`,
  exampleHome: (usage, amount) => `about ${amount} on ${usage}`,
  exampleHomes: (homes) => `A standard home saves ${homes}.`,
  amountGivesNoUsage: 'The usage could not be told from the billed amount.',
  inviteUsage: 'Give me the usage, in m³ or kWh, and I will work out the discount.',
  inviteUsageToCheck: 'To have the bill checked, give me the usage.',
  inviteUsageForBill: 'To have the bill worked out, give me the usage.',
  understood: (values) => `So far: ${values}`,
  standardHome: (usage) => `Use a standard home (${usage})`,

  suggest: 'Is it one of these?',
  suggestHint: 'If not, please ask again in other words.',
  outside: (subject = 'that subject') => `I cannot help with ${subject}.`,
  whatICanDo:
    "I answer on the government's electricity and gas subsidy: who qualifies, when it runs, the rates, a discount, and whether a bill matches.",
  partlyOutside: 'Part of your message is outside the electricity and gas subsidy, and I cannot answer that part.',

  emergency: 'Emergency: safety comes first',
  emergencySteps: [
    'If there is fire or smoke, or anyone feels unwell, call 119.',
    '1. No flames. Do not touch any electric switch or fan.',
    '2. For gas, open the windows and close the valve if possible. Move somewhere safe.',
    "3. Put the caller through to the gas company's emergency line now. For a power line or electrical fault, keep away and call the grid operator.",
  ],

  ifGasSmells:
    'If gas ever smells: no flames or switches, open the windows, close the valve and call the emergency line.',

  invalidTitle: 'Please check the input',
  invalid: {
    'too-long': 'The question is over 2,000 characters. Send just the essentials, such as the month and the usage.',
    'negative-usage': 'The usage is negative. It must be 0 or more.',
    'usage-too-large': 'The usage is over 1,000,000,000. Please check its digits.',
    'bad-number': 'A number cannot be read. Please type it in digits.',
    'bad-amount': 'An amount or a contract volume has too many digits.',
    'bad-percent': 'The percentage discount is over 100%.',
    'no-such-month': 'There is no such month. Months run from 1 to 12.',
    'no-such-year': 'The year must be between 2000 and 2090.',
    'backward-range': 'The period ends before it starts.',
    'too-many-months': 'The period is over 120 months. Please ask in parts.',
    'too-many-lines': 'That is over 240 separate sums. Please ask in parts.',
  },

  helpTitle: 'Ask me about the electricity and gas subsidy',
  helpExamples: [
    'A discount: 30 m³, September 2025 reading',
    'Check a bill: billed 6,015 yen for 30 m³, September 2025 reading',
    'From the slip: September 2026, 30 m³, basic charge 1,364.81 yen, unit price 150 yen',
    'Explain a change: compare March and April 2026, 30 m³',
    'Total a period: 400 kWh a month this winter',
    'The programme: Do I need to apply? / When does it end? / Is propane covered?',
  ],
  helpHint: 'In a thread or a direct message, follow on with "and August?". Type faq for all topics.',
  ready: 'Ready for the next question.',
  customerWords: 'Words for the customer',
  nextCustomer: 'Next customer',
  otherLanguage: '日本語',
  topics: 'Common questions',
  sources: 'Source',
};
