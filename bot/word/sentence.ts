import type { Part } from './reply.js';

/** One line of an FAQ answer. */
export interface Sentence {
  text: string;
  /** What it tells that other sentences tell in other words, so that a reply tells it once. */
  tells?: string[];
}

export type Said = Sentence | Extract<Part, { type: 'table' }>;

export const isSentence = (said: Said): said is Sentence => 'text' in said;

/** Leaves out a sentence that was already said, or that tells nothing new. */
export function unrepeated(): (said: Said) => boolean {
  const texts: string[] = [];
  const told = new Set<string>();
  return (said) => {
    if (!isSentence(said)) return true;
    const { text, tells = [] } = said;
    const isNew =
      tells.length > 0 ? tells.some((key) => !told.has(key)) : !texts.some((earlier) => earlier.startsWith(text));
    texts.push(text);
    for (const key of tells) told.add(key);
    return isNew;
  };
}
