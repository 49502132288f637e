import { precomputed } from '../precomputed.js';
import type { Vocabulary } from '../schema/vocabulary.js';
import { type Lexicon, type Model, probabilities, vectorOf } from './classifier.js';
import { FeatureReader, type Reading } from './features.js';
import { type Example, lexiconOf, naiveBayes, regression } from './training.js';

/** What a matcher learns from. */
export interface Material {
  /** By the id of a topic, a near miss or the emergency. A topic's titles count among them. */
  phrasings: ReadonlyMap<string, readonly string[]>;
  vocabulary: Vocabulary;
}

export type Scores = Map<string, number>;

/** The class of phrasings that catches a danger which the vocabulary's rules have no words for. */
export const EMERGENCY = 'emergency';
export const EMERGENCY_FROM = 0.4;

/** The subsidy itself has the most phrasings by far, which is no reason to prefer it. */
const SUBSIDY_PRIOR = 0.6;
/** With none of its words, a narrow subject must be this plain from the question's other letters. */
const PLAIN_SUBJECT = 0.3;
const NAMED_NEAR_MISS = 2;

interface Trained {
  lexicon: Lexicon;
  /** Label 0 is the subsidy itself, and `subjects` follow it. */
  about: Model;
  subjects: string[];
  /** Among the topics that have no subject but the subsidy. */
  asks: Model;
  openTopics: string[];
  /** Among every id at once. */
  plain: Model;
  ids: string[];
}

function trained({ phrasings, vocabulary }: Material): Trained {
  const ids = [...phrasings.keys()];
  const subjects = ids.filter((id) => id === EMERGENCY || id in vocabulary.subjects || id in vocabulary.nearMisses);
  const openTopics = ids.filter((id) => !subjects.includes(id));
  const reader = new FeatureReader(vocabulary);
  const read = [...phrasings].flatMap(([id, all]) => all.map((phrasing) => ({ id, ...reader.read(phrasing) })));
  const lexicon = lexiconOf(read.map(({ about, asks }) => new Set([...about.keys(), ...asks.keys()])));
  const examples = (view: 'about' | 'asks' | 'plain', labelOf: (id: string) => number): Example[] =>
    read.flatMap(({ id, [view]: features }) =>
      labelOf(id) < 0 ? [] : { label: labelOf(id), vector: vectorOf(lexicon, features) },
    );
  const about = examples('about', (id) => subjects.indexOf(id) + 1);
  const asks = examples('asks', (id) => openTopics.indexOf(id));
  const plain = examples('plain', (id) => ids.indexOf(id));
  return {
    lexicon,
    about: regression(about, lexicon, subjects.length + 1),
    subjects,
    asks: regression(asks, lexicon, openTopics.length),
    openTopics,
    plain: naiveBayes(plain, lexicon, ids.length),
    ids,
  };
}

/** Learnt from the bundled files alone, so that the build can train it once for everyone. */
export class BundledModel {
  readonly #trained: Trained;
  readonly #vocabulary: Vocabulary;

  constructor(material: Material) {
    const { phrasings, vocabulary } = material;
    this.#trained = precomputed(JSON.stringify([[...phrasings], vocabulary]), () => trained(material));
    this.#vocabulary = vocabulary;
  }

  get lexicon(): Lexicon {
    return this.#trained.lexicon;
  }

  /** What the question is about and then, where that is the subsidy itself, what it asks. */
  #judgement(reading: Reading): Scores {
    const { lexicon, about, subjects, asks, openTopics } = this.#trained;
    const [subsidy = 0, ...others] = probabilities(about, vectorOf(lexicon, reading.about));
    const total = 1 - subsidy * (1 - SUBSIDY_PRIOR);
    const scores: Scores = new Map(subjects.map((id, label) => [id, (others[label] ?? 0) / total]));
    probabilities(asks, vectorOf(lexicon, reading.asks)).forEach((share, label) => {
      scores.set(openTopics[label] ?? '', (share * subsidy * SUBSIDY_PRIOR) / total);
    });
    return scores;
  }

  /** The judgement is averaged with a plainer second opinion. Where they differ, neither id is sure. */
  scores(reading: Reading): Scores {
    const { lexicon, plain, ids } = this.#trained;
    const scores = this.#judgement(reading);
    const opinion = probabilities(plain, vectorOf(lexicon, reading.plain));
    ids.forEach((id, label) => {
      const score = ((scores.get(id) ?? 0) + (opinion[label] ?? 0)) / 2;
      scores.set(id, this.#bySubject(id, score, reading));
    });
    return scores;
  }

  /** A narrow topic needs its subject, and a near miss gains by naming its own. */
  #bySubject(id: string, score: number, { concepts }: Reading): number {
    const { subjects, nearMisses } = this.#vocabulary;
    if (id in nearMisses) return concepts.has(id) ? score * NAMED_NEAR_MISS : score;
    const isNamed = subjects[id]?.some((concept) => concepts.has(concept)) ?? true;
    return isNamed || score >= PLAIN_SUBJECT ? score : 0;
  }
}
