import { WARNS_OF_FRAUD } from '../../knowledge/search/parts.js';
import { type FaqAnswer, type FaqEntry, type FaqLine, isFact, type TopicLink } from '../answer/faq.js';
import { type Question, type Scope, topicQuestion } from '../question.js';
import type { Situation } from '../situation.js';
import { staleNote, unconfirmedNote } from './notes.js';
import type { Offer, Outline } from './plan.js';
import { APOLOGY, both, type Draft } from './point.js';

/** Topics that are not yet points. word/old-faq.ts words them. */
export interface OldFaq {
  kind: 'oldFaq';
  entries: readonly FaqEntry[];
  isAside: boolean;
  situation: Situation;
}

const tellsOfTheUnknown = (line: FaqLine): boolean =>
  isFact(line) &&
  ('checkedOn' in line ||
    line.name === 'period' ||
    ('months' in line && line.months.some(({ status }) => status === 'not-announced')));

export function topicOffer({ title, ...ref }: TopicLink, { lang }: Question, scope?: Scope): Offer {
  return {
    label: { kind: 'verbatim', text: title },
    question: { ...topicQuestion(ref.id, lang, scope), topics: [ref] },
  };
}

/** The answers to a message's other questions, told after its sum. */
export function alsoPoints(entries: readonly FaqEntry[], situation: Situation): Draft {
  if (entries.length === 0) return [];
  return [both({ kind: 'oldFaq', entries, isAside: true, situation }), unconfirmedNote(entries, situation)];
}

export function outlineFaq({ entries, question }: FaqAnswer, situation: Situation): Outline {
  const cutShort = entries.slice(1).filter(({ lines }) => lines.filter((line) => !isFact(line)).length > 2);
  const links = new Map(entries.flatMap(({ related }) => related.map((link) => [link.id, link] as const)));
  for (const { id } of entries) links.delete(id);
  const covers = entries[0]?.id === WARNS_OF_FRAUD ? [APOLOGY] : [];
  return {
    points: [
      both({ kind: 'oldFaq', entries, isAside: false, situation }, { covers }),
      unconfirmedNote(entries, situation),
      entries.some(({ lines }) => lines.some(tellsOfTheUnknown)) && staleNote(situation),
    ],
    offers: [...cutShort.map(({ id, title }) => ({ id, title })), ...links.values()]
      .slice(0, 3)
      .map((link) => topicOffer(link, question, question.scope)),
    facts: entries,
  };
}
