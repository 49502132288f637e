import type { Fuel } from '../../../core/energy.js';
import type { Month } from '../../../core/month.js';
import type { Unit } from './words/units.js';
import type { Tag } from './words/words.js';

export type { Tag, Unit };

export interface Sentence {
  tags: Set<Tag>;
}

export interface Clause {
  /** Of all its words. */
  tags: Set<Tag>;
  sentence: Sentence;
}

export interface Place {
  start: number;
  end: number;
  clause: Clause;
  /** Whether a space comes before it. */
  isSpaced: boolean;
  /** English puts on the left much that Japanese puts on the right. */
  isLatin: boolean;
  tags: readonly Tag[];
}

export interface NumberMeaning {
  kind: 'number';
  /** A plain decimal, with its sign. */
  amount: string;
  unit?: Unit;
  /** As typed: the 0042 of a dial has four. */
  wholeDigits: number;
  /** Whether it has commas, as no year does. */
  isGrouped: boolean;
  /** What it would be as a list: 300,350 may be two numbers. */
  groups?: string[];
  hasPlus?: boolean;
  /** It runs into another, as in 20~30 or 30,5, and so is no one number. */
  isBroken?: boolean;
}

export interface SupplierMeaning {
  kind: 'supplier';
  id: string;
  /** What its name says that it sells. */
  fuel?: Fuel;
  /** Only its form, such as 株式会社, shows that it is a company. */
  isGuessed?: boolean;
}

export type Meaning =
  | { kind: 'word' }
  /** What no table knows. */
  | { kind: 'text' }
  /** A customer's number, a phone number or a time of day. */
  | { kind: 'code' }
  | NumberMeaning
  | { kind: 'month'; number: number; year?: number; day?: number }
  | { kind: 'year'; year: number; isFiscal: boolean }
  | SupplierMeaning
  | { kind: 'plan'; name: string }
  | { kind: 'round'; months: Month[] };

export type Token = Meaning & Place;
export type TokenOf<Kind extends Token['kind']> = Extract<Token, { kind: Kind }>;

export interface Scan {
  /** Normalised. */
  text: string;
  tokens: Token[];
  /** Of all its words. */
  tags: Set<Tag>;
}

/** What a reader of characters found, and where it ends. */
export interface Found {
  meaning: Meaning;
  end: number;
  tags?: readonly Tag[];
}

export function is(token: Pick<Place, 'tags'> | undefined, ...tags: Tag[]): boolean {
  if (token) for (const tag of token.tags) if (tags.includes(tag)) return true;
  return false;
}

export function saysAny(said: ReadonlySet<Tag>, tags: readonly Tag[]): boolean {
  for (const tag of tags) if (said.has(tag)) return true;
  return false;
}

/** Whether a clause, a sentence or a whole message holds any of these. */
export function says({ tags: said }: { tags: ReadonlySet<Tag> }, ...tags: Tag[]): boolean {
  return saysAny(said, tags);
}
