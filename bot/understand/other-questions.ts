import { topicsBesideASum } from '../../knowledge/search/questions.js';
import type { Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import type { Values } from './values.js';

export function withOtherQuestions(
  question: Calculation,
  text: string,
  values: Values,
  { knowledge }: Situation,
): Calculation {
  const also = values.isTerse ? [] : topicsBesideASum(text, knowledge);
  return also.length > 0 ? { ...question, also } : question;
}
