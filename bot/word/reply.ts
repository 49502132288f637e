import type { Decimal } from 'decimal.js';
import type { Lang, Source } from '../../knowledge/schema/fields.js';
import type { ReplyPlan } from '../plan/plan.js';
import type { Emphasis } from '../plan/point.js';
import type { Question } from '../question.js';

export type Part =
  /** `rounds` marks the note that rates are unconfirmed, with the ids of the reported rounds that it rests on. */
  | { type: Emphasis; text: string; rounds?: readonly string[] }
  /** The choices' names, for a screen that shows no buttons. */
  | { type: 'menu'; text: string }
  /** The first row is the header. The first `keys` columns name a row, and need no heading to be understood. */
  | { type: 'table'; rows: string[][]; keys: number }
  | { type: 'chart'; title: string; bars: { label: string; value: Decimal }[] };

export interface Choice {
  label: string;
  question: Question;
}

/** An answer in words, laid out for no screen in particular. All of its text is plain text. */
export interface Reply {
  lang: Lang;
  parts: Part[];
  choices: Choice[];
  /** Those that the source line may name. */
  sources: readonly Source[];
  /** What an answer's reply was rendered from, so that another register needs no second plan. */
  plan?: ReplyPlan;
  /** The letter among its parts, by itself. */
  letter?: string;
}

type MaybeText = string | false | undefined;

const emphasised =
  (type: Emphasis) =>
  (...texts: MaybeText[]): Part[] =>
    texts.filter((text): text is string => Boolean(text)).map((text) => ({ type, text }));

export const headline = emphasised('headline');
export const lead = emphasised('lead');
export const text = emphasised('text');
export const note = emphasised('note');

export function table(...rows: string[][]): Part {
  return { type: 'table', rows, keys: 1 };
}

/** The reported rounds that an admin could confirm, to be rid of this reply's note. */
export function unconfirmedRounds({ parts }: Reply): string[] {
  return [...new Set(parts.flatMap((part) => ('rounds' in part && part.rounds) || []))];
}

export function plainReply(lang: Lang, ...parts: Part[]): Reply {
  return { lang, parts, choices: [], sources: [] };
}
