/** Removes the differences that carry no meaning: width, case, and katakana against hiragana. */
export function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
}

/** A pattern for any one of the words, longest first. Latin words match whole; a final * allows any ending. */
export function anyOf(words: readonly string[]): string {
  const patterns = words
    .toSorted((one, other) => other.length - one.length)
    .map((word) => {
      const escaped = word.replace(/\*$/, '').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      return `${/^[a-z]/i.test(word) ? '(?<![a-z])' : ''}${escaped}${/[a-z]$/i.test(word) ? '(?![a-z])' : ''}`;
    });
  return patterns.length > 0 ? patterns.join('|') : '(?!)';
}

/** Matches folded text. */
export function wordPattern(words: readonly string[], flags = ''): RegExp {
  return new RegExp(anyOf(words.map(fold)), flags);
}
