import { BundledModel, EMERGENCY, EMERGENCY_FROM, type Material, type Scores } from './bundled-model.js';
import { FeatureReader, type Reading } from './features.js';
import { type OwnId, OwnPhrasings } from './own-phrasings.js';

export interface Ranked {
  id: string;
  /** Its share of the whole, from 0 to 1. */
  score: number;
}

/** For an id whose subject the operator has named with a word: far more than the bundled ids have between them. */
const NAMED = 20;
/** Of an operator's new concept, this many words stand in for the one that a question holds. */
const MOST_SYNONYMS = 3;
const LEAST_RANKED = 0.02;

function totalOf(scores: Scores): number {
  let total = 0;
  for (const score of scores.values()) total += score;
  return total;
}

/** Ranks every id for a question: the bundled ones by their model, with the operator's additions on top. */
export class Ranking {
  readonly #reader: FeatureReader;
  readonly #bundled: BundledModel;
  readonly #own: OwnPhrasings | undefined;
  /** The ids that are also concepts, where the operator added one or the other. */
  readonly #named: string[];
  /** The model knows nothing of the operator's new concepts, but may know some of their words. */
  readonly #synonyms: Map<string, string>;

  constructor(all: Material, bundled: Material) {
    const { concepts } = all.vocabulary;
    const isNewConcept = (name: string): boolean => !Object.hasOwn(bundled.vocabulary.concepts, name);
    this.#reader = new FeatureReader(all.vocabulary);
    this.#bundled = new BundledModel(bundled);
    this.#named = [...all.phrasings.keys()].filter(
      (id) => Object.hasOwn(concepts, id) && (isNewConcept(id) || !bundled.phrasings.has(id)),
    );
    this.#synonyms = new Map(
      Object.entries(concepts)
        .filter(([name]) => isNewConcept(name) && !this.#named.includes(name))
        .map(([name, words]) => [name, words.slice(0, MOST_SYNONYMS).join(' ')]),
    );
    const own = all === bundled ? [] : this.#additions(all, bundled);
    this.#own = own.length > 0 ? new OwnPhrasings(own, this.#bundled.lexicon) : undefined;
  }

  #additions(all: Material, bundled: Material): OwnId[] {
    return [...all.phrasings].flatMap(([id, phrasings]) => {
      const known = new Set(bundled.phrasings.get(id));
      const readings = phrasings.filter((phrasing) => !known.has(phrasing)).map((phrasing) => this.#read(phrasing));
      return readings.length > 0 ? { id, readings, isNew: known.size === 0 } : [];
    });
  }

  #read(question: string): Reading {
    const reading = this.#reader.read(question);
    const synonyms = [...reading.concepts].flatMap((concept) => this.#synonyms.get(concept) ?? []);
    return synonyms.length > 0 ? this.#reader.read([question, ...synonyms].join(' ')) : reading;
  }

  #scores(reading: Reading): Scores {
    const scores = this.#bundled.scores(reading);
    // No subject of the operator's may outweigh a sign of danger.
    if ((scores.get(EMERGENCY) ?? 0) >= totalOf(scores) * EMERGENCY_FROM) return scores;
    const add = (score: number, id: string): unknown => scores.set(id, (scores.get(id) ?? 0) + score);
    this.#own?.scores(reading).forEach(add);
    for (const id of this.#named) if (reading.concepts.has(id)) add(NAMED, id);
    return scores;
  }

  /** The likeliest first, and the concepts that the question holds. */
  of(question: string): { ranked: Ranked[]; concepts: ReadonlySet<string> } {
    const reading = this.#read(question);
    const scores = this.#scores(reading);
    const total = totalOf(scores);
    const ranked: Ranked[] = [];
    scores.forEach((score, id) => {
      if (score >= total * LEAST_RANKED) ranked.push({ id, score: score / total });
    });
    return { ranked: ranked.sort((one, other) => other.score - one.score), concepts: reading.concepts };
  }
}
