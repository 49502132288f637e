import type { Topic } from '../schema/topic.js';
import { EMERGENCY, EMERGENCY_FROM, type Material } from './bundled-model.js';
import { Clauses } from './clauses.js';
import { Ranking } from './ranking.js';
import { fold, wordPattern } from './words.js';

export type Match =
  /** One topic, or two that are close. `confidence` is the first one's. */
  | { outcome: 'answer'; topics: [string, ...string[]]; confidence: number; concepts: ReadonlySet<string> }
  | { outcome: 'emergency' }
  | { outcome: 'suggest'; topics: string[] }
  | { outcome: 'outside'; nearMiss?: string };

/** Set on the tuning questions; docs/matching.md says how. */
const OUTSIDE_FROM = 0.5;
const NAMED_NEAR_MISS_FROM = 0.5;
/** The second topic is answered too when it has this much of the first one's score. */
const CLOSE = 0.12;
/** What the topics answered must score between them. */
const ANSWER_FROM = 0.55;

export class TopicSearch {
  #ranking: Ranking | undefined;
  #bundledMaterial: Material | undefined;
  #clauses: Clauses | undefined;
  #harmless: RegExp | undefined;
  readonly #casePatterns = new WeakMap<object, RegExp>();

  /** `bundled` gives the material without the operator's additions, where there are any. */
  constructor(
    private readonly topics: ReadonlyMap<string, Topic>,
    private readonly material: Material,
    private readonly bundled?: () => Material,
  ) {}

  get #asBundled(): Material {
    this.#bundledMaterial ??= this.bundled?.() ?? this.material;
    return this.#bundledMaterial;
  }

  /** Done at first need, because a question about a figure never needs it. */
  prepare(): Ranking {
    this.#ranking ??= new Ranking(this.material, this.#asBundled);
    return this.#ranking;
  }

  get clauses(): Clauses {
    this.#clauses ??= new Clauses(this.material.vocabulary.clauses);
    return this.#clauses;
  }

  match(question: string): Match {
    const { ranked, concepts } = this.prepare().of(question);
    if (ranked.some(({ id, score }) => id === EMERGENCY && score >= EMERGENCY_FROM)) return this.#danger(question);
    const inside = ranked.filter(({ id }) => this.topics.has(id));
    const outside = ranked.filter(({ id }) => !this.topics.has(id));
    const [best, second] = inside;
    if (!best || outside.reduce((total, { score }) => total + score, 0) >= OUTSIDE_FROM) {
      return { outcome: 'outside', nearMiss: outside.find(({ score }) => score >= NAMED_NEAR_MISS_FROM)?.id };
    }
    const close = second && second.score >= best.score * CLOSE ? second : undefined;
    return best.score + (close?.score ?? 0) >= ANSWER_FROM
      ? { outcome: 'answer', topics: close ? [best.id, close.id] : [best.id], confidence: best.score, concepts }
      : { outcome: 'suggest', topics: inside.slice(0, 3).map(({ id }) => id) };
  }

  /** 値引き漏れ is no leak: a question is a danger only if it still is without the harmless words. */
  #danger(question: string): Match {
    const folded = fold(question);
    this.#harmless ??= wordPattern(this.material.vocabulary.emergency.harmless, 'g');
    const rest = folded.replace(this.#harmless, ' ');
    return rest === folded ? { outcome: 'emergency' } : this.match(rest);
  }

  #holds(words: readonly string[], folded: string): boolean {
    const pattern = this.#casePatterns.get(words) ?? wordPattern(words);
    this.#casePatterns.set(words, pattern);
    return pattern.test(folded);
  }

  /** Whether a topic has a subject of its own, as a narrow one and any of the operator's has. */
  hasSubject(topic: string): boolean {
    const { vocabulary, phrasings } = this.#asBundled;
    return Object.hasOwn(vocabulary.subjects, topic) || !phrasings.has(topic);
  }

  /** The first special case that claims the question's wording, or else the first topic. */
  claimOn(question: string, isOutside: boolean): { id: string; case?: string } | undefined {
    const folded = fold(question);
    const isClaimed = ({ claims }: Pick<Topic, 'claims'>): boolean =>
      claims.some(
        (rule) =>
          (rule.anywhere || !isOutside) &&
          this.#holds(rule.words, folded) &&
          (!rule.with || this.#holds(rule.with, folded)),
      );
    for (const [id, { cases }] of this.topics) {
      const name = Object.entries(cases).find(([, special]) => isClaimed(special))?.[0];
      if (name) return { id, case: name };
    }
    const id = [...this.topics].find(([, topic]) => isClaimed(topic))?.[0];
    return id === undefined ? undefined : { id, case: this.caseFor(id, question) };
  }

  /** The first of the topic's special cases whose words the question holds. */
  caseFor(topic: string, question: string): string | undefined {
    const cases = Object.entries(this.topics.get(topic)?.cases ?? {});
    const folded = cases.length > 0 ? fold(question) : '';
    return cases.find(([, { words }]) => this.#holds(words, folded))?.[0];
  }
}
