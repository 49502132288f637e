import { type Basis, LIMITS } from '../question.js';
import { datesAnEvent, incidentalPhrases } from './incidental.js';
import { InvalidInput } from './invalid.js';
import { follows, type MentionOf, ofKind, type Place, type Scan, textAfter, textBefore } from './mention.js';

export type YearMention = MentionOf<'year' | 'relative-year'>;

/** A month, season or round, with the year and the kind of month that belong to it. */
export interface TimePhrase extends Place {
  head: MentionOf<'month' | 'relative-month' | 'season' | 'round'>;
  year?: YearMention;
  basis?: Basis;
}

export interface TimePhrases {
  phrases: TimePhrase[];
  /** Said with no month of their own: "去年は？", "使用分のほうです". */
  looseYears: YearMention[];
  looseBasis?: Basis;
  /** Dates of something other than the bill. */
  incidental: TimePhrase[];
}

const YEAR_THEN_MONTH = /^(?:[ の、,]|'s){0,3}$/;
const MONTH_THEN_YEAR = /^(?:[ ,(]|of|in){0,3}$/i;
const MONTH_THEN_BASIS = /^(?:[ の分に(度]|'s|まで|ガス|電気|gas|electric(?:ity)?|power){0,4}$/i;
const BASIS_THEN_MONTH = /^(?:[ :はが]|for|in|of|on|the|during|from){0,5}$/i;

/** Whether this is what something is compared against: 去年より, "than last month". */
export function isBaseline(scan: Scan, place: Place): boolean {
  return (
    /^(?:同月|の同じ月|分)?(?:より|[とに]比|比)/.test(textAfter(scan, place)) ||
    /(?:than|compared? (?:with|to)|vs\.?) (?:in |the )?(?:same month )?$/i.test(textBefore(scan, place))
  );
}

/** A year that is asked about by itself, and not as what something is compared against. */
export function askedYear(scan: Scan, { looseYears }: TimePhrases): YearMention | undefined {
  return looseYears.find((year) => !isBaseline(scan, year));
}

/** Gives each mention to the phrase that it touches, and returns those left over. */
function attach<Part extends Place>(
  parts: readonly Part[],
  find: (part: Part) => TimePhrase | undefined,
  give: (phrase: TimePhrase, part: Part) => void,
): Part[] {
  return parts.filter((part) => {
    const phrase = find(part);
    if (!phrase) return true;
    give(phrase, part);
    phrase.start = Math.min(phrase.start, part.start);
    phrase.end = Math.max(phrase.end, part.end);
    return false;
  });
}

/** In "9月は30㎥、去年は25㎥" the year has a usage of its own, and stands for the same month. */
function phraseOfYear(
  scan: Scan,
  years: readonly YearMention[],
  phrases: readonly TimePhrase[],
): { year: YearMention; phrase: TimePhrase } | undefined {
  const [[year], [only, another]] = [years, phrases];
  if (!year || !only || another || year.start < only.end) return undefined;
  const figures = ofKind(scan, 'quantity', 'bill');
  const isApart = figures.some(({ end }) => end <= year.start) && figures.some(({ start }) => start >= year.end);
  if (!isApart || datesAnEvent(scan, year)) return undefined;
  const { start, end, text } = year;
  if (year.kind === 'year') {
    return {
      year,
      phrase: { start, end, year, head: only.head.kind === 'month' ? { ...only.head, year: undefined } : only.head },
    };
  }
  return {
    year,
    phrase: {
      start,
      end,
      head: { kind: 'relative-month', offset: year.offset * 12, from: 'conversation', start, end, text },
    },
  };
}

export function timePhrases(scan: Scan): TimePhrases {
  const phrases = ofKind(scan, 'month', 'relative-month', 'season', 'round').map(
    (head): TimePhrase => ({ head, start: head.start, end: head.end }),
  );
  // What follows compares every phrase with every other, so their number is bounded first.
  if (phrases.length > LIMITS.lines) throw new InvalidInput('too-many-months');
  const lacksYear = ({ head, year }: TimePhrase): boolean =>
    !year && (head.kind === 'season' || (head.kind === 'month' && head.year === undefined));

  const looseYears = attach(
    ofKind(scan, 'year', 'relative-year'),
    (year) => {
      const open =
        /^[,、]/.test(scan.text.charAt(year.end)) && datesAnEvent(scan, year) ? [] : phrases.filter(lacksYear);
      const before = open.find((phrase) => follows(scan, phrase, year, MONTH_THEN_YEAR));
      const after = open.find((phrase) => follows(scan, year, phrase, YEAR_THEN_MONTH));
      // 去年の今月
      const shifted = phrases.find(
        (phrase) => phrase.head.kind === 'relative-month' && follows(scan, year, phrase, /^の$/),
      );
      return /^[a-z]/i.test(before?.head.text ?? '') ? before : (after ?? before ?? shifted);
    },
    (phrase, year) => Object.assign(phrase, { year }),
  );
  const ownPhrase = phraseOfYear(scan, looseYears, phrases);
  const strayYear = ownPhrase?.year ?? looseYears.find((year) => !isBaseline(scan, year) && !datesAnEvent(scan, year));
  const firstOpen = ownPhrase ? undefined : phrases.find(lacksYear);
  if (ownPhrase) phrases.push(ownPhrase.phrase);
  if (firstOpen) firstOpen.year = strayYear;
  if (strayYear && (ownPhrase || firstOpen)) looseYears.splice(looseYears.indexOf(strayYear), 1);

  // The word after a month is the closer tie: "usage on the March bill" is March's bill.
  const give = (phrase: TimePhrase, { basis }: MentionOf<'basis'>): unknown => Object.assign(phrase, { basis });
  const unlabelled = (): TimePhrase[] => phrases.filter((phrase) => !phrase.basis);
  const notAfter = attach(
    ofKind(scan, 'basis'),
    (basis) => unlabelled().find((phrase) => follows(scan, phrase, basis, MONTH_THEN_BASIS)),
    give,
  );
  const loose = attach(
    notAfter,
    (basis) => unlabelled().find((phrase) => follows(scan, basis, phrase, BASIS_THEN_MONTH)),
    give,
  );
  const isAllThereIs = scan.mentions.every(({ kind }) => kind === 'basis');
  const looseBases = loose.filter(
    ({ reach }) => isAllThereIs || reach === 'conversation' || (reach === 'message' && phrases.length > 0),
  );
  // "使った" is in many a question about a reading month; the reverse is not so.
  const looseBasis = (looseBases.find(({ basis }) => basis !== 'usage') ?? looseBases[0])?.basis;
  const incidental = incidentalPhrases(scan, phrases);
  return { phrases: phrases.filter((phrase) => !incidental.includes(phrase)), looseYears, looseBasis, incidental };
}
