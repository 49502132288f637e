import type { Lang } from '../../knowledge/schema/fields.js';
import type { Answer } from '../answer/answer.js';
import { answerJson } from '../json.js';
import type { Situation } from '../situation.js';
import type { Reply } from '../word/reply.js';

/** The ids under which an exchange is recorded and counted. */
export function answerIdsOf(answer: Answer, reply: Reply, situation: Situation): string[] {
  return answerJson(answer, reply, situation).topics ?? [];
}

/** What a recorded id is called. One that is no longer known stands for itself. */
export function answerTitle(id: string, lang: Lang, { knowledge }: Situation): string {
  return knowledge.topics.get(id)?.title[lang] ?? id;
}
