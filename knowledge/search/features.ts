import { fold } from './words.js';

const LATIN = /[a-z]/;
const KANJI = /[一-龠]/;

/** How much each kind of feature counts, against one pair of characters. */
const WEIGHT = {
  subject: 2.4,
  concept: 1.2,
  conceptPair: 0.7,
  word: 2,
  wordPair: 0.7,
  kanji: 1.1,
  kanaPair: 0.6,
  pair: 1,
  triple: 0.5,
};

export type Features = Map<string, number>;

function stem(word: string): string {
  return word.length > 4 ? word.replace(/(ies|ing|ed|es|s|e|y)$/, '') : word;
}

interface TrieNode {
  next: Map<string, TrieNode>;
  /** The concepts of a word that ends here, and of one that allows any ending. */
  whole: string[];
  prefix: string[];
}

/** Turns a question into weighted features: the glossary's concepts, and the letters that it was typed in. */
export class FeatureReader {
  readonly #root: TrieNode = { next: new Map(), whole: [], prefix: [] };

  /** `subjects` are the concepts that say what a question is about. */
  constructor(
    concepts: Readonly<Record<string, readonly string[]>>,
    private readonly subjects: ReadonlySet<string>,
  ) {
    for (const [concept, words] of Object.entries(concepts)) {
      for (const word of words) {
        let node = this.#root;
        for (const letter of fold(word).replace(/\*$/, '')) {
          const child = node.next.get(letter) ?? { next: new Map(), whole: [], prefix: [] };
          node.next.set(letter, child);
          node = child;
        }
        (/[a-z]$/i.test(word) ? node.whole : node.prefix).push(concept);
      }
    }
  }

  /** The longest word at each place wins, so that 特別高圧 is not also 高圧. */
  #concepts(text: string): string[] {
    const found = new Set<string>();
    for (let start = 0; start < text.length; ) {
      let longest: string[] = [];
      let resume = start + 1;
      const midWord = LATIN.test(text.charAt(start)) && LATIN.test(text.charAt(start - 1));
      let node = midWord ? undefined : this.#root.next.get(text.charAt(start));
      for (let end = start + 1; node; node = node.next.get(text.charAt(end++))) {
        const endsWord = node.whole.length > 0 && !LATIN.test(text.charAt(end));
        const concepts = endsWord ? [...node.whole, ...node.prefix] : node.prefix;
        if (concepts.length > 0) [longest, resume] = [concepts, end];
      }
      for (const concept of longest) found.add(concept);
      start = resume;
    }
    return [...found].sort();
  }

  read(question: string): Features {
    const text = fold(question).replace(/\d[\d,.]*/g, '0');
    const features: Features = new Map();

    const concepts = this.#concepts(text);
    concepts.forEach((concept, index) => {
      features.set(`#${concept}`, this.subjects.has(concept) ? WEIGHT.subject : WEIGHT.concept);
      for (const other of concepts.slice(index + 1)) features.set(`#${concept}#${other}`, WEIGHT.conceptPair);
    });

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
}
