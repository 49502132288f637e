import type { Vocabulary } from '../schema/vocabulary.js';
import { Clauses } from './clauses.js';
import { Glossary, type Term } from './glossary.js';
import { fold } from './words.js';

const KANJI = /[一-龠]/;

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
const SUBSIDY = 'subsidy';

export type Features = Map<string, number>;

export interface Reading {
  concepts: ReadonlySet<string>;
  /** What the question is about: its letters, less the frame words and the words that ask. */
  about: Features;
  /** What it asks: its letters, less the frame words. */
  asks: Features;
  /** Both together, with no pairs of concepts. */
  plain: Features;
}

function stem(word: string): string {
  return word.length > 4 ? word.replace(/(ies|ing|ed|es|s|e|y)$/, '') : word;
}

/** English words and their pairs, and runs of one to three Japanese characters. */
function lettersOf(text: string): Features {
  const features: Features = new Map();
  const words = (text.match(/[a-z]+/g) ?? []).map(stem);
  words.forEach((word, index) => {
    features.set(word, WEIGHT.word);
    if (index > 0) features.set(`${words[index - 1]} ${word}`, WEIGHT.wordPair);
  });
  for (const run of text.match(/[0ぁ-ゖー一-龠々]+/g) ?? []) {
    for (let at = 0; at < run.length; at++) {
      if (KANJI.test(run.charAt(at))) features.set(run.charAt(at), WEIGHT.kanji);
      const pair = run.slice(at, at + 2);
      if (pair.length === 2) features.set(pair, KANJI.test(pair) ? WEIGHT.pair : WEIGHT.kanaPair);
      if (at + 3 <= run.length) features.set(run.slice(at, at + 3), WEIGHT.triple);
    }
  }
  return features;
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
  read(message: string): Reading {
    const reading = this.#readWhole(message);
    const question = this.#clauses.closingQuestion(message);
    if (question === undefined) return reading;
    const asked = this.#readWhole(question);
    for (const view of ['asks', 'plain'] as const) {
      for (const [feature, weight] of asked[view]) reading[view].set(feature, weight * WEIGHT.asked);
    }
    return reading;
  }

  #readWhole(question: string): Reading {
    const text = fold(question).replace(/\d[\d,.]*/g, '0');
    const terms = this.#glossary.termsIn(text);
    const lettersLess = (cut: ReadonlySet<string>): Features => {
      const cutTerms = terms.filter(({ concepts }) => concepts.every((concept) => cut.has(concept)));
      return lettersOf(without(text, cutTerms));
    };
    const concepts = new Set(terms.flatMap((term) => term.concepts).sort());
    const asks = lettersLess(this.#frames);
    const reading = { concepts, about: lettersLess(this.#framesAndAsks), asks, plain: new Map(asks) };
    this.#addConcepts(reading);
    const shape = `#${this.#frameOf(reading)}${unexplained(without(text, terms))}`;
    for (const features of [reading.about, reading.plain]) features.set(shape, WEIGHT.unexplained);
    return reading;
  }

  #frameOf({ concepts }: Reading): string {
    if (concepts.has(SUBSIDY)) return SUBSIDY;
    return [...concepts].some((concept) => this.#frames.has(concept)) ? 'framed' : 'unframed';
  }

  /** A frame alone says nothing of what is asked, but 補助 with いくら differs from 電気代 with いくら. */
  #addConcepts({ concepts, about, asks, plain }: Reading): void {
    const sorted = [...concepts];
    sorted.forEach((concept, index) => {
      const isFrame = this.#frames.has(concept);
      const weight = isFrame || this.#subjects.has(concept) ? WEIGHT.subject : WEIGHT.concept;
      about.set(`#${concept}`, weight);
      plain.set(`#${concept}`, weight);
      if (!isFrame) asks.set(`#${concept}`, weight);
      for (const other of sorted.slice(index + 1)) {
        const pair = `#${concept}#${other}`;
        about.set(pair, WEIGHT.conceptPair);
        if (!isFrame || !this.#frames.has(other)) asks.set(pair, WEIGHT.conceptPair);
      }
    });
  }
}
