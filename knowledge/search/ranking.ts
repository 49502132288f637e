import { BundledModel, EMERGENCY, EMERGENCY_FROM, type Material, type Scored } from './bundled-model.js';
import { FeatureReader, type Reading } from './features.js';
import { type OwnId, OwnPhrasings } from './own-phrasings.js';

/** For an id whose subject the operator has named with a word: far more than the bundled ids have between them. */
const NAMED = 20;
/** Of an operator's new concept, this many words stand in for the one that a question holds. */
const MOST_SYNONYMS = 3;
const LEAST_RANKED = 0.02;

const totalOf = (scores: readonly Scored[]): number => scores.reduce((total, { score }) => total + score, 0);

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

  #ownScores(reading: Reading): Map<string, number> {
    const own = this.#own?.scores(reading) ?? new Map<string, number>();
    for (const id of this.#named) if (reading.concepts.has(id)) own.set(id, NAMED);
    return own;
  }

  #scores(reading: Reading, taught: ReadonlyMap<string, number>): Scored[] {
    const bundled = this.#bundled.scores(reading);
    const own = new Map(taught);
    // No subject of the operator's may outweigh a sign of danger.
    const isDanger = ({ id, score }: Scored): boolean => id === EMERGENCY && score >= totalOf(bundled) * EMERGENCY_FROM;
    if (own.size === 0 || bundled.some(isDanger)) return bundled;
    for (const { id, score } of bundled) own.set(id, (own.get(id) ?? 0) + score);
    return [...own].map(([id, score]) => ({ id, score }));
  }

  /** The likeliest first, each with its share of the whole, the question's concepts, and the operator's part in it. */
  of(question: string): { ranked: Scored[]; concepts: ReadonlySet<string>; taught: ReadonlyMap<string, number> } {
    const reading = this.#read(question);
    const taught = this.#ownScores(reading);
    const scores = this.#scores(reading, taught);
    const total = totalOf(scores);
    const ranked = scores
      .filter(({ score }) => score >= total * LEAST_RANKED)
      .map(({ id, score }) => ({ id, score: score / total }));
    return { ranked: ranked.sort((one, other) => other.score - one.score), concepts: reading.concepts, taught };
  }
}
