import type { Lang } from '../../knowledge/schema/fields.js';
import type { FaqEntry, FaqLine, TopicLink } from '../answer/faq.js';
import { type Scope, topicQuestion } from '../question.js';
import type { Situation } from '../situation.js';
import { wordFact } from './facts.js';
import { type Choice, note, type Part, text } from './reply.js';
import { WORDING } from './wording.js';

export function partsOf(lines: readonly FaqLine[], lang: Lang): Part[] {
  return lines.flatMap((line) => (typeof line === 'string' ? text(line) : wordFact(line, lang)));
}

/** Each answer leads with its first sentence. A sentence that two of them share is said once, at its last place. */
export function wordEntries(entries: readonly FaqEntry[], lang: Lang, { knowledge }: Situation): Part[] {
  const { notes } = WORDING[lang].figures;
  const parts = entries.flatMap(({ special, lines }) =>
    partsOf([...special, ...lines], lang).map(
      (part, index): Part => (index === 0 && part.type === 'text' ? { ...part, type: 'lead' } : part),
    ),
  );
  const isRepeat = (part: Part, index: number): boolean =>
    'text' in part &&
    parts.some(
      (other, at) => 'text' in other && other.text === part.text && (part.type === 'lead' ? at < index : at > index),
    );
  const has = (kind: string): boolean => entries.some(({ evidence }) => evidence === kind);
  return [
    ...(entries.length > 1 ? parts.filter((part, index) => !isRepeat(part, index)) : parts),
    ...note(
      has('reported') && notes.reportedRate(knowledge.programme.officialSite.url ?? ''),
      has('derived') && notes.derived,
    ),
  ];
}

export function topicChoice({ title, ...ref }: TopicLink, lang: Lang, scope?: Scope): Choice {
  return { label: title, question: { ...topicQuestion(ref.id, lang, scope), topics: [ref] } };
}

export function relatedChoices(entries: readonly FaqEntry[], lang: Lang, scope: Scope): Choice[] {
  const links = new Map(entries.flatMap(({ related }) => related.map((link) => [link.id, link] as const)));
  for (const { id } of entries) links.delete(id);
  return [...links.values()].slice(0, 3).map((link) => topicChoice(link, lang, scope));
}
