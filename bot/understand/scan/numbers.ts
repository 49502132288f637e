import { Decimal } from 'decimal.js';
import { unitAt } from './lexicon.js';
import type { Found, NumberMeaning } from './token.js';

/** Phone and customer numbers, postcodes and times of day. */
const CODE =
  /(?!20\d\d-\d\d?-\d\d?(?![\d-]))\d{1,4}(?:-\d{1,6}){2,6}(?![\d㎥]| ?kw)|\d\d?:\d\d(?::\d\d)?(?!\d| ?(?:㎥|kw))|0\d{8,}|0\d{2,3}-\d{6}|\d{16,}(?![\d.]| ?(?:㎥|kw|円))|1[23]a(?![a-z])/y;

export function codeAt(text: string, at: number): Found | undefined {
  CODE.lastIndex = at;
  return CODE.test(text) ? { meaning: { kind: 'code' }, end: CODE.lastIndex } : undefined;
}

/** A dash after a figure or before a space is punctuation. */
const MINUS = String.raw`(?<![\d㎥h月分日]|\d )-|[▲△] ?|マイナス ?|minus |negative `;
/** An input method types 、 for the comma. Three digits before one are more likely a list. */
const DIGITS = String.raw`\d{1,3}(?:,\d{3})+(?!,?\d)|\d{1,2}(?:、\d{3})+(?!\d)|\d{3}(?:、0\d\d)+(?!\d)|\d+`;
const NUMBER = new RegExp(
  String.raw`(?:(?<minus>${MINUS})|(?<plus>(?<![\d㎥h] ?)\+))?(?:(?<yen>[¥\\] ?|jpy ?)(?<minusAfter>-)?)?(?<digits>(?:${DIGITS})(?:\.\d+)?)`,
  'y',
);
const MAY_BE_A_LIST = /^[1-9]\d\d(?:,[1-9]\d\d)+$/;
const SEN = /(\d\d?)銭/y;
/** What shows a number to be only part of one: 20~30㎥, 30,5㎥, 1 200㎥ and 1.200㎥. */
const RUNS_ON = /(?: ?(?:[~-]|から|か|to|or) ?\d[\d,.]*|[.e]\d+|,\d| \d{3}|(?<=\.\d{3})) ?(?:㎥|kwh?)/y;

function endOf(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** After a space, these begin the next word: 45 分かる, 30 a month. */
const NEEDS_TO_TOUCH = /[ぁ-ゖ一-龠]|メータ|[afksl](?![a-z])/y;
const TOUCHES_OR_NOT = /円|日間|[ヶかカ]月/y;

/** The whole number at this place, with its sign and its unit. */
export function numberAt(text: string, at: number): Found | undefined {
  NUMBER.lastIndex = at;
  const { minus, minusAfter, plus, yen, digits } = NUMBER.exec(text)?.groups ?? {};
  if (!digits) return undefined;
  let end = NUMBER.lastIndex;
  const ungrouped = digits.replace(/[,、]/g, '');
  const plain = minus || minusAfter ? `-${ungrouped}` : ungrouped;
  const amount = /^[1-9]\d*$/.test(plain) ? plain : new Decimal(plain).toDecimalPlaces(6).toFixed();
  const meaning: NumberMeaning = {
    kind: 'number',
    amount,
    wholeDigits: (ungrouped.split('.')[0] ?? '').length,
    isGrouped: ungrouped !== digits,
    groups: MAY_BE_A_LIST.test(digits) ? digits.split(',') : undefined,
    hasPlus: plus !== undefined,
  };

  const isApart = text[end] === ' ';
  const beginsAWord = isApart && endOf(NEEDS_TO_TOUCH, text, end + 1) && !endOf(TOUCHES_OR_NOT, text, end + 1);
  const unit = beginsAWord ? undefined : unitAt(text, end + Number(isApart));
  meaning.unit = unit?.value ?? (yen ? 'yen' : undefined);
  if (endOf(RUNS_ON, text, end)) meaning.isBroken = true;
  end = unit?.end ?? end;

  SEN.lastIndex = end;
  const sen = meaning.unit === 'yen' ? SEN.exec(text)?.[1] : undefined;
  if (!sen) return { meaning, end };
  meaning.amount = new Decimal(sen)
    .dividedBy(minus ? -100 : 100)
    .plus(amount)
    .toFixed();
  return { meaning, end: SEN.lastIndex };
}
