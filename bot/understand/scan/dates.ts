import type { Found, Meaning } from './token.js';

type Groups = Partial<Record<string, string>>;

/** The year before each era's first. */
const REIWA = 2018;
const HEISEI = 1988;
const ERA = String.raw`(?<era>令和|れいわ|reiwa|r|平成|h) ?\.?`;

function yearOf({ era, year }: Groups): number | undefined {
  if (year === undefined) return undefined;
  if (era) return Number(year) + (era === '平成' || era === 'h' ? HEISEI : REIWA);
  // Japanese forms often leave the era out: 7年9月.
  if (year.length <= 2) return Number(year) + (Number(year) < 19 ? REIWA : 2000);
  return Number(year);
}

const NAMES = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

function month(groups: Groups): Meaning {
  const number = groups.name ? NAMES.indexOf(groups.name.slice(0, 3)) + 1 : Number(groups.month);
  return { kind: 'month', number, year: yearOf(groups), day: groups.day ? Number(groups.day) : undefined };
}

const year = (groups: Groups): Meaning => ({ kind: 'year', year: yearOf(groups) ?? 0, isFiscal: !!groups.fiscal });

const MONTH = '(?<month>1[0-2]|0?[1-9])';
const DAY = String.raw`(?<day>3[01]|[12]\d|0?[1-9])`;
const NO_MORE = String.raw`(?!\d|[.,]\d| ?(?:㎥|㎡|kw|円|yen|%))`;
const WEEKDAY = String.raw`(?: ?\([月火水木金土日]\))?`;
const ON_TO = ' ?(?:[~-]|から|to|through|thru|until|till) ?';
const NAME =
  '(?<name>jan(?:uary)?|febr?(?:uary|ary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|t[ea]mber|tmber)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])';
const A_NAME = NAME.replace('?<name>', '?:');
const ITS_YEAR = String.raw`(?:,? (?<year>(?:19|20)\d\d)${NO_MORE})?`;
/** "May" is the month only when no verb can follow from it. */
const NOT_THE_VERB = `(?!(?<!(?:in|for|of|since|from|to|last|this|next) )may (?!(?:reading|meter|bill|usage|to|through|until|and|or|vs|last|this|next|of|gas|electricity|for|with|at|is|was|then|instead|please)\\b)[a-z])`;

interface DateForm {
  example: string;
  pattern: RegExp;
  read: (groups: Groups) => Meaning;
}

const form = (example: string, pattern: string, read = month): DateForm => ({
  example,
  pattern: new RegExp(pattern, 'y'),
  read,
});

/** The first form that fits wins. */
const FROM_A_DIGIT: readonly DateForm[] = [
  form('9月16日', String.raw`(?<month>\d{1,3}) ?月(?:[ の]?(?<day>\d\d?) ?日(?![間分し])${WEEKDAY}|末日?)?`),
  form(
    '2025年度',
    String.raw`(?<year>\d{4}|\d\d?(?= ?年度| ?年[ の]?(?:\d\d? ?月|[春夏秋冬]))|2\d(?=年(?:の|分|から|1年))) ?年(?<fiscal>度)?(?![間前後])`,
    year,
  ),
  form(
    '2025/9/16',
    String.raw`(?<year>(?:19|20)\d\d)(?:/|[.・-](?=\d\d?(?:月|[./-]|${NO_MORE})))(?<month>\d\d?)(?:月|[./-](?<day>\d\d?)${WEEKDAY})?(?!\d)`,
  ),
  form('9/16/2025', String.raw`${MONTH}(?:/${DAY})?[/-](?<year>20\d\d)(?!\d)`),
  form('16/9/2025', String.raw`${DAY}/${MONTH}/(?<year>20\d\d)(?!\d)`),
  form('202509', String.raw`(?<year>20[23]\d)(?<month>0[1-9]|1[0-2])(?<day>[0-3]\d)?${NO_MORE}`),
  form(
    '25/9',
    String.raw`(?<year>2\d)(?:/|\.(?=\d\d?(?:\.\d| ?(?:検針|請求|使用分|分|月))))${MONTH}(?:[/.]${DAY}|月)?(?![\d/])`,
  ),
  form('the 8 of 8~10月', String.raw`${MONTH}(?=(?:(?:[~・、,と/.-]|から) ?\d\d?){1,11}月)`),
  form('9/16', String.raw`${MONTH}/${DAY}(?![\d/])${WEEKDAY}`),
  form('the 12.17 of 12.17~1.18', String.raw`${MONTH}\.${DAY}(?=${ON_TO}\d\d?\.\d\d?${NO_MORE}| ?検針)`),
  form('its 1.18', String.raw`(?<=\d\.\d\d?${ON_TO})${MONTH}\.${DAY}${NO_MORE}`),
  form('2検針', `${MONTH}(?=検針)`),
  form(
    '16 September',
    String.raw`${DAY}(?:(?:st|nd|rd|th)(?: of)? |[ -])${NOT_THE_VERB}${NAME}(?:-(?=\d{4}))?(?:,? ?(?<year>(?:19|20)\d\d)${NO_MORE})?`,
  ),
];

const FROM_A_LETTER: readonly DateForm[] = [
  form('R7.9', String.raw`${ERA}(?<year>\d\d?)[./-](?<month>\d\d?)(?:月|[./-](?<day>\d\d?))?(?!\d)`),
  form('令和7年度', String.raw`${ERA}(?<year>\d\d?)(?!\d)(?: ?年(?<fiscal>度)?)?`, year),
  form('FY2025', String.raw`(?<fiscal>fy|fiscal(?: year)?) ?(?<year>20\d\d|2\d)(?!\d)`, year),
  form(
    'September 16th',
    String.raw`${NAME}\.? ${DAY}(?:st|nd|rd|th|(?=,? 20\d\d|${ON_TO}${A_NAME}|:|,? \d| (?:was|and|reading|meter|slip|bill))|(?<=(?:due|on|by|paid|since|after|before|out|leaving|reading|read|date|to|through|thru|till|until|from|[:~-]) ?[a-z.]{3,9} \d\d?)${NO_MORE})${ITS_YEAR}`,
  ),
  form("Sept '25", String.raw`${NOT_THE_VERB}${NAME}(?:\.(?= ?\d))?(?:(?:-| ?')(?<year>(?:20)?\d\d)${NO_MORE})?`),
  form('month 9', `(?<!(?:a|per|each|this|last|next|the|every) )month ${MONTH}${NO_MORE}`),
];

const MAY_START_ONE =
  /令和|れいわ|平成|reiwa|[rh] ?\.?\d|fy|fiscal|month|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec/y;

/** A month, a day or a year as it is written at this place. Dates in words are in the tables of words. */
export function dateAt(text: string, at: number, isDigit: boolean): Found | undefined {
  MAY_START_ONE.lastIndex = at;
  if (!isDigit && !MAY_START_ONE.test(text)) return undefined;
  for (const { pattern, read } of isDigit ? FROM_A_DIGIT : FROM_A_LETTER) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) return { meaning: read(match.groups ?? {}), end: pattern.lastIndex };
  }
  return undefined;
}
