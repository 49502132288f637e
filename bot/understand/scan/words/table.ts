/**
 * Words by what they mean. Japanese ones have spaces between them, and English ones commas. The longest word at a
 * place wins, an English one matches whole, and a word may stand under several meanings.
 */
export type WordTable = Record<string, { ja?: string; en?: string }>;
