import type { Question } from '../question.js';

const ONLY_THIS_MESSAGE = { carried: undefined, startsAfresh: undefined, mentionsLeak: undefined };

/** A button carries its whole question, so what only concerned this one message is left behind. What is unread still qualifies the figure, and stays. */
export function viewOf(question: Question, view: Question['view']): Question {
  return Object.assign({}, question, ONLY_THIS_MESSAGE, { view });
}
