import type { Energy, Fuel } from '../../core/energy.js';
import type { Month } from '../../core/month.js';
import type { Basis, Terms } from '../question.js';

export type Season = 'spring' | 'summer' | 'autumn' | 'winter';
export type Direction = 'last' | 'this' | 'next';

/** What one stretch of the text says, before any of it is put together. */
export type Meaning =
  | { kind: 'month'; number: number; year?: number; day?: number; direction?: Direction }
  | { kind: 'relative-month'; offset: number; from: 'today' | 'conversation' }
  | { kind: 'season'; season: Season; direction?: Direction }
  | { kind: 'round'; months: Month[] }
  | { kind: 'year'; year: number; isFiscal?: boolean }
  | { kind: 'relative-year'; offset: number; from: 'today' | 'conversation' }
  | { kind: 'duration'; months: number }
  /** `reach` says whose kind the word can give: a month right beside it, any in the message, or the one before too. */
  | { kind: 'basis'; basis: Basis; reach: 'beside' | 'message' | 'conversation' }
  /** A bare number has no fuel. */
  | { kind: 'quantity'; amount: string; fuel?: Fuel }
  | { kind: 'bill'; amount: string; isLabelled: boolean; isRough: boolean }
  | { kind: 'discount'; amount: string }
  /** A dial's reading, or so much more than before: it points at a usage without giving it. */
  | { kind: 'unclear-usage'; fuel?: Fuel }
  | { kind: 'terms'; terms: Terms }
  /** ガス and 電気 give a fuel and no more. */
  | { kind: 'energy'; fuel: Fuel; energy?: Energy }
  | { kind: 'supplier'; id: string }
  /** A figure that is no input: the answer says that it was not used. */
  | { kind: 'aside' }
  | { kind: 'filler' };

export interface Place {
  start: number;
  end: number;
}

export type Mention = Meaning & Place & { text: string };
export type MentionOf<Kind extends Mention['kind']> = Extract<Mention, { kind: Kind }>;

/** The few characters on each side of a match. */
export interface Surroundings {
  text: string;
  before: string;
  after: string;
}

export interface Reader {
  /** Global, with named groups. */
  pattern: RegExp;
  /** Undefined leaves the match for later readers. */
  read: (groups: Partial<Record<string, string>>, around: Surroundings) => Meaning | undefined;
}

export interface Scan {
  text: string;
  /** In the order of the text. */
  mentions: Mention[];
  /** The text, with each mention masked letter for letter. */
  rest: string;
}

const MASK = '░';
const WINDOW = 40;

/** Earlier readers have first pick: what one has read, no later one sees. */
export function scan(text: string, readers: readonly Reader[]): Scan {
  const mentions: Mention[] = [];
  let rest = text;
  for (const { pattern, read } of readers) {
    const unread = rest;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(unread); match; match = pattern.exec(unread)) {
      const start = match.index;
      const end = pattern.lastIndex;
      const meaning = read(match.groups ?? {}, {
        text: match[0],
        before: text.slice(Math.max(0, start - WINDOW), start),
        after: text.slice(end, end + WINDOW),
      });
      if (!meaning) continue;
      mentions.push(Object.assign(meaning, { start, end, text: match[0] }));
      rest = rest.slice(0, start) + MASK.repeat(end - start) + rest.slice(end);
    }
  }
  return { text, mentions: mentions.sort((one, other) => one.start - other.start), rest };
}

export function ofKind<Kind extends Mention['kind']>({ mentions }: Scan, ...kinds: Kind[]): MentionOf<Kind>[] {
  return mentions.filter((mention): mention is MentionOf<Kind> => kinds.includes(mention.kind as Kind));
}

export function textBefore({ text }: Scan, { start }: Place): string {
  return text.slice(Math.max(0, start - WINDOW), start);
}

export function textAfter({ text }: Scan, { end }: Place): string {
  return text.slice(end, end + WINDOW);
}

/** Whether `second` follows `first` with nothing between but what `joiner` matches. */
export function follows({ text }: Scan, first: Place, second: Place, joiner: RegExp): boolean {
  const gap = second.start - first.end;
  return gap >= 0 && gap <= WINDOW && joiner.test(text.slice(first.end, second.start));
}

/** "9月を除く", "except September". */
export function isLeftOutOfRange(scan: Scan, place: Place): boolean {
  const fromLastLetter = textAfter(scan, { ...place, end: place.end - 1 });
  return (
    /^[月分]分?(?:[をは]?除[くいき]|以外)/.test(fromLastLetter) ||
    /(?:except|excluding)(?: for)? $/i.test(textBefore(scan, place))
  );
}

/** A reader for words that always mean the same. */
export function word(pattern: RegExp, meaning: Meaning): Reader {
  return { pattern, read: () => ({ ...meaning }) };
}
