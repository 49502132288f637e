/**
 * Words by what they mean. Japanese ones have spaces between them, and English ones commas. The longest word at a
 * place wins, an English one matches whole, and a word may stand under several meanings.
 */
export type WordTable = Record<string, { ja?: string; en?: string }>;

/** Every word of the first list joined to every word of the second. */
export function eachPair(heads: string, tails: string): string {
  return heads
    .split(' ')
    .flatMap((head) => tails.split(' ').map((tail) => head + tail))
    .join(' ');
}
