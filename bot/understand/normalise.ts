import { ENGLISH_NUMBER_WORD, englishNumber, japaneseNumber } from './numerals.js';

const GAS_UNIT =
  /(?<![a-z])(?:m\^?[32]|cu\.? ?m(?![a-z])|cbm|cubic[ -]?(?:met(?:er|re)s?|m(?![a-z]))|cubes?(?![a-z]))|(?:立[方法]|平方|りっぽう)(?:メートル|メーター|めーとる|米|m3?)?|立米|(?:リ[ュユ][ーウ]|り[ゅゆ][うー])[ベべ][イーい]?/gi;
const ELECTRICITY_UNIT =
  /(?<![a-z])(?:kw ?[/・]?h(?:rs?|s)?(?![a-z])|khw|kilo ?watt[ -]?hours?)|(?:キロワット|きろわっと|kw)・?(?:時間?|アワー|あわー)/gi;
const POWER_UNIT = /(?<![a-z])(?:kilo ?watts?|kw)(?![a-z])|キロワット|きろわっと|(?<=[\d十百千万] ?)キロ(?![ァ-ヶ])/gi;

/** ㎡ is a common slip for ㎥, but not before a word for a home. */
const FLOOR_AREA =
  /(?:m2|平方メートル)(?= ?の?(?:マンション|アパート|部屋|戸建|一軒家|家(?!庭)|店|事務所|apartment|flat|house|shop))/gi;

const KANJI = '〇一二三四五六七八九十百千万億兆';
const COUNTER = '㎥|kW|円|銭|年|月|[ヶかカケヵ箇]月|%|割|人';
// Kanji numerals also sit inside words (一括, 九州, 千葉), so they count only before a unit or after a digit.
const JAPANESE_NUMBER = new RegExp(
  `(?<![\\d.${KANJI}何数同統])(?:[\\d.${KANJI}]{1,24}(?= ?(?:${COUNTER}))|\\d[\\d.${KANJI}]{0,23}(?<=[\\d十百千万億])(?![\\d.${KANJI}葉]))`,
  'g',
);
const ENGLISH_NUMBER = new RegExp(
  `(?<![\\w.])(?:\\d{1,12}(?:\\.\\d{1,6})? ?(?:k|thousand|million|billion)|(?:${ENGLISH_NUMBER_WORD})(?:[ -](?:and )?(?:${ENGLISH_NUMBER_WORD})){0,8})(?= ?(?:㎥|kW|yen|months?|years?|percent))`,
  'gi',
);
const HAS_KANJI_NUMERAL = new RegExp(`[${KANJI}]`);

/** One spelling for each thing: ㎥, kWh, kW, plain digits, and the usual slips mended. */
export function normalise(text: string): string {
  const plain = text
    // NFKC would turn a list's ① into a digit and glue it to the number after it.
    .replace(/[①-⒛]/g, ' ')
    .normalize('NFKC')
    .replace(/[\p{Cf}░]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[−‐‑–—―]|(?<![ぁ-ヶ])ー(?=\d)/g, '-')
    .replaceAll('〜', '~')
    .replaceAll('’', "'")
    .replace(FLOOR_AREA, '平米')
    .replace(GAS_UNIT, '㎥')
    .replace(ELECTRICITY_UNIT, 'kWh')
    .replace(POWER_UNIT, 'kW')
    .replace(/検[診心]|健診|けんしん/g, '検針')
    .replaceAll('使用料', '使用量')
    .replaceAll('元年', '1年')
    .replace(/(?<![\d.]|\d,)\d{1,3}(?:,\d{3}){1,6}(?!,?\d)/g, (number) => number.replaceAll(',', ''))
    .replace(ENGLISH_NUMBER, englishNumber)
    .trim();
  if (!HAS_KANJI_NUMERAL.test(plain)) return plain;
  return plain.replace(JAPANESE_NUMBER, (run) => (HAS_KANJI_NUMERAL.test(run) && japaneseNumber(run)) || run);
}
