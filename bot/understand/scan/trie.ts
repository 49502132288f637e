interface Branch<Value> {
  next: Map<number, Branch<Value>>;
  value?: Value;
}

export const isLatin = (code: number): boolean => code >= 0x61 && code <= 0x7a;

/** Finds the longest of its words at a place in lower-case text. A Latin word must end where a word does. */
export class Trie<Value> {
  readonly #root: Branch<Value> = { next: new Map() };

  update(word: string, change: (held: Value | undefined) => Value): void {
    let node = this.#root;
    for (let at = 0; at < word.length; at++) {
      const child = node.next.get(word.charCodeAt(at)) ?? { next: new Map() };
      node.next.set(word.charCodeAt(at), child);
      node = child;
    }
    node.value = change(node.value);
  }

  longest(text: string, start: number): { value: Value; end: number } | undefined {
    let found: { value: Value; end: number } | undefined;
    let node = this.#root.next.get(text.charCodeAt(start));
    for (let end = start + 1; node; node = node.next.get(text.charCodeAt(end++))) {
      const isMidWord = isLatin(text.charCodeAt(end - 1)) && isLatin(text.charCodeAt(end));
      if (node.value !== undefined && !isMidWord) found = { value: node.value, end };
    }
    return found;
  }
}
