import { withoutAddresses, withoutColumns, withoutNames } from './mask-people.js';

const MAIL = /[\w.+%'-]{1,64} ?@ ?[\w.-]{1,253}/g;
/** Unless a unit follows it: a factory's 120000kWh is the question itself. */
const SIX_OR_MORE_DIGITS = /\+?\d(?:[-ー−‐–—―()./ ]{0,2}\d){5,}(?<unit> ?(?:kWh|m3|円))?/gi;
const LABELLED = /(?<=(?:番号|\bno\.?|number|\bid|account|#)[ :はが]{0,3})[a-z]{0,4}-?\d[\w-]*/gi;
/** So is a date with at most a short figure after it. */
const DATE = /^20\d\d[-/.]\d\d?(?:[-/.]\d\d?)?(?: \d{1,4})?$/;
const QUANTITY = /^(?:20\d\d[-/.]\d\d? )?[1-9]\d{0,8}(?:\.\d+)?$/;

function withoutNumber(run: string, unit = ''): string {
  const digits = run.slice(0, run.length - unit.length);
  return DATE.test(digits) || (unit && QUANTITY.test(digits)) ? run : `[number]${unit}`;
}

/** Room for a pattern that begins before the cut to be seen whole. */
const OVERHANG = 400;

const cut = (text: string, length: number): string => text.slice(0, length).replace(/\p{Cs}$/u, '');

/** A text fit to be stored, in its lines: with no name, address, mail address, phone number or customer number. */
export function maskedLines(text: string, length = 2000): string {
  const clean = text
    .slice(0, length + OVERHANG)
    .normalize('NFKC')
    .replace(/\p{Cf}|\r(?=\n)/gu, '')
    .replace(/(?![\t\n])\p{Cc}/gu, ' ')
    .replace(MAIL, '[mail]');
  // Addresses go first, because a house number could pass for part of a phone number.
  const anonymous = withoutAddresses(withoutColumns(clean))
    .replace(SIX_OR_MORE_DIGITS, withoutNumber)
    .replace(LABELLED, '[number]');
  return cut(withoutNames(anonymous).trim(), length);
}

/** The same, in one line. */
export function masked(text: string, length = 200): string {
  return maskedLines(text.slice(0, length + OVERHANG).replace(/[^\S\t\n]+/g, ' '), length).replace(/\s+/g, ' ');
}

/** An id, a month or an amount. */
const CODE = /^(?:[a-z][a-z\d./-]*|[a-z]+[A-Z][A-Za-z]*|\d{4}-\d\d(?:-\d\d)?|-?\d+(?:\.\d+)?)$/;
/** The fields of a question that hold what was typed, even where that looks like a code. */
const TYPED_FIELD = /^(?:site|loneSite|plan|unread|unanswered|words)$/;

/**
 * A question, or what holds one, as JSON with its typed words masked. Words that differed still differ, so that two
 * sites stay two. Undefined if it has typed words and no text may be kept.
 */
export function maskedJson(value: object, keepsText: boolean): string | undefined {
  const standIns = new Map<string, string>();
  const standIn = (text: string): string => {
    const clean = maskedLines(text);
    if (!standIns.has(text)) standIns.set(text, clean.includes('[') ? `${clean} ${standIns.size + 1}` : text);
    return standIns.get(text) ?? clean;
  };
  const stored = (field: unknown, key = ''): unknown => {
    if (typeof field === 'string') return TYPED_FIELD.test(key) || !CODE.test(field) ? standIn(field) : field;
    if (Array.isArray(field)) return field.map((one) => stored(one, key));
    if (typeof field !== 'object' || field === null) return field;
    return Object.fromEntries(Object.entries(field).map(([name, one]) => [name, stored(one, name)]));
  };
  const json = JSON.stringify(stored(value));
  return keepsText || standIns.size === 0 ? json : undefined;
}
