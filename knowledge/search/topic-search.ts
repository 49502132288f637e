import { precomputed } from '../precomputed.js';
import type { Topic } from '../schema/topic.js';
import type { Vocabulary } from '../schema/vocabulary.js';
import { type Model, probabilities } from './classifier.js';
import { FeatureReader } from './features.js';
import { train } from './training.js';
import { fold, wordPattern } from './words.js';

export type Match =
  | { outcome: 'answer'; topic: string; confidence: number }
  | { outcome: 'emergency' }
  | { outcome: 'suggest'; topics: string[] }
  | { outcome: 'outside'; nearMiss?: string };

/** The class of phrasings that catches a danger which the vocabulary's rules have no words for. */
export const EMERGENCY = 'emergency';

/** Set on the tuning questions; docs/matching.md says how. */
const EMERGENCY_FROM = 0.4;
const ANSWER_FROM = 0.42;
/** The best topic must be this many times likelier than the next, and than all that is outside. */
const ANSWER_MARGIN = 1.8;
const OUTSIDE_FROM = 0.55;
const SUGGEST_FROM = 0.02;
const NOTHING_BELOW = 0.14;

export class TopicSearch {
  readonly #labels: string[];
  readonly #reader: FeatureReader;
  #model: Model | undefined;
  readonly #casePatterns = new WeakMap<object, RegExp>();

  constructor(
    private readonly topics: ReadonlyMap<string, Topic>,
    private readonly phrasings: ReadonlyMap<string, readonly string[]>,
    private readonly vocabulary: Vocabulary,
  ) {
    this.#labels = [...new Set([...topics.keys(), ...phrasings.keys()])];
    this.#reader = new FeatureReader(vocabulary.concepts, new Set(this.#labels));
  }

  /** Done at first need, because a question about a figure never needs it. */
  prepare(): Model {
    if (this.#model) return this.#model;
    const questions = this.#labels.map((id) => [
      ...Object.values(this.topics.get(id)?.title ?? {}),
      ...(this.phrasings.get(id) ?? []),
    ]);
    this.#model = precomputed(JSON.stringify([this.#labels, questions, this.vocabulary.concepts]), () => {
      const examples = questions.flatMap((all, label) =>
        all.map((question) => ({ label, features: this.#reader.read(question) })),
      );
      return train(examples, this.#labels.length);
    });
    return this.#model;
  }

  match(question: string): Match {
    const scores = probabilities(this.prepare(), this.#reader.read(question));
    const ranked: { id: string; score: number }[] = [];
    this.#labels.forEach((id, label) => {
      const score = scores[label] ?? 0;
      if (score >= SUGGEST_FROM) ranked.push({ id, score });
    });
    ranked.sort((one, other) => other.score - one.score);
    if (ranked.some(({ id, score }) => id === EMERGENCY && score >= EMERGENCY_FROM)) return { outcome: 'emergency' };
    const inside = ranked.filter(({ id }) => this.topics.has(id));
    const outside = ranked.filter(({ id }) => !this.topics.has(id));
    const outsideScore = outside.reduce((total, { score }) => total + score, 0);
    const [best, second] = inside;

    if (!best || best.score < NOTHING_BELOW || outsideScore >= Math.min(OUTSIDE_FROM, best.score * ANSWER_MARGIN)) {
      const nearMiss = outside.find(({ score }) => score >= OUTSIDE_FROM)?.id;
      return { outcome: 'outside', nearMiss };
    }
    const isClear =
      best.score >= ANSWER_FROM && best.score >= Math.max(second?.score ?? 0, outsideScore) * ANSWER_MARGIN;
    return isClear
      ? { outcome: 'answer', topic: best.id, confidence: best.score }
      : { outcome: 'suggest', topics: inside.slice(0, 3).map(({ id }) => id) };
  }

  /** The first of the topic's special cases whose words the question holds. */
  caseFor(topic: string, question: string): string | undefined {
    const folded = fold(question);
    return Object.entries(this.topics.get(topic)?.cases ?? {}).find(([, { words }]) => {
      const pattern = this.#casePatterns.get(words) ?? wordPattern(words);
      this.#casePatterns.set(words, pattern);
      return pattern.test(folded);
    })?.[0];
  }
}
