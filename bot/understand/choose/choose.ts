import { EMERGENCY, UNANSWERED } from '../../../knowledge/faq.js';
import type { Knowledge } from '../../../knowledge/knowledge.js';
import { ranked, type Scored } from '../../../knowledge/search/matcher.js';
import type { Situation } from '../../situation.js';
import type { Utterance } from '../scan/utterances.js';
import { bundledMatcher } from './bundled-matcher.js';
import { deskWordsOf } from './desk-words.js';
import { featuresOf } from './features.js';

export interface Verdict {
  outcome: 'emergency' | 'answer' | 'outside' | 'none';
  /** Of the answer, or of the near miss. */
  id?: string;
  /** The matcher's probability, or 1 where a desk's words decided. */
  score: number;
  why: string;
}

/** What one question gets, and what else it might have. */
export interface Choice extends Verdict {
  candidates: readonly Scored[];
  /** The answers that a desk's words add to whichever wins. */
  beside: readonly string[];
}

/** A danger or a scam is worth a false alarm, and an answer must be likelier than all the others together. */
const FROM = { danger: 0.3, warning: 0.35, outside: 0.45, answer: 0.5 };

/** So that the first question does not wait for the matcher, or for the desk's words. */
export function prepareToChoose(knowledge: Knowledge): void {
  bundledMatcher();
  deskWordsOf(knowledge);
}

/** The one place where a question's answer is chosen: the first of these that holds wins, and nothing overrules it. */
export function choose(utterances: readonly Utterance[], { knowledge, today }: Situation): Choice {
  const { faq, vocabulary } = knowledge;
  const desk = deskWordsOf(knowledge);
  const features = desk?.features(utterances) ?? featuresOf(utterances, knowledge);
  const candidates = ranked(bundledMatcher(), features);
  const isNearMiss = (id: string): boolean => Object.hasOwn(vocabulary.nearMisses, id);
  const outcomeOf = (id: string): Verdict['outcome'] => {
    if (id === EMERGENCY) return 'emergency';
    if (isNearMiss(id)) return 'outside';
    return id !== UNANSWERED && faq.given(id, today) ? 'answer' : 'none';
  };
  /** The likeliest of a kind, if the kind as a whole is likely enough. */
  const likely = (from: number, isOfTheKind: (id: string) => boolean): Scored | undefined => {
    const kind = candidates.filter(({ id }) => isOfTheKind(id));
    const score = kind.reduce((total, one) => total + one.score, 0);
    return kind[0] && score >= from ? { id: kind[0].id, score } : undefined;
  };

  const taught = desk?.taught(utterances, features).find(({ id }) => outcomeOf(id) !== 'none');
  const fired = desk?.fired(utterances).filter(({ id }) => faq.given(id, today)) ?? [];
  const outside = likely(FROM.outside, isNearMiss);
  const [best] = candidates;
  const claim = fired.find(({ reach }) => reach === 'anywhere' || (reach === 'subsidy' && !outside));
  const topic = faq.get((taught ?? claim ?? outside ?? best)?.id ?? '')?.topic;
  const ownCase = fired.find(({ id, reach }) => reach === 'topic' && faq.get(id)?.topic === topic);

  const deskPick = ownCase ?? taught;
  // A desk corrects a false warning by teaching that very wording. A mere likeness must not silence a true one.
  const mayBeatAWarning = faq.has(deskPick?.id, 'warns') || (taught && desk?.isTaughtWordForWord(features));

  const contenders: [why: string, contender: { id: string; score?: number } | undefined][] = [
    ['it tells of a danger', likely(FROM.danger, (id) => id === EMERGENCY)],
    ['it tells of a likely scam', mayBeatAWarning ? undefined : likely(FROM.warning, (id) => faq.has(id, 'warns'))],
    ["it holds the words of a desk's case", ownCase],
    ['the desk taught it this wording', taught && { id: taught.id }],
    ["a desk's rule claims it", claim],
    ['it is about another subject', outside],
    ['it is the likeliest, and likely enough', likely(FROM.answer, (id) => id === best?.id)],
  ];
  const [why, first] = contenders.find(([, contender]) => contender) ?? ['no answer is likely enough'];
  const winner: Verdict = first
    ? { outcome: outcomeOf(first.id), id: first.id, score: first.score ?? 1, why }
    : { outcome: 'none', score: 0, why };
  return {
    ...winner,
    candidates,
    beside: fired
      .filter(({ id, reach }) => reach === 'beside' && faq.get(id)?.topic !== faq.get(winner.id ?? '')?.topic)
      .map(({ id }) => id),
  };
}
