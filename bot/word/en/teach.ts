import type { teach as ja } from '../ja/teach.js';

export const teach: typeof ja = {
  title: 'Teach or correct',
  asked: (question) => `Question: ${question}`,
  present: (title) => `Its answer now: ${title}`,
  isHidden: 'This answer is hidden.',
  inBulk: 'To change many at once, export the sheet, edit it, and send it to me in a direct message.',
  button: {
    teach: 'Teach',
    correct: 'Correct this answer',
    means: 'It means an answer on record',
    add: 'Write a new answer',
    choose: 'Choose an answer to correct',
    reword: 'Reword this answer',
    hide: 'Hide this answer',
    show: 'Show this answer again',
    sheet: 'Export as a sheet',
  },
  field: {
    question: 'Question',
    say: 'Answer',
    phrasings: 'Other wordings',
    memo: 'Memo',
    until: 'Last day',
    hidden: 'Hidden',
  },
  hint: {
    question: 'As a caller would put it, with no name or number.',
    say: 'Words that can be read aloud as they stand, in up to 12 lines.',
    facts: 'A line such as {period} is filled with the months or rates of the day.',
    phrasings: 'One a line. The more there are, the more ways of asking get this answer.',
    memo: 'Only clerks see it. It is never part of the words for the customer.',
    until: 'It is not given after this day. For example 2027-03-31',
  },
  answer: 'Answer',
  nearest: 'Closest',
  yes: 'yes',
  hiddenTitle: (title) => `(hidden) ${title}`,
  isMasked: 'Take out [name] and the like, so that it fits any caller.',

  effects: (changed, all) => `Recent questions whose answer would change: ${changed} of ${all}`,
  noAnswer: 'no answer',
  reworded: 'reworded',
  unreached: (wording, gets) => `"${wording}" would still not get this answer (${gets}). Try other words.`,
  englishReplaced: 'A reworded answer is given in these words to English questions too.',
  bracesAreText: 'A line in braces is shown as text.',

  sheet: {
    name: 'Answers',
    written: (count) =>
      `This sheet has ${count} answers. Edit it or add rows, and send it back. Deleting a row deletes nothing: to withdraw an answer, write yes under 非表示.`,
    twice: (other) => `has the same question or ID as ${other}; leave a new answer's ID empty`,
    noSuchId: 'no answer has this ID; leave it empty for a new one',
    yesOrEmpty: 'must be yes or empty',
    shifted: 'has a value under no heading; put quotes round a cell that holds a comma',
    headedTwice: 'heads two columns',
  },
};
