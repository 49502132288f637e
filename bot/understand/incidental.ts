import { CUES } from './cues.js';
import {
  follows,
  isLeftOutOfRange,
  type Mention,
  ofKind,
  type Place,
  type Scan,
  textAfter,
  textBefore,
} from './mention.js';
import type { TimePhrase } from './time-phrases.js';

// A caller's story holds dates that are not the bill's: a due date, a move, the day of the call.

const JOINED = /^分?(?:[ ,、・/と~(→&+-]|及び|および|から|や|and|to|through|thru|until|till|vs\.?|or|the){0,6}$/i;
const EVENT_AFTER =
  /^[ にはのでも]{0,2}(?:お?支払|引き?落|期限|入居|引っ?越|転居|契約|開栓|生まれ|お?電話|届い|から(?:契約|住|入居|利用)|以来)/;
const EVENT_BEFORE =
  /(?:期限|支払日?|引き?落と?し日?|次回(?:検針)?|本日|築|昭和|due|paid|moved(?: \w+){0,3}|since|born|called|next reading)(?:[ :はが]|in|on|is){0,4}$/i;

export function datesAnEvent(scan: Scan, place: Place): boolean {
  return EVENT_AFTER.test(textAfter(scan, place)) || EVENT_BEFORE.test(textBefore(scan, place));
}

function listsOf(scan: Scan, phrases: readonly TimePhrase[]): TimePhrase[][] {
  const lists: TimePhrase[][] = [];
  for (const phrase of phrases) {
    const [list, last] = [lists.at(-1), lists.at(-1)?.at(-1)];
    // "9月検針 10月請求" tells of one bill, where "9月 10月" lists two.
    const isOneBill = last?.basis === 'reading' && phrase.basis === 'billing';
    if (list && last && !isOneBill && follows(scan, last, phrase, JOINED)) list.push(phrase);
    else lists.push([phrase]);
  }
  return lists;
}

/** How much a phrase looks like the month of a bill. */
function standing(scan: Scan, phrase: TimePhrase, figures: readonly Mention[]): number {
  const isNamed = phrase.basis !== undefined || scan.text[phrase.end] === '分';
  const distance = Math.min(
    ...figures.map(({ start, end }) => (start >= phrase.end ? start - phrase.end : phrase.start - end + 2)),
  );
  const hasDay = phrase.head.kind === 'month' && phrase.head.day !== undefined;
  const marks =
    Number(isNamed) + Number(phrase.basis === 'reading') - Number(hasDay) - 4 * Number(datesAnEvent(scan, phrase));
  return marks * 100 - Math.min(distance, 99);
}

/** Months share one usage only when they are listed, compared, or said to. Of any others, the likeliest is the bill's. */
export function incidentalPhrases(scan: Scan, phrases: readonly TimePhrase[]): TimePhrase[] {
  if (phrases.length < 2 || phrases.some((phrase) => isLeftOutOfRange(scan, phrase))) return [];
  const figures = ofKind(scan, 'quantity', 'bill');
  const sorts = figures.map((figure) => (figure.kind === 'bill' ? 'bill' : figure.fuel));
  const wanted = Math.max(0, ...sorts.map((sort) => sorts.filter((other) => other === sort).length));
  const lists = listsOf(scan, phrases);
  if (wanted === 0 || lists.length <= wanted) return [];
  if (CUES.sharedUsage.test(scan.text) || CUES.comparison.test(scan.text)) {
    const events = phrases.filter((phrase) => datesAnEvent(scan, phrase));
    return events.length < phrases.length ? events : [];
  }
  const ranked = lists
    .map((list) => ({
      list,
      rank: Math.max(...list.map((phrase) => standing(scan, phrase, figures))),
    }))
    .sort((one, other) => other.rank - one.rank)
    .map(({ list }) => list);
  const kept = ranked.slice(0, wanted).flat();
  // A month said twice is one month, and either saying may hold its year.
  const isSaidAgain = ({ head }: TimePhrase): boolean =>
    head.kind === 'month' && kept.some((other) => other.head.kind === 'month' && other.head.number === head.number);
  return ranked
    .slice(wanted)
    .flat()
    .filter((phrase) => !isSaidAgain(phrase) || datesAnEvent(scan, phrase));
}
