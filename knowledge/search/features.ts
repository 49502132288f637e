import type { Vocabulary } from '../schema/vocabulary.js';
import { Clauses } from './clauses.js';
import { Glossary, type Term } from './glossary.js';
import { fold } from './words.js';

const isKanjiAt = (text: string, at: number): boolean => text.charCodeAt(at) >= 0x4e00 && text.charCodeAt(at) <= 0x9fa0;

/** How much each kind of feature counts, against one pair of characters. */
const WEIGHT = {
  /** A factor, for what the closing question holds. */
  asked: 2,
  subject: 2.4,
  concept: 1.4,
  conceptPair: 0.8,
  unexplained: 2,
  word: 2,
  wordPair: 0.7,
  kanji: 1.1,
  kanaPair: 0.6,
  pair: 1,
  triple: 0.5,
};

/** The frame that names the subsidy, and not just a bill or a fuel. */
export const SUBSIDY = 'subsidy';

/** A feature's weight in each of three views of a question. It is 0 in a view that does not see the feature. */
export interface Weights {
  /** What the question is about: its letters, less the frame words and the words that ask. */
  about: number;
  /** What it asks: its letters, less the frame words. */
  asks: number;
  /** Both together, with no pairs of concepts. */
  plain: number;
}

export type View = keyof Weights;
export type Features = Map<string, Weights>;

export interface Reading {
  concepts: ReadonlySet<string>;
  features: Features;
}

function stem(word: string): string {
  return word.length > 4 ? word.replace(/(ies|ing|ed|es|s|e|y)$/, '') : word;
}

/** English words and their pairs, and runs of one to three Japanese characters. */
function forEachLetters(text: string, found: (feature: string, weight: number) => void): void {
  const words = (text.match(/[a-z]+/g) ?? []).map(stem);
  words.forEach((word, index) => {
    found(word, WEIGHT.word);
    if (index > 0) found(`${words[index - 1]} ${word}`, WEIGHT.wordPair);
  });
  for (const run of text.match(/[0ぁ-ゖー一-龠々]+/g) ?? []) {
    for (let at = 0; at < run.length; at++) {
      const isKanji = isKanjiAt(run, at);
      if (isKanji) found(run.charAt(at), WEIGHT.kanji);
      if (at + 2 > run.length) break;
      found(run.slice(at, at + 2), isKanji || isKanjiAt(run, at + 1) ? WEIGHT.pair : WEIGHT.kanaPair);
      if (at + 3 <= run.length) found(run.slice(at, at + 3), WEIGHT.triple);
    }
  }
}

function without(text: string, terms: readonly Term[]): string {
  let [kept, from] = ['', 0];
  for (const { start, end } of terms) [kept, from] = [`${kept}${text.slice(from, start)} `, end];
  return kept + text.slice(from);
}

/** From 0 to 3: how much of a text's substance the vocabulary has no word for. Much of it hints at another subject. */
function unexplained(rest: string): number {
  return Math.min(3, Math.ceil((rest.match(/[一-龠ー]|[a-z]{5,}/g)?.length ?? 0) / 2));
}

/** Turns a question into weighted features: the vocabulary's concepts, and the letters that it was typed in. */
export class FeatureReader {
  readonly #glossary: Glossary;
  readonly #clauses: Clauses;
  readonly #frames: ReadonlySet<string>;
  readonly #framesAndAsks: ReadonlySet<string>;
  readonly #subjects: ReadonlySet<string>;

  constructor({ concepts, frames, asks, subjects, clauses, nearMisses }: Vocabulary) {
    this.#clauses = new Clauses(clauses);
    this.#glossary = new Glossary(concepts);
    this.#frames = new Set(frames);
    this.#framesAndAsks = new Set([...frames, ...asks]);
    this.#subjects = new Set([...Object.keys(subjects), ...Object.keys(nearMisses)]);
  }

  /** In a story that ends in a question, all of it says what it is about, and the question says what is asked. */
  read(relayed: string): Reading {
    const message = this.#clauses.unrelayed(relayed);
    const reading = this.#readWhole(message);
    const question = this.#clauses.closingQuestion(message);
    if (question === undefined) return reading;
    for (const [feature, { asks, plain }] of this.#readWhole(question).features) {
      const held = reading.features.get(feature);
      reading.features.set(feature, {
        about: held?.about ?? 0,
        asks: asks * WEIGHT.asked || (held?.asks ?? 0),
        plain: plain * WEIGHT.asked || (held?.plain ?? 0),
      });
    }
    return reading;
  }

  #readWhole(question: string): Reading {
    const text = fold(question).replace(/\d[\d,.]*/g, '0');
    const terms = this.#glossary.termsIn(text);
    const less = (cut: ReadonlySet<string>): string => {
      const cutTerms = terms.filter(({ concepts }) => concepts.every((concept) => cut.has(concept)));
      return without(text, cutTerms);
    };
    const features: Features = new Map();
    forEachLetters(less(this.#frames), (feature, weight) => {
      features.set(feature, { about: 0, asks: weight, plain: weight });
    });
    forEachLetters(less(this.#framesAndAsks), (feature, about) => {
      const held = features.get(feature);
      if (held) held.about = about;
      else features.set(feature, { about, asks: 0, plain: 0 });
    });

    const concepts = new Set<string>();
    for (const term of terms) for (const concept of term.concepts) concepts.add(concept);
    const sorted = [...concepts].sort();
    this.#addConcepts(sorted, features);
    const shape = `#${this.#frameOf(sorted)}${unexplained(without(text, terms))}`;
    features.set(shape, { about: WEIGHT.unexplained, asks: 0, plain: WEIGHT.unexplained });
    return { concepts, features };
  }

  #frameOf(concepts: readonly string[]): string {
    if (concepts.includes(SUBSIDY)) return SUBSIDY;
    return concepts.some((concept) => this.#frames.has(concept)) ? 'framed' : 'unframed';
  }

  /** A frame alone says nothing of what is asked, but 補助 with いくら differs from 電気代 with いくら. */
  #addConcepts(sorted: readonly string[], features: Features): void {
    sorted.forEach((concept, index) => {
      const isFrame = this.#frames.has(concept);
      const weight = isFrame || this.#subjects.has(concept) ? WEIGHT.subject : WEIGHT.concept;
      features.set(`#${concept}`, { about: weight, asks: isFrame ? 0 : weight, plain: weight });
      for (const other of sorted.slice(index + 1)) {
        const asks = isFrame && this.#frames.has(other) ? 0 : WEIGHT.conceptPair;
        features.set(`#${concept}#${other}`, { about: WEIGHT.conceptPair, asks, plain: 0 });
      }
    });
  }
}
