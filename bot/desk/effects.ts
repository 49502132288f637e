import { linesOf } from '../../knowledge/schema/answer.js';
import type { Draft } from '../../knowledge/update/save.js';
import type { Situation } from '../situation.js';
import { understand } from '../understand/understand.js';
import type { Effects, Gets } from '../word/rewrites.js';

const MOST_WORDINGS_TRIED = 200;

function gets(text: string, situation: Situation): Gets {
  const question = understand(text, situation, {});
  const ids = question.kind === 'faq' ? question.asked.flatMap(({ id }) => id ?? []) : [];
  return { kind: question.kind, answers: ids.flatMap((id) => situation.knowledge.faq.get(id) ?? []) };
}

const heard = ({ kind, answers }: Gets): string =>
  JSON.stringify([kind, answers.map(({ id, say, memo }) => [id, say.ja, memo?.ja])]);

/** What a change to the answers would do, found by asking again: the recent questions, and the wordings taught. */
export function effectsOf({ plan, before, after }: Draft, recent: readonly string[], situation: Situation): Effects {
  const [now, then] = [
    { ...situation, knowledge: before },
    { ...situation, knowledge: after },
  ];
  const changed = recent
    .map((text) => ({ text, before: gets(text, now), after: gets(text, then) }))
    .filter((one) => heard(one.before) !== heard(one.after));
  const taught = (plan.rewrites ?? []).flatMap(({ field, answer, before = '', after = '' }) => {
    const isWording = field === 'question' || field === 'phrasings';
    if (!isWording || !answer || !then.knowledge.faq.given(answer.id, then.today)) return [];
    const held = linesOf(before);
    return linesOf(after).flatMap((text) => (held.includes(text) ? [] : { text, id: answer.id }));
  });
  const unreached = taught
    .slice(0, MOST_WORDINGS_TRIED)
    .map(({ text, id }) => ({ text, id, after: gets(text, then) }))
    .filter(({ id, after }) => !after.answers.some((answer) => answer.id === id));
  return { tried: recent.length, changed, unreached };
}
