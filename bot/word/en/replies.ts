import type { Fuel } from '../../../core/energy.js';
import type { InvalidCause } from '../../question.js';
import { alike, type Phrasebook } from '../phrasebook.js';
import { general } from './general.js';

const HELP_EXAMPLES: Record<Fuel, string[]> = {
  gas: [
    'A discount: 30 m³, September 2025 reading',
    'Check a bill: billed 6,015 yen for 30 m³, September 2025 reading',
    'From the slip: September 2026, 30 m³, basic charge 1,364.81 yen, unit price 150 yen',
    'Explain a change: compare March and April 2026, 30 m³',
  ],
  electricity: [
    'A discount: 400 kWh, September 2025 reading',
    'Check a bill: a discount of 960 yen for 400 kWh, September 2025 reading',
    'Explain a change: compare March and April 2026, 400 kWh',
  ],
};

const INVALID: Record<InvalidCause, string> = {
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
  'mail-too-long': 'The e-mail is over 4,000 characters without its signature and quotes. Please send it in parts.',
  'too-many-questions': 'The e-mail asks over 12 questions. Please send it in parts.',
  'nothing-to-rewrite':
    "There is no answer to rewrite. Send the question, or the customer's e-mail, with your request.",
};

const ASK_ELSEWHERE = new Map([
  [
    'fuel-subsidy',
    'I am afraid this discount does not cover kerosene or petrol, and we cannot advise on their subsidies.',
  ],
  ['cash-benefits', 'Cash benefits are separate from this discount, so please ask your local government about them.'],
  ['payments', 'Please hold a moment while I find the right desk for payments.'],
  ['water', 'For water, please ask your local waterworks office.'],
]);

export const replies = {
  verbatim: { clerk: ({ text }) => text, spoken: ({ text }) => text },
  apology: alike('I am sorry for the trouble.'),
  suggest: {
    clerk: 'No answer is on record for this question',
    spoken: 'I am sorry. I will look into that and come back to you.',
  },
  nearest: 'These are the nearest questions.',
  outside: {
    clerk: ({ subject = 'that subject' }) => `I cannot help with ${subject}.`,
    spoken: ({ nearMiss = '' }) =>
      ASK_ELSEWHERE.get(nearMiss) ?? 'Please hold a moment while I find out who can help with that.',
  },
  whatICanDo:
    "I answer on the government's electricity and gas subsidy: who qualifies, when it runs, the rates, a discount, and whether a bill matches.",
  emergency: 'Emergency: safety comes first',
  emergencySteps: {
    clerk: () => [
      'If there is fire or smoke, or anyone feels unwell, call 119.',
      '1. No flames. Do not touch any electric switch or fan.',
      '2. For gas, open the windows and close the valve if possible. Move somewhere safe.',
      "3. Put the caller through to the gas company's emergency line now. For a power line or electrical fault, keep away and call the grid operator.",
    ],
    spoken:
      'Please use no flame, and do not touch any switch or fan. If it is gas, open the windows and close the valve if you can. Then move somewhere safe, and I will put you through to the emergency line. If there is fire or smoke, or anyone feels unwell, call 119 at once.',
  },
  ifGasSmells:
    'If gas ever smells: no flames or switches, open the windows, close the valve and call the emergency line.',
  invalid: { clerk: 'Please check the input', spoken: 'I am sorry, could you tell me that once more?' },
  invalidCause: ({ cause }) => INVALID[cause],
  helpTitle: 'Ask me about the electricity and gas subsidy',
  helpExamples: ({ soleFuel }) => [
    ...HELP_EXAMPLES[soleFuel ?? 'gas'],
    `Total a period: ${soleFuel === 'gas' ? '30 m³' : '400 kWh'} a month this winter`,
    `The programme: Do I need to apply? / When does it end? / Is ${soleFuel === 'electricity' ? 'an all-electric home' : 'propane'} covered?`,
  ],
  helpHint: 'In a thread or a direct message, follow on with "and August?". Type faq for all topics.',
  ready: 'Ready for the next question.',
  topics: general.topics,
  otherLanguage: general.otherLanguage,
  customerWords: general.customerWords,
  asLetter: 'As an e-mail',
  inEasyJapanese: 'Easy Japanese',
  noEasyForm: 'This answer has no form in easy Japanese.',
  usualWords: 'The usual answer',
  foreign: 'I cannot read this language. Here is the present round in easy Japanese and in English.',
  languagesRead: { spoken: 'Sorry, we can only read Japanese and English.' },
} satisfies Partial<Phrasebook>;
