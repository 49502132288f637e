import type { Fuel } from '../../core/energy.js';
import type { Question, QuestionOf } from '../question.js';
import { onOffer, type Situation, soleFuel } from '../situation.js';
import { type ClarifyAnswer, calculate, type WorkedAnswer } from './calculate.js';
import { answerFaq, type FaqAnswer, type Link, linksTo } from './faq.js';

export type Answer =
  | WorkedAnswer
  | ClarifyAnswer
  | FaqAnswer
  | { kind: 'suggest'; question: QuestionOf<'suggest'>; nearest: Link[] }
  | { kind: 'help'; question: QuestionOf<'help'>; menu: Link[]; soleFuel?: Fuel }
  | { kind: 'out-of-scope'; question: QuestionOf<'out-of-scope'>; subject?: string }
  | { kind: 'emergency'; question: QuestionOf<'emergency'>; phone?: string }
  | { kind: 'invalid'; question: QuestionOf<'invalid'> }
  | { kind: 'mail'; question: QuestionOf<'mail'>; parts: { words: string; answers: Answer[] }[] }
  /** `rounds` tell the present round, each in another language. */
  | { kind: 'foreign'; question: QuestionOf<'foreign'>; rounds: Answer[] };

function presentRound(situation: Situation): Answer[] {
  const { knowledge, today } = situation;
  const asked = knowledge.faq.having('tells-the-round', today).map((id) => ({ id }));
  const question = { kind: 'faq' as const, asked, scope: { months: [], energies: [] } };
  return [
    answerFaq({ ...question, lang: 'ja', view: 'easy' }, situation),
    answerFaq({ ...question, lang: 'en' }, situation),
  ];
}

/** The topics that have answers, or the questions of one of them. */
function menuOf({ lang, page, topic }: QuestionOf<'help'>, situation: Situation): Link[] {
  if (page !== 'topics') return [];
  const { faq } = situation.knowledge;
  const given = faq.answers.filter(({ id }) => onOffer(id, situation));
  const inTopic = (id: string): string[] =>
    given
      .filter((one) => one.topic === id)
      .map((one) => one.id)
      .sort();
  if (topic !== undefined) return linksTo(inTopic(topic), lang, situation);
  const isCommon = ({ id }: Link): number => Number(inTopic(id).some((one) => faq.has(one, 'common')));
  return [...faq.topics]
    .map(([id, title]) => ({ id, title: title[lang], topic: id }))
    .filter(({ id }) => inTopic(id).length > 0)
    .sort((one, other) => isCommon(other) - isCommon(one));
}

export function answer(question: Question, situation: Situation): Answer {
  const { lang } = question;
  const { vocabulary } = situation.knowledge;
  switch (question.kind) {
    case 'calculation':
      return calculate(question, situation);
    case 'faq': {
      const found = answerFaq(question, situation);
      return found.entries.length > 0 ? found : answer({ kind: 'help', lang, page: 'topics' }, situation);
    }
    case 'suggest':
      return { kind: 'suggest', question, nearest: linksTo(question.nearest, lang, situation) };
    case 'help':
      return { kind: 'help', question, menu: menuOf(question, situation), soleFuel: soleFuel(situation) };
    case 'out-of-scope':
      return { kind: 'out-of-scope', question, subject: vocabulary.nearMisses[question.nearMiss ?? '']?.[lang] };
    case 'emergency':
      return { kind: 'emergency', question, phone: situation.knowledge.profile.leakPhone };
    case 'invalid':
      return { kind: 'invalid', question };
    case 'mail': {
      const parts = question.parts.map(({ words, questions }) => ({
        words,
        answers: questions.map((one) => answer(one, situation)),
      }));
      return { kind: 'mail', question, parts };
    }
    case 'foreign':
      return { kind: 'foreign', question, rounds: presentRound(situation) };
  }
}
