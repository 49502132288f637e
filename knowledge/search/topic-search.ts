import type { Topic } from '../schema/topic.js';
import { EMERGENCY, EMERGENCY_FROM, type Material } from './bundled-model.js';
import { Clauses } from './clauses.js';
import { Ranking } from './ranking.js';
import { SpecialCases } from './special-cases.js';
import { fold, wordPattern } from './words.js';

export type Match =
  /**
   * One topic, or two that are close. `confidence` is the first one's, which `hasGrounds` of its own if it is a narrow
   * topic whose subject is named, or the operator taught it this wording.
   */
  | {
      outcome: 'answer';
      topics: [string, ...string[]];
      confidence: number;
      hasGrounds: boolean;
      isAStory: boolean;
      /** Whether the question holds a word for what that topic answers, where the topic has such words. */
      isAsked: boolean;
      concepts: ReadonlySet<string>;
    }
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
  #clauses: Clauses | undefined;
  #harmless: RegExp | undefined;
  #cases: SpecialCases | undefined;

  /** `bundled` gives the material without the operator's additions, where there are any. */
  constructor(
    private readonly topics: ReadonlyMap<string, Topic>,
    private readonly material: Material,
    private readonly bundled?: () => Material,
  ) {}

  /** Done at first need, because a question about a figure never needs it. */
  prepare(): Ranking {
    this.#ranking ??= new Ranking(this.material, this.bundled?.() ?? this.material);
    return this.#ranking;
  }

  get clauses(): Clauses {
    this.#clauses ??= new Clauses(this.material.vocabulary.clauses);
    return this.#clauses;
  }

  get cases(): SpecialCases {
    this.#cases ??= new SpecialCases(this.topics, this.material.vocabulary.concepts);
    return this.#cases;
  }

  match(question: string): Match {
    const { ranked, concepts, taught } = this.prepare().of(question);
    if (ranked.some(({ id, score }) => id === EMERGENCY && score >= EMERGENCY_FROM)) return this.#danger(question);
    const inside = ranked.filter(({ id }) => this.topics.has(id));
    const outside = ranked.filter(({ id }) => !this.topics.has(id));
    const [best, second] = inside;
    if (!best || outside.reduce((total, { score }) => total + score, 0) >= OUTSIDE_FROM) {
      return { outcome: 'outside', nearMiss: outside.find(({ score }) => score >= NAMED_NEAR_MISS_FROM)?.id };
    }
    const hasGrounds =
      taught.has(best.id) || (this.material.vocabulary.subjects[best.id]?.some((one) => concepts.has(one)) ?? false);
    const close = second && second.score >= best.score * CLOSE ? second : undefined;
    return best.score + (close?.score ?? 0) >= ANSWER_FROM
      ? {
          outcome: 'answer',
          topics: close ? [best.id, close.id] : [best.id],
          confidence: best.score,
          hasGrounds,
          isAStory: !taught.has(best.id) && this.material.vocabulary.stories.includes(best.id),
          isAsked:
            taught.has(best.id) ||
            (this.material.vocabulary.askedBy[best.id]?.some((one) => concepts.has(one)) ?? true),
          concepts,
        }
      : { outcome: 'suggest', topics: inside.slice(0, 3).map(({ id }) => id) };
  }

  /** 値引き漏れ is no leak: a question is a danger only if it still is without the harmless words. */
  #danger(question: string): Match {
    const folded = fold(question);
    this.#harmless ??= wordPattern(this.material.vocabulary.emergency.harmless, 'g');
    const rest = folded.replace(this.#harmless, ' ');
    return rest === folded ? { outcome: 'emergency' } : this.match(rest);
  }
}
