import { Decimal } from 'decimal.js';
import type { Meaning, Reader, Surroundings } from '../mention.js';

const LINK = String.raw`(?:[ :=はがもで、(]|\)|税込み?|約|だいたい|大体|is|was|of|says|shows|me|us|them|were|for|came to|about|around){0,6}$`;
const label = (words: string): RegExp => new RegExp(`(?:${words})${LINK}`, 'i');

const BASIC_CHARGE = label('基本料金?|基本|(?:basic|base|standing|fixed)(?: charge| fee)?');
const UNIT_PRICE = label('単位料金|単価|unit(?: price| rate| charge)?');
const DISCOUNT = label('(?:値引き?|割引|補助金?|支援金?)額?|discount|subsidy');
const NOT_THE_BILL = label(
  '(?:値引き?|割引|補助金?|支援金?|調整|賦課金|消費税|税|差)(?:単価|額|分)?|税抜き?|税別|(?:基準|前の?|なしの?)(?:単位料金|単価)|従量料金|(?:before|without)(?: the)? (?:subsidy|discount)|base unit price|tax|levy|adjustment',
);
const BILL = label(
  '請求(?:予定)?金?額?|料金|ガス代|電気代|金額|合計|値引き?後|支払い?額?|引き?落と?し額?|bill(?:ed)?|charged?|paid|total|amount',
);
const IS_A_DIFFERENCE =
  /^ ?(?:分|も|ほど|くらい|ぐらい)?の?(?:引[きか]|安|高[くい]|上が|下が|増え|減っ|多|少な|×|x|\*|off|more|less|higher|lower|cheaper)/i;

/** "300円の値引き", but not "6,317円 値引き入ってる？". */
const IS_THE_DISCOUNT =
  /^(?:分|も|ほど|くらい|ぐらい)?の?(?:値引|割引|補助|支援)(?![きはが金額]*(?:入|され|反映|適用|前|後|いくら))|^ (?:discount|subsidy)(?! (?:applied|included))/i;
const BEFORE_THE_DISCOUNT = /(?:値引き?|割引|補助|支援)(?:前|なし|無し)[^\d]{0,6}$/;
const PRICE_BEFORE = /^[^\d]{0,14}(?:before|without) (?:the )?(?:discount|subsidy)/i;

function priced(amount: string, isPerUnit: boolean, { before, after }: Surroundings): Meaning {
  if (DISCOUNT.test(before) && !isPerUnit && !/before|without/i.test(before)) return { kind: 'discount', amount };
  if (NOT_THE_BILL.test(before) || /^ ?\(?(?:税抜|税別|before tax)/i.test(after)) return { kind: 'aside' };
  if (BASIC_CHARGE.test(before)) return { kind: 'terms', terms: { basicCharge: amount } };
  if (UNIT_PRICE.test(before) || isPerUnit) {
    // No gas costs as little as a subsidy rate, which is also called 単価.
    return new Decimal(amount).gt(40) ? { kind: 'terms', terms: { unitPrice: amount } } : { kind: 'aside' };
  }
  const isLabelled = BILL.test(before) || /^ ?[のと]?(?:ご?請求|billed|bill)/i.test(after);
  if (IS_THE_DISCOUNT.test(after) && !isLabelled) return { kind: 'discount', amount };
  if (IS_A_DIFFERENCE.test(after) || BEFORE_THE_DISCOUNT.test(before) || PRICE_BEFORE.test(after)) {
    return { kind: 'aside' };
  }
  const isRough =
    /(?:約|だいたい|大体|およそ|(?<![\d今先])月[々に]?|about|around|roughly) ?$/i.test(before) ||
    /^ ?(?:く|ぐ)らい|^ ?(?:ほど|程度|前後|位|弱|強|台|超|以上|ちょっと|近く|or so)/.test(after);
  return { kind: 'bill', amount, isLabelled, isRough };
}

export const yen: Reader = {
  pattern:
    /(?:[¥\\]|jpy ?|(?<![\d.])(?=\d+(?:\.\d+)? ?(?:円|えん|yen|jpy)))(?<number>\d+(?:\.\d+)?)(?: ?(?:円|えん|yen|jpy))?(?:(?<sen>\d\d?)銭)?(?<perUnit> ?(?:\/|per |an? )(?:㎥|kWh?))?/gi,
  read: ({ number = '0', sen = '0', perUnit }, around) => {
    const amount = new Decimal(sen).dividedBy(100).plus(number).toDecimalPlaces(6).toFixed();
    return /(?<![\d㎥h])[-▲△]$/.test(around.before) ? { kind: 'aside' } : priced(amount, perUnit !== undefined, around);
  },
};

/** "基本料金 1364.81": the label makes it money. */
export const labelledPrice: Reader = {
  pattern: /(?<![\d.])\d+(?:\.\d+)?/g,
  read: (_, around) => {
    const isPrice = BASIC_CHARGE.test(around.before) || UNIT_PRICE.test(around.before);
    // "請求 30" is more likely a month's kind and a usage than a bill of 30 yen.
    const isBill =
      BILL.test(around.before) &&
      new Decimal(around.text).gte(400) &&
      !/[月\d] ?の?請求 ?$|\w \d* ?bill $/i.test(around.before);
    return isPrice || isBill ? priced(new Decimal(around.text).toDecimalPlaces(6).toFixed(), false, around) : undefined;
  },
};
