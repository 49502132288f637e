import { Decimal } from 'decimal.js';
import { ZERO } from '../../../core/money.js';

const KANJI_DIGITS = '〇一二三四五六七八九';
const POWERS: Record<string, number> = { 十: 10, 百: 100, 千: 1e3, 万: 1e4, 億: 1e8, 兆: 1e12 };

const GROUP = '(?:[\\d.]*千)?(?:\\d?百)?(?:\\d?十)?[\\d.]*';
const POWERS_DESCEND = new RegExp(`^(?:${GROUP}兆)?(?:${GROUP}億)?(?:${GROUP}万)?${GROUP}$`);

/** 三十, 二〇二五, 1万2千 and 1.5万. Undefined for a run that is no number. */
export function japaneseNumber(text: string): string | undefined {
  const digits = text.replace(/[〇一二三四五六七八九]/g, (kanji) => String(KANJI_DIGITS.indexOf(kanji)));
  if (/\.(?!\d)|(?<!\d)\.|\.\d+\./.test(digits) || !POWERS_DESCEND.test(digits)) return undefined;
  let total = ZERO;
  let group = ZERO;
  for (const { groups = {} } of digits.matchAll(/(?=.)(?<count>[\d.]+)?(?<power>\D)?/g)) {
    const power = POWERS[groups.power ?? ''] ?? 1;
    if (power < 1e4) {
      group = group.plus(new Decimal(groups.count ?? 1).times(power));
    } else {
      total = total.plus(group.plus(groups.count ?? (group.isZero() ? 1 : 0)).times(power));
      group = ZERO;
    }
  }
  return total.plus(group).toFixed();
}

const SPOKEN: Record<string, string> = {
  いち: '一',
  に: '二',
  さん: '三',
  よん: '四',
  しち: '七',
  し: '四',
  く: '九',
  ご: '五',
  ろく: '六',
  ろっ: '六',
  なな: '七',
  はち: '八',
  はっ: '八',
  きゅう: '九',
  じゅう: '十',
  ひゃく: '百',
  びゃく: '百',
  ぴゃく: '百',
};
export const SPOKEN_NUMERAL: string = Object.keys(SPOKEN).join('|');

/** じゅうなな, as voice input may leave it. */
export function inKanji(spoken: string): string {
  return spoken.replace(new RegExp(SPOKEN_NUMERAL, 'g'), (numeral) => SPOKEN[numeral] ?? numeral);
}

const UP_TO_NINETEEN = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES: Record<string, number> = { k: 1e3, thousand: 1e3, million: 1e6, billion: 1e9 };

export const ENGLISH_NUMBER_WORD: string = [...TENS, ...UP_TO_NINETEEN, 'hundred', 'thousand', 'million', 'billion']
  .toSorted((one, other) => other.length - one.length)
  .join('|');

/** "two hundred and sixty", "10 million" and "12k". */
export function englishNumber(text: string): string {
  let total = ZERO;
  let group = ZERO;
  for (const word of text.toLowerCase().match(/\d+(?:\.\d+)?|[a-z]+/g) ?? []) {
    const scale = SCALES[word];
    const counted = group.isZero() ? new Decimal(1) : group;
    if (scale) [total, group] = [total.plus(counted.times(scale)), ZERO];
    else if (word === 'hundred') group = counted.times(100);
    else if (TENS.includes(word)) group = group.plus((TENS.indexOf(word) + 2) * 10);
    else if (word !== 'and') group = group.plus(/\d/.test(word) ? word : UP_TO_NINETEEN.indexOf(word));
  }
  return total.plus(group).toFixed();
}
