import type { handOff as ja } from '../ja/hand-off.js';

export const handOff: typeof ja = {
  button: { ask: 'Ask a supervisor', comment: 'Add a comment', answer: 'Answer', close: 'Mark as dealt with' },
  sent: 'I have told the supervisors, and will bring you their answer.',
  unsent: 'It is on record, but I could not reach a supervisor. If it is urgent, ask one in person.',
  commentSent: 'I am passing your comment on.',

  asks: (id) => `Hand-off #${id}: a question that I could not answer`,
  dislikes: (id) => `Hand-off #${id}: an answer got a 👎`,
  commented: (id) => `Hand-off #${id}: a comment`,
  botSaid: (reply) => `My reply: ${reply}`,
  comment: (said) => `Comment: ${said}`,
  clerk: 'Clerk',
  answeredBy: 'Answered by',
  notInChannel: (cause) =>
    `I could not post in the hand-off channel, so this comes as a direct message (${cause}). Type /invite @nebiki there.`,

  open: (count) => `Open hand-offs: ${count}`,
  moreOpen: (count) => `${count} more will show as these are dealt with.`,
  notKept: '(The question log is off. See the message that announced it.)',
  settled: (answer) => `This hand-off has been dealt with.${answer && ` The answer: ${answer}`}`,
  closed: (id) => `Hand-off #${id} is marked as dealt with.`,
  answering: 'I am sending your answer to the clerk.',
  answered: 'A supervisor has answered',
  undelivered: (cause) => `I could not get your answer to the clerk (${cause}). Please tell them yourself.`,

  commentField: 'What should the supervisor know?',
  keep: 'Save it for everyone',
  keepField: 'Let the bot answer next time',
  keepHint: 'With this ticked, sending also saves it. Only then are the fields below used.',
};
