import type { Direction, Meaning, Reader, Season } from '../mention.js';

type Groups = Partial<Record<string, string>>;

/** The year before each era's first. */
const REIWA = 2018;
const HEISEI = 1988;
const ERA = '(?<era>令和|れいわ|(?<![a-z])(?:reiwa|r)|平成|(?<![a-z])h) ?\\.?';

function yearOf({ era, year }: Groups): number | undefined {
  if (year === undefined) return undefined;
  if (era) return Number(year) + (/^(?:平成|h)/i.test(era) ? HEISEI : REIWA);
  // Japanese forms often leave the era out: 7年9月.
  if (year.length <= 2) return Number(year) + (Number(year) < 19 ? REIWA : 2000);
  return Number(year);
}

function directionOf(text = ''): Direction | undefined {
  if (/^(?:last|past|昨|先|前|この前)/i.test(text)) return 'last';
  if (/^(?:next|coming|this coming|来|次|今度)/i.test(text)) return 'next';
  return text ? 'this' : undefined;
}

function monthFrom(groups: Groups, number = Number(groups.month)): Meaning {
  const day = groups.day ?? groups.dayFirst;
  const direction = directionOf(groups.direction);
  return { kind: 'month', number, year: yearOf(groups), day: day ? Number(day) : undefined, direction };
}

const numeric = (pattern: string): Reader => ({
  pattern: new RegExp(pattern, 'gi'),
  read: (groups) => monthFrom(groups),
});

const NAMES = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const NAME =
  'jan(?:uary)?|febr?(?:uary|ary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|t[ea]mber|tmber)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?';
/** "May" is the month only when no verb can follow from it. */
const AFTER_THE_MONTH_MAY =
  /^(?! [a-z])|^ (?:reading|meter|bill|usage|to|through|until|and|or|vs|last|this|next|of|gas|electricity|for|with|at|is|was|then|instead|please)/i;

const englishMonth: Reader = {
  pattern: new RegExp(
    `(?<![a-z])(?:(?<direction>last|next|this coming|this) )?(?:(?<![\\d.])(?<dayFirst>[0-3]?\\d)(?:st|nd|rd|th)(?: of)? )?(?<name>${NAME})(?![a-z])\\.?(?: (?<day>[0-3]?\\d)(?:st|nd|rd|th|(?=,? 20\\d\\d| ?(?:-|to) ?[a-z])|(?<=(?:due|on|by|paid|reading) \\w{3,9} \\d\\d?)(?![\\d.,])))?(?:(?:-| ?')(?<year>\\d\\d)(?!\\d))?`,
    'gi',
  ),
  read: (groups, { text, before, after }) => {
    const isVerb =
      /^may$/i.test(text) && !AFTER_THE_MONTH_MAY.test(after) && !/\b(?:in|for|of|since|from) $/i.test(before);
    return isVerb ? undefined : monthFrom(groups, NAMES.indexOf(groups.name?.slice(0, 3).toLowerCase() ?? '') + 1);
  },
};

const MONTH_OFFSETS: [RegExp, number, 'today' | 'conversation'][] = [
  [/先々月|先先月|month before last/i, -2, 'today'],
  [/再来月|month after next/i, 2, 'today'],
  [/前々月/, -2, 'conversation'],
  [/翌々月/, 2, 'conversation'],
  [/先月|せんげつ|last month/i, -1, 'today'],
  [/今月|当月|こんげつ|this month|current month/i, 0, 'today'],
  [/(?:その)?前の?月|その前(?!の)|previous month|month before/i, -1, 'conversation'],
  [/翌月|(?:その)?次の月|その次(?!の)|following month|month after|the next month/i, 1, 'conversation'],
  [/来月|らいげつ|next month/i, 1, 'today'],
];

const YEAR_OFFSETS: typeof MONTH_OFFSETS = [
  [/一昨年|おととし|year before last/i, -2, 'today'],
  [/去年|昨年|きょねん|last year|a year ago/i, -1, 'today'],
  [/今年|本年|ことし|this year/i, 0, 'today'],
  [/来年|らいねん|next year/i, 1, 'today'],
  [/前の?年|previous year|year before|a year earlier/i, -1, 'conversation'],
  [/翌年|次の年|following year|year after/i, 1, 'conversation'],
];

function relative(kind: 'relative-month' | 'relative-year', offsets: typeof MONTH_OFFSETS): Reader {
  return {
    pattern: new RegExp(offsets.map(([words]) => words.source).join('|'), 'gi'),
    read: (_, { text }) => {
      const [, offset = 0, from = 'today'] = offsets.find(([words]) => words.test(text)) ?? [];
      return { kind, offset, from };
    },
  };
}

const lengthOfTime: Reader = {
  pattern:
    /(?<![\d.])(?<count>\d{1,4}) ?(?:(?<months>[ヶかカケヵ箇]月|months?)|(?:年|years?)(?=前|後| ago))(?<shift>前|後| ago)?/gi,
  read: ({ count, months, shift }) => {
    if (!shift) return { kind: 'duration', months: Number(count) };
    const offset = shift === '後' ? Number(count) : -Number(count);
    return { kind: months ? 'relative-month' : 'relative-year', offset, from: 'today' };
  },
};

const SEASONS: Record<string, Season> = { 春: 'spring', 夏: 'summer', 秋: 'autumn', 冬: 'winter', fall: 'autumn' };

const season: Reader = {
  pattern:
    /(?<direction>この前の|この|今度の|次の|今|昨|来|(?:this coming|this|last|next|past) )?(?<name>[春夏秋冬](?![休至])|(?<![a-z])(?:spring|summer|autumn|winter|(?<=(?:this|last|next|the) )fall)(?![a-z]))[季期場]?/gi,
  read: ({ direction, name = '' }) => ({
    kind: 'season',
    season: SEASONS[name.toLowerCase()] ?? (name.toLowerCase() as Season),
    direction: directionOf(direction),
  }),
};

const year = (pattern: string): Reader => ({
  pattern: new RegExp(pattern, 'gi'),
  read: (groups) => ({ kind: 'year', year: yearOf(groups) ?? 0, isFiscal: groups.fiscal !== undefined }),
});

export const monthReaders: readonly Reader[] = [
  lengthOfTime,
  numeric(`${ERA}(?<year>\\d\\d?)[./-](?<month>\\d\\d?)(?:月|[./-](?<day>\\d\\d?))?(?!\\d)`),
  numeric('(?<![\\d.])(?<year>(?:19|20)\\d\\d)[./-](?<month>\\d\\d?)(?:月|[./-](?<day>\\d\\d?))?(?!\\d)'),
  numeric('(?<![\\d./])(?<month>\\d\\d?)[/-](?<year>20\\d\\d)(?!\\d)'),
  numeric('(?<![\\d.])(?<year>20[23]\\d)(?<month>0[1-9]|1[0-2])(?<day>[0-3]\\d)?(?![\\d.])'),
  numeric('(?<![\\d./])(?<year>2\\d)/(?<month>0?[1-9]|1[0-2])(?:/(?<day>\\d\\d?))?(?![\\d/])'),
  numeric('(?<![\\d./])(?<month>0?[1-9]|1[0-2])/(?<day>[0-3]?\\d)(?![\\d/月])'),
  year(`${ERA}(?<year>\\d\\d?)(?!\\d) ?(?:年(?<fiscal>度)?)?`),
  year('(?<![\\d.])(?<year>\\d{4}|\\d\\d?(?= ?年度?[ の]?(?:\\d\\d? ?月|[春夏秋冬]))|2\\d) ?年(?<fiscal>度)?(?!間)'),
  // The 2 of 2~4月.
  numeric('(?<![\\d.])(?<month>0?[1-9]|1[0-2])(?=(?:[~・、,と/-] ?\\d\\d?){1,11}月)'),
  numeric(
    '(?<direction>今度の|次の|この前の)?(?<![\\d.])(?<month>\\d{1,3}) ?(?:月|がつ)(?: ?(?<day>\\d\\d?)日(?!間))?',
  ),
  numeric('(?<![a-z])(?<!(?:a|per|each|this|last|next|the|every) )month (?<month>\\d\\d?)(?![\\d.])'),
  englishMonth,

  relative('relative-month', MONTH_OFFSETS),
  relative('relative-year', YEAR_OFFSETS),
  season,
  year('(?<![\\d.])(?<year>2019|20[23]\\d)(?![\\d.]\\d|\\d)'),
];
