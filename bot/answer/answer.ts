import type { Question, QuestionOf } from '../question.js';
import type { Situation } from '../situation.js';
import { type ClarifyAnswer, calculate, type WorkedAnswer } from './calculate.js';
import { answerFaq, type FaqAnswer, linksTo, type TopicLink } from './faq.js';

export type Answer =
  | WorkedAnswer
  | ClarifyAnswer
  | FaqAnswer
  | { kind: 'suggest'; question: QuestionOf<'suggest'>; topics: TopicLink[] }
  | { kind: 'help'; question: QuestionOf<'help'>; topics: TopicLink[] }
  | { kind: 'out-of-scope'; question: QuestionOf<'out-of-scope'>; subject?: string }
  | { kind: 'emergency'; question: QuestionOf<'emergency'> }
  | { kind: 'invalid'; question: QuestionOf<'invalid'> };

/** The most asked, in that order. */
export const COMMON_TOPICS = [
  'typical-saving',
  'support-period',
  'after-end',
  'bill-still-high',
  'eligibility',
  'no-action-required',
  'how-to-check',
  'lp-gas',
] as const;

export function answer(question: Question, situation: Situation): Answer {
  const { lang } = question;
  const { topics, vocabulary } = situation.knowledge;
  switch (question.kind) {
    case 'calculation':
      return calculate(question, situation);
    case 'faq': {
      const found = answerFaq(question, situation);
      return found.entries.length > 0 ? found : answer({ kind: 'help', lang, page: 'topics' }, situation);
    }
    case 'suggest':
      return { kind: 'suggest', question, topics: linksTo(question.topics, lang, situation) };
    case 'help': {
      const ids = question.page === 'topics' ? new Set([...COMMON_TOPICS, ...topics.keys()]) : [];
      const refs = [...ids].map((id) => ({ id }));
      return { kind: 'help', question, topics: linksTo(refs, lang, situation) };
    }
    case 'out-of-scope':
      return { kind: 'out-of-scope', question, subject: vocabulary.nearMisses[question.nearMiss ?? '']?.[lang] };
    case 'emergency':
      return { kind: 'emergency', question };
    case 'invalid':
      return { kind: 'invalid', question };
  }
}
