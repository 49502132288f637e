import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { factNamed } from '../../knowledge/schema/topic.js';
import type { QuestionOf, Scope, TopicRef } from '../question.js';
import type { Situation } from '../situation.js';
import { type Fact, factFor } from './facts.js';

export interface TopicLink extends TopicRef {
  title: string;
}

export type FaqLine = string | Fact;

export interface FaqEntry extends Provenance {
  id: string;
  /** The special case's lines, which go first. */
  special: FaqLine[];
  lines: FaqLine[];
  customer?: string;
  related: TopicLink[];
}

export interface FaqAnswer {
  kind: 'faq';
  question: QuestionOf<'faq'>;
  entries: FaqEntry[];
}

/** A topic that has gone since a button was made is left out. */
export function linksTo(refs: readonly TopicRef[], lang: Lang, { knowledge }: Situation): TopicLink[] {
  return refs.flatMap((ref) => {
    const topic = knowledge.topics.get(ref.id);
    return topic ? { ...ref, title: topic.title[lang] } : [];
  });
}

export function entriesFor(refs: readonly TopicRef[], scope: Scope, lang: Lang, situation: Situation): FaqEntry[] {
  const filled = (line: string): FaqLine => {
    const name = factNamed(line);
    return name ? factFor(name, scope, situation) : line;
  };
  return refs.flatMap((ref) => {
    const topic = situation.knowledge.topics.get(ref.id);
    if (!topic) return [];
    const specialCase = ref.case && Object.hasOwn(topic.cases, ref.case) ? topic.cases[ref.case] : undefined;
    const [special, lines] = [specialCase?.answer[lang].map(filled) ?? [], topic.answer[lang].map(filled)];
    const { evidence, sources } = combine([...special, ...lines].filter((line) => typeof line !== 'string'));
    const related = topic.related.map((id) => ({ id }));
    return {
      id: ref.id,
      special,
      lines,
      customer: topic.customer?.[lang],
      related: linksTo(related, lang, situation),
      evidence,
      sources: [...(specialCase?.sources ?? []), ...topic.sources, ...sources],
    };
  });
}

export function answerFaq(question: QuestionOf<'faq'>, situation: Situation): FaqAnswer {
  return { kind: 'faq', question, entries: entriesFor(question.topics, question.scope, question.lang, situation) };
}
