import type { Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import { DATED_TOPICS } from './faq.js';
import { asidesIn, clearTopics } from './topics.js';
import type { Values } from './values.js';

/** Topics that a calculation answers by itself, or whose words it is likely to hold. */
const ANSWERED_BY_A_SUM = [
  ...DATED_TOPICS,
  'how-calculated',
  'how-to-check',
  'bill-still-high',
  'amount-mismatch',
  'overview',
];

const ASKED_OUTRIGHT: Record<string, RegExp> = { 'support-period': /いつ|when|until/i, 'how-to-check': /どこ|where/i };

export function withOtherQuestions(
  question: Calculation,
  text: string,
  values: Values,
  { knowledge }: Situation,
): Calculation {
  if (values.isTerse) return question;
  const others = asidesIn(text);
  const isAsked = (id: string): boolean => others.some((clause) => ASKED_OUTRIGHT[id]?.test(clause));
  const also = clearTopics(others, knowledge).filter(({ id }) => !ANSWERED_BY_A_SUM.includes(id) || isAsked(id));
  return also.length > 0 ? { ...question, also } : question;
}
