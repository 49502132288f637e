import type { Answer } from '../answer/answer.js';
import { isEntry } from '../answer/faq.js';
import { gapsIn } from '../plan/letter.js';
import type { Reply } from '../word/reply.js';

/** Some part of what was asked has no answer: the clerk may hand it over, and the report lists it. */
export function leavesAQuestionOpen(answer: Answer, reply: Reply): boolean {
  const { kind, question } = answer;
  if (reply.plan?.letter) return gapsIn(reply.plan.letter) > 0;
  if (question.view) return false;
  if (question.kind === 'calculation') return question.also?.some(({ id }) => id === undefined) ?? false;
  return kind === 'faq' ? !answer.entries.every(isEntry) : kind === 'suggest' || kind === 'out-of-scope';
}
