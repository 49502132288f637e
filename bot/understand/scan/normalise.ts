import { ENGLISH_NUMBER_WORD, englishNumber, inKanji, japaneseNumber, SPOKEN_NUMERAL } from './numerals.js';

/** Stands for digits that make no number, such as 二十四十. */
export const NO_NUMBER = '\ufffc';

const KANJI = '〇一二三四五六七八九十百千万億兆';
const COUNTER = '㎥|㎡|kW|円|銭|年|月|日|[ヶかカケヵ箇][月所]|%|割|人|倍|店舗';
// Kanji numerals also sit inside words (一括, 九州, 千葉), so they count only before a unit, after a digit, or apart.
const JAPANESE_NUMBER = new RegExp(
  `(?<![\\d.${KANJI}何数同統])(?:[\\d.${KANJI}]{1,24}(?= ?(?:${COUNTER}))|\\d[\\d.${KANJI}]{0,23}(?<=[\\d十百千万億])(?![\\d.${KANJI}葉])|(?<![一-龠])[${KANJI}]{2,12}(?![一-龠]))`,
  'g',
);
const ENGLISH_NUMBER = new RegExp(
  `(?<![\\w.])(?:\\d{1,12}(?:\\.\\d{1,6})? ?(?:k|thousand|million|billion)|(?:${ENGLISH_NUMBER_WORD})(?:[ -](?:and )?(?:${ENGLISH_NUMBER_WORD})){0,8})(?=(?<=teen|ty|ty[ -][a-z]{3,5})(?:[,.?!]| not\\b|$)| ?(?:㎥|kW|yen|months?|years?|percent|(?<= )(?<!\\bone )(?!is\\b|was\\b|has\\b)[a-z]+s\\b))`,
  'gi',
);
const SPOKEN_NUMBER = new RegExp(
  `(?![しく](?!ち|じゅう))(?:${SPOKEN_NUMERAL}){1,8}(?<=じゅう.{0,3}|[ひびぴ]ゃく.{0,8})(?=㎥|kW)`,
  'g',
);
const SPOKEN_MONTH = /(じゅう(?:いち|に)?|いち|に|さん|しち?|ご|ろく|なな|はち|く)がつ(?![いかきくけ])/g;
const SOUND_MARKS: Record<string, string> = { ゛: '\u3099', ゜: '\u309a' };
const HAS_KANJI_NUMERAL = new RegExp(`[${KANJI}]`);

type Respellings = readonly (readonly [RegExp, string])[];

/** One spelling for each thing, in this order. */
const SPELLINGS: Respellings = [
  [/[\p{Cf}\ufffc]/gu, ''],
  [/\r\n?|[\u2028\u2029]/g, '\n'],
  [/[^\S\n\t]|[^\P{Cc}\n\t]/gu, ' '],
  [/[−‐‑–—―]|(?<![ぁ-ヶ])ー(?= ?\d)/g, '-'],
  [/[〜∼∽〰⁓]/g, '~'],
  [/’/g, "'"],
];

/** What a web page or a PDF leaves behind: links, raised figures, footnote marks, bold type and spaced-out letters. */
const LEFT_BEHIND: Respellings = [
  [/https?:\/\/[!-~]+/g, 'URL'],
  [/(?<=m) ?<sup>(?=3)|<sup>[^<]{0,9}<\/sup>|<\/sup>|※\d(?![\d,.年月])|\*\*/g, ''],
  [/(?<=(?:^|\s)[一-龠ぁ-ヶ]) (?=[一-龠ぁ-ヶ](?:\s|$))/g, ''],
  // No list or sentence has a space before its comma or its point: 8 ,960 and 12 . 5 are one number each.
  [/(?<=\d) +, *(?=\d{3}(?!\d))/g, ','],
  [/(?<=\d) +\. *(?=\d)/g, '.'],
];

const UNITS: Respellings = [
  [
    /(?<![a-z])(?:m ?\^?3(?<!m 3)|m 3(?![\d.,])|cu\.? ?m(?![a-z])|cbm|cubic[ -]?(?:met(?:er|re)s?|m(?![a-z]))|cubes?(?![a-z]))|(?<=\d ?)cubic(?! f)|(?:立[方法]|りっぽう)(?:メートル|メーター|めーとる|米|m3?)?|立[米平]|(?:リ[ュユ][ーウ]?|り[ゅゆ][うー]?)[ベべ][イーい]?|(?<=\d)(?:流米|竜米|留米|ルーベ)/gi,
    '㎥',
  ],
  [/(?<![a-z])m\^?2|平方(?:メートル|米|m)?/gi, '㎡'],
  [
    /(?<![a-z])(?:kw ?[/・]?h(?:rs?|s)?(?![a-z])|khw|kilo ?watt[ -]?hours?)|(?:キロワット|きろわっと|kw)・?(?:時間?|アワー|あわー)/gi,
    'kWh',
  ],
  [/(?<![a-z])(?:kilo ?watts?|kw)(?![a-z])|キロワット|きろわっと|(?<=[\d十百千万何] ?)キロ(?![ァ-ヶ])/gi, 'kW'],
];

const SLIPS: Respellings = [
  // What an input method makes of けんしん, しようぶん, せいきゅうぶん and ししん.
  [/検[診心新信]|健診|献身|謙信|けんしん|ケンシン|(?<![a-z])kensin/g, '検針'],
  [/検針[ビび]/g, '検針日'],
  [/ジカイ|じかい(?=検針)/g, '次回'],
  [/ゼンカイ/g, '前回'],
  [/コンカイ/g, '今回'],
  [/シシン/g, '指針'],
  [/[ゼサ][ンク]ネン ?ドウゲツ/g, '前年同月'],
  [/オ?シハライ ?キゲン/g, '支払期限'],
  [/ゴ?セイキュウ/g, '請求'],
  [/(?<=請求)ガク/g, '額'],
  [/ネンゲツ/g, '年月'],
  [/フリカエビ?/g, '振替'],
  [/ゴ?シヨウリ[ョヨ]ウ/g, '使用量'],
  [/(?<=\d)(?:ネン|ねん(?=\d))/g, '年'],
  [/(?<=\d ?)(?:がつ|ガツ|-?gats?u)/g, '月'],
  [/(?:仕様|試用|私用|飼養|しよう)(?=[分文量料]|ぶん|期間|りょう)/g, '使用'],
  [/せいきゅう|性急(?=[分文額])/g, '請求'],
  [/(?<=使用|利用|請求|検針|月)(?:文|ぶん|ブン)/g, '分'],
  [/使用(?:料(?!金)|りょう)/g, '使用量'],
  [/(?<=[前今]回の?)(?:私信|支針|指診)/g, '指針'],
  [/(?:東方|東宝|当方)(?=ガス)/g, '東邦'],
  [/(?<!\d) \/ | \/ (?!\d)/g, '、'],
  // A PDF puts a unit on a line of its own, and a space in a meter's thousands.
  [/(?<=\d) *\n *(?=(?:㎥|kWh|円) *$)/gm, ' '],
  [/(?<=指(?:針|示[数値])[ :]{0,2}\d\d?) (?=\d{3} *$)/gm, ''],
  // Beside その他季, a season is a band of one bill's kWh.
  [/[夏冬]季(?=[^\d\n。]{0,6}[\d,]+ ?kWh)(?=[^。]{0,200}(?:その他季|夜間))/g, '夏季使用量'],
  [/元年/g, '1年'],
  [/同年(?=\d\d?月)/g, ''],
  // The letter that is left when Enter comes a key too soon: でs, だt.
  [/(?<=[ぁ-ゖ])[dkmnrsty](?=$|[\s。、?!])/g, ''],
  // The numbers of a list's items.
  [/^ *(?:\(\d\d?\) ?|\d\d?[.)] (?=\D))/gm, ''],
];

/** Most messages need none of a list, and one search tells so sooner than a replacement for each. */
function respeller(list: Respellings, flags = ''): (text: string) => string {
  const any = new RegExp(list.map(([{ source }]) => source).join('|'), flags);
  return (text) =>
    any.test(text) ? list.reduce((plain, [pattern, spelling]) => plain.replace(pattern, spelling), text) : text;
}

/** A line with a space after every character, digits too. */
const SPACED_OUT = /^(?=.*\p{L})(?:\S ){4,}\S$/gmu;

const RESPELLERS = [respeller(SPELLINGS, 'u'), respeller(LEFT_BEHIND), respeller(UNITS, 'i'), respeller(SLIPS, 'm')];

function withDigits(text: string): string {
  if (!HAS_KANJI_NUMERAL.test(text)) return text;
  return text
    .replace(/(?<=[万億] ?\d{1,3}),(?=\d{3})|(?<=\d),(?=\d{3} ?[万億])/g, '')
    .replace(/(?<=\d) (?=[万億千])|(?<=\d ?[万億]) (?=\d{1,4}千? ?(?:㎥|kW|円))/g, '')
    .replace(JAPANESE_NUMBER, (run) => (HAS_KANJI_NUMERAL.test(run) ? (japaneseNumber(run) ?? NO_NUMBER) : run));
}

/** Gives each unit one spelling, writes numerals in digits, and mends the usual slips. Lines and tabs stay. */
export function normalise(text: string): string {
  // NFKC would glue a list's ① to the number after it, and part the sound mark of フ゜ from its letter.
  let plain = text.replace(/[①-⒛゛゜]/g, (mark) => SOUND_MARKS[mark] ?? '、').normalize('NFKC');
  plain = plain.replace(SPACED_OUT, (line) => line.replaceAll(' ', ''));
  for (const respelled of RESPELLERS) plain = respelled(plain);
  plain = plain.replace(SPOKEN_MONTH, (_, number: string) => `${inKanji(number)}月`);
  return withDigits(plain.replace(ENGLISH_NUMBER, englishNumber).replace(SPOKEN_NUMBER, inKanji)).trim();
}
