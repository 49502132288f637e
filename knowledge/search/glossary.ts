import { fold } from './words.js';

const isLatinAt = (text: string, at: number): boolean => text.charCodeAt(at) >= 0x61 && text.charCodeAt(at) <= 0x7a;

interface TrieNode {
  next: Map<number, TrieNode>;
  /** The concepts of a word that ends here, and of one that allows any ending. */
  whole: string[];
  prefix: string[];
}

/** A word of the vocabulary, where a text holds it. */
export interface Term {
  start: number;
  end: number;
  concepts: readonly string[];
}

/** Finds the vocabulary's words in folded text. */
export class Glossary {
  readonly #root: TrieNode = { next: new Map(), whole: [], prefix: [] };

  constructor(concepts: Readonly<Record<string, readonly string[]>>) {
    for (const [concept, words] of Object.entries(concepts)) {
      for (const word of words) {
        let node = this.#root;
        for (const letter of fold(word)
          .replace(/\*$/, '')
          .split('')
          .map((unit) => unit.charCodeAt(0))) {
          const child = node.next.get(letter) ?? { next: new Map(), whole: [], prefix: [] };
          node.next.set(letter, child);
          node = child;
        }
        (/[a-z]$/i.test(word) ? node.whole : node.prefix).push(concept);
      }
    }
  }

  #longestAt(text: string, start: number): Term | undefined {
    let node = this.#root.next.get(text.charCodeAt(start));
    if (!node || (isLatinAt(text, start) && isLatinAt(text, start - 1))) return undefined;
    let longest: Term | undefined;
    for (let end = start + 1; node; node = node.next.get(text.charCodeAt(end++))) {
      const endsWord = node.whole.length > 0 && !isLatinAt(text, end);
      const concepts = endsWord ? [...node.whole, ...node.prefix] : node.prefix;
      if (concepts.length > 0) longest = { start, end, concepts };
    }
    // The ending that a word's * allows is part of the word.
    while (longest && isLatinAt(text, longest.end - 1) && isLatinAt(text, longest.end)) longest.end++;
    return longest;
  }

  /** The longest word at each place wins, so that 特別高圧 is not also 高圧. */
  termsIn(text: string): Term[] {
    const terms: Term[] = [];
    for (let start = 0; start < text.length; ) {
      const term = this.#longestAt(text, start);
      if (term) terms.push(term);
      start = term?.end ?? start + 1;
    }
    return terms;
  }
}
