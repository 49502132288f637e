import { answer } from '../../bot/answer/answer.js';
import { type Answer, ask } from '../../bot/index.js';
import { answerJson } from '../../bot/json.js';
import { type Context, remember } from '../../bot/understand/conversation/context.js';
import { understand } from '../../bot/understand/understand.js';
import { word } from '../../bot/word/word.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';

export const TODAY = '2026-12-20';
export const situation = { knowledge: loadKnowledge(), today: TODAY, supplier: 'osaka-gas' };

export const say = (question: string, today = TODAY) => ask(question, { today });

/** The last answer of a conversation. */
export const talk = (...messages: string[]) => talkOn(TODAY, messages);

export function talkOn(today: string, messages: string[]) {
  const desk = { ...situation, today };
  let context: Context | undefined;
  const answers = messages.map((message) => {
    const question = understand(message, desk, { context });
    context = remember(context, question);
    const answered = answer(question, desk);
    return answerJson(answered, word(answered, desk), desk);
  });
  return answers.at(-1) as Answer;
}

/** What a question was taken to mean, as `month usage energy` for each line; gas goes without saying. */
export function gist({ kind, lines, missing, topics }: Answer) {
  if (!lines) return [kind, ...(missing ?? topics ?? [])].join(' ');
  return lines
    .map(({ readingMonth, usage, energy }) =>
      [readingMonth, usage, energy !== 'gas' && energy].filter(Boolean).join(' '),
    )
    .join(', ');
}
