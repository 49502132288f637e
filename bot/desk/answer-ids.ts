import { inLang } from '../../knowledge/faq.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Answer } from '../answer/answer.js';
import { answersIn } from '../json.js';
import type { Situation } from '../situation.js';

/** The ids under which an exchange is recorded and counted. */
export function answerIdsOf(answer: Answer): string[] {
  return answersIn(answer).map(({ id }) => id);
}

/** What a recorded id is called. One that is no longer known stands for itself. */
export function answerTitle(id: string, lang: Lang, { knowledge }: Situation): string {
  return inLang(knowledge.faq.get(id)?.question ?? { ja: id }, lang);
}
