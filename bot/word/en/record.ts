import type { record as ja } from '../ja/record.js';

export const record: typeof ja = {
  week: (days) => `The last ${days} days`,
  figures: (asked, percent, disliked) =>
    `Questions: ${asked.toLocaleString('en')}. Answered: ${percent}%. 👎: ${disliked}.`,
  commonest: 'Asked most:',
  kind: { discount: 'A discount', 'bill-check': 'A bill check', comparison: 'A comparison', emergency: 'An emergency' },

  report: (days) => `Unanswered and 👎 questions, last ${days} days`,
  reportRow: (question, unanswered, disliked) =>
    `${unanswered + disliked}×${disliked ? ` (👎 ${disliked})` : ''} ${question}`,
  reportMore: (count) => `nebiki report lists ${count} more.`,
  empty: 'There are none.',
  off: 'The question log is turned off.',

  found: (count) => `Exchanges, the newest first: ${count}`,
  hasMore: 'More exchanges match. Narrow the search, or export it.',
  outcome: { answered: 'answered', unanswered: 'unanswered', disliked: '👎', other: 'other' },
  columns: ['Time', 'Clerk', 'Channel', 'Outcome', 'Kind', 'Answer ids', 'Question', 'Reply'],
  day: 'Day',
  dayHint: 'For example 2026-12-24, 12/1..12/24 or yesterday',
  badDay: 'Give a day such as 2026-12-24, or days such as 12/1..12/24.',
  clerk: 'Clerk',
  words: 'Words in the question or the reply',
  export: 'Export as CSV',
  exported: (count) => `Exchanges exported: ${count.toLocaleString('en')}.`,
  csvOnly: "The file's name must end in .csv.",
  tooMany: (most) =>
    `More than ${most.toLocaleString('en')} exchanges match, which is too many for one file. Give fewer days.`,

  fault: (cause) =>
    `The record cannot be saved. Answers go on, but until this is mended a restart loses the newest exchanges and conversations. The cause: ${cause}`,
};
