import { precomputed } from '../precomputed.js';
import type { Vocabulary } from '../schema/vocabulary.js';
import { type Lexicon, type Model, probabilities, type Vector, vectorsOf } from './classifier.js';
import { FeatureReader, type Reading, SUBSIDY, type View } from './features.js';
import { type Example, lexiconOf, naiveBayes, regression } from './training.js';

/** What a matcher learns from. */
export interface Material {
  /** By the id of a topic, a near miss or the emergency. A topic's titles count among them. */
  phrasings: ReadonlyMap<string, readonly string[]>;
  vocabulary: Vocabulary;
}

export interface Scored {
  id: string;
  score: number;
}

/** The class of phrasings that catches a danger which the vocabulary's rules have no words for. */
export const EMERGENCY = 'emergency';
export const EMERGENCY_FROM = 0.4;

/** The subsidy itself has the most phrasings by far, which is no reason to prefer it. */
const SUBSIDY_PRIOR = 0.6;
/** With none of its words, a narrow subject must be this plain from the question's other letters. */
const PLAIN_SUBJECT = 0.3;
const NAMED_NEAR_MISS = 2;
const ONLY_THE_STORY = 0.2;

interface Trained {
  lexicon: Lexicon;
  /** Label 0 is the subsidy itself. */
  about: Model;
  /** Among the topics that have no subject but the subsidy. */
  asks: Model;
  /** Among every id at once. */
  plain: Model;
  /** For each label of `plain`: its id, and its labels in the other two. `ask` is -1 for a subject of its own. */
  places: { id: string; subject: number; ask: number }[];
}

function trained({ phrasings, vocabulary }: Material): Trained {
  const ids = [...phrasings.keys()];
  const subjects = ids.filter((id) => id === EMERGENCY || id in vocabulary.subjects || id in vocabulary.nearMisses);
  const openTopics = ids.filter((id) => !subjects.includes(id));
  const reader = new FeatureReader(vocabulary);
  const read = [...phrasings].flatMap(([id, all]) => all.map((phrasing) => ({ id, ...reader.read(phrasing) })));
  const lexicon = lexiconOf(read.map(({ features }) => features));
  const viewed = read.map(({ id, features }) => ({ id, vectors: vectorsOf(lexicon, features) }));
  const examples = (view: View, labelOf: (id: string) => number): Example[] =>
    viewed.map(({ id, vectors }) => ({ label: labelOf(id), vector: vectors[view] })).filter(({ label }) => label >= 0);
  const about = examples('about', (id) => subjects.indexOf(id) + 1);
  const asks = examples('asks', (id) => openTopics.indexOf(id));
  const plain = examples('plain', (id) => ids.indexOf(id));
  return {
    lexicon,
    about: regression(about, lexicon, subjects.length + 1),
    asks: regression(asks, lexicon, openTopics.length),
    plain: naiveBayes(plain, lexicon, ids.length),
    places: ids.map((id) => ({ id, subject: subjects.indexOf(id) + 1, ask: openTopics.indexOf(id) })),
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

  /** What the question is about and then, where that is the subsidy itself, what it asks. In the order of `places`. */
  #judgement(vectors: Record<View, Vector>): number[] {
    const { about, asks, places } = this.#trained;
    const [subjects, asked] = [probabilities(about, vectors.about), probabilities(asks, vectors.asks)];
    const subsidy = subjects[0] ?? 0;
    subjects[0] = subsidy * SUBSIDY_PRIOR;
    const total = 1 - subsidy * (1 - SUBSIDY_PRIOR);
    return places.map(({ subject, ask }) => ((subjects[subject] ?? 0) * (ask < 0 ? 1 : (asked[ask] ?? 0))) / total);
  }

  /** The judgement is averaged with a plainer second opinion. Where they differ, neither id is sure. */
  scores(reading: Reading): Scored[] {
    const { lexicon, plain, places } = this.#trained;
    const vectors = vectorsOf(lexicon, reading.features);
    const [judgement, opinion] = [this.#judgement(vectors), probabilities(plain, vectors.plain)];
    return places.map(({ id }, label) => ({
      id,
      score: this.#bySubject(id, ((judgement[label] ?? 0) + (opinion[label] ?? 0)) / 2, reading),
    }));
  }

  /** A narrow topic needs its subject, and a near miss gains by naming its own, unless that is the story of a question on the subsidy. */
  #bySubject(id: string, score: number, { concepts }: Reading): number {
    const { subjects, nearMisses, stories } = this.#vocabulary;
    if (id in nearMisses && stories.includes(id) && concepts.has(SUBSIDY)) return score * ONLY_THE_STORY;
    if (id in nearMisses) return concepts.has(id) ? score * NAMED_NEAR_MISS : score;
    const isNamed = subjects[id]?.some((concept) => concepts.has(concept)) ?? true;
    return isNamed || score >= PLAIN_SUBJECT ? score : 0;
  }
}
