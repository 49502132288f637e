import type { Lang } from '../../knowledge/schema/fields.js';
import { type FaqEntry, type FaqLine, isFact, type TopicLink } from '../answer/faq.js';
import { type Scope, topicQuestion } from '../question.js';
import type { Situation } from '../situation.js';
import { wordFact } from './facts.js';
import type { Choice, Part } from './reply.js';
import { isSentence, type Said, unrepeated } from './sentence.js';
import { unconfirmedNote } from './sources.js';

/** Of a topic after the first, this many written lines are shown. Its button gives the rest. */
const BRIEF = 2;

const isSummary = (line: FaqLine): boolean => isFact(line) && line.name === 'summary';

function shownLines(entry: FaqEntry, index: number, entries: readonly FaqEntry[]): FaqLine[] {
  const summaryFollows = entries.slice(index + 1).some((later) => later.lines.some(isSummary));
  let written = 0;
  return entry.lines.filter((line) =>
    isFact(line) ? !(summaryFollows && isSummary(line)) : index === 0 || ++written <= BRIEF,
  );
}

/** Each answer leads with its first sentence. What two of them share is said once. */
export function wordEntries(entries: readonly FaqEntry[], lang: Lang, situation: Situation): Part[] {
  const isNew = unrepeated();
  const parts = entries.map(shownLines).flatMap((lines) => {
    const all = lines.flatMap((line): Said[] => (isFact(line) ? wordFact(line, lang) : [{ text: line }]));
    return all
      .filter(isNew)
      .map((said): Part => (isSentence(said) ? { type: said === all[0] ? 'lead' : 'text', text: said.text } : said));
  });
  return [...parts, ...unconfirmedNote(entries, lang, situation)];
}

export function topicChoice({ title, ...ref }: TopicLink, lang: Lang, scope?: Scope): Choice {
  return { label: title, question: { ...topicQuestion(ref.id, lang, scope), topics: [ref] } };
}

/** The topics that were cut short, and then related ones. */
export function relatedChoices(entries: readonly FaqEntry[], lang: Lang, scope: Scope): Choice[] {
  const cutShort = entries.slice(1).filter((entry) => entry.lines.filter((line) => !isFact(line)).length > BRIEF);
  const links = new Map(entries.flatMap(({ related }) => related.map((link) => [link.id, link] as const)));
  for (const { id } of entries) links.delete(id);
  return [...cutShort.map(({ id, title }) => ({ id, title })), ...links.values()]
    .slice(0, 3)
    .map((link) => topicChoice(link, lang, scope));
}
