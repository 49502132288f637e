import { type Features, type Lexicon, rarityOf } from './classifier.js';

// The operator's phrasings are looked up and not trained on, so that an edit takes effect at once, and so that five
// of them are not outvoted by the dozens that a bundled answer has.

/** By feature: the entries that hold it, each with its weight there. */
type Index = Map<string, { entry: number; weight: number }[]>;

/** The likeness from which a question is much like a phrasing, or is about a subject. */
const ENOUGH = { phrasing: 0.5, subject: 0.36 };
const NEARLY_THE_SAME = 0.8;
/** A feature that is commoner than this in the bundled phrasings is nobody's own subject. */
const LEAST_RARITY = 0.55;
/** About one short word. A subject with less to it must not be matched by a stray letter. */
const LEAST_SUBJECT = 1.5;
/** A feature that more entries share tells none of them apart, and would be slow to follow. */
const MOST_SHARED = 100;

function indexOf(entries: readonly Features[]): Index {
  const index: Index = new Map();
  entries.forEach((features, entry) => {
    for (const [feature, weight] of features) {
      const holders = index.get(feature) ?? [];
      if (holders.length <= MOST_SHARED) holders.push({ entry, weight });
      index.set(feature, holders);
    }
  });
  for (const [feature, holders] of index) if (holders.length > MOST_SHARED) index.delete(feature);
  return index;
}

/** The dot product with each entry that shares a feature. */
function products(index: Index, features: Iterable<[string, number]>): Map<number, number> {
  const sums = new Map<number, number>();
  for (const [feature, value] of features) {
    for (const { entry, weight } of index.get(feature) ?? []) sums.set(entry, (sums.get(entry) ?? 0) + value * weight);
  }
  return sums;
}

export interface OwnId {
  id: string;
  phrasings: readonly Features[];
  /** Whether no bundled phrasing has this id. */
  isNew: boolean;
}

export class OwnPhrasings {
  readonly #phrasingIds: string[];
  readonly #phrasings: Index;
  readonly #subjectIds: string[];
  readonly #subjects: Index;

  /** `bundled` says how rare each feature is. */
  constructor(
    own: readonly OwnId[],
    private readonly bundled: Lexicon,
  ) {
    this.#phrasingIds = own.flatMap(({ id, phrasings }) => phrasings.map(() => id));
    this.#phrasings = indexOf(own.flatMap(({ phrasings }) => phrasings.map((features) => this.#direction(features))));
    const added = own.filter(({ isNew }) => isNew);
    this.#subjectIds = added.map(({ id }) => id);
    this.#subjects = indexOf(added.map(({ phrasings }) => this.#subjectOf(phrasings)));
  }

  /** A vector of length 1, in which rare features count for much more: they are what sets a phrasing apart. */
  #direction(features: Features): Features {
    const weighted = [...features].map(([feature, weight]) => [feature, weight * this.#rarity(feature) ** 2] as const);
    const length = Math.sqrt(weighted.reduce((sum, [, value]) => sum + value ** 2, 0));
    return new Map(weighted.map(([feature, value]) => [feature, value / length]));
  }

  #rarity(feature: string): number {
    return rarityOf(this.bundled, feature) ?? 1;
  }

  /** What recurs in the phrasings and is rare elsewhere, scaled so that an average phrasing's share sums to 1. */
  #subjectOf(phrasings: readonly Features[]): Features {
    const counts = new Map<string, number>();
    for (const features of phrasings) {
      for (const feature of features.keys()) counts.set(feature, (counts.get(feature) ?? 0) + 1);
    }
    const subject = [...counts]
      .map(([feature, count]) => ({ feature, count, rarity: this.#rarity(feature) }))
      .filter(({ count, rarity }) => count > 1 && rarity >= LEAST_RARITY)
      .map(({ feature, count, rarity }) => ({ feature, share: count / phrasings.length, strength: rarity ** 2 }));
    const commonest = subject.reduce((most, { share }) => Math.max(most, share), 0);
    const weightOf = ({ share, strength }: (typeof subject)[number]): number => (strength * share) / commonest;
    const average = subject.reduce((sum, part) => sum + (weightOf(part) * part.share) / commonest, 0);
    return new Map(subject.map((part) => [part.feature, weightOf(part) / Math.max(average, LEAST_SUBJECT)]));
  }

  hasNearlyTheSame(features: Features): boolean {
    return [...products(this.#phrasings, this.#direction(features)).values()].some((one) => one >= NEARLY_THE_SAME);
  }

  /** By id: 1 or more if the question holds its subject, or is much like one of its phrasings. */
  scores(features: Features): Map<string, number> {
    const scores = new Map<string, number>();
    const note = (ids: readonly string[], likenesses: Map<number, number>, enough: number): void => {
      for (const [entry, likeness] of likenesses) {
        const id = ids[entry] ?? '';
        scores.set(id, Math.max(scores.get(id) ?? 0, likeness / enough));
      }
    };
    const held = [...features].map(([feature]): [string, number] => [feature, 1]);
    note(this.#phrasingIds, products(this.#phrasings, this.#direction(features)), ENOUGH.phrasing);
    note(this.#subjectIds, products(this.#subjects, held), ENOUGH.subject);
    return scores;
  }
}
