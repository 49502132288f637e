import { Decimal } from 'decimal.js';
import { type Meaning, type Reader, type Surroundings, word } from '../mention.js';

const NUMBER = String.raw`(?<![\d.])(?:\d+(?:\.\d+)?|\.\d+)`;
/** A dash between two numbers is a range or a date, and one with a space after it is punctuation. */
const MINUS = String.raw`(?<minus>(?<![\d㎥h]|\d )[-▲△]|マイナス ?|minus |negative )?`;

const CONTRACT_VOLUME =
  /(?:年間|年に?|契約量|契約数量|annual\w*|yearly)(?:契約量?|使用量|contract\w*|volume|[ :はがでの]|of|is)*$/i;
const A_YEAR = /^ ?(?:\/年|\/ ?y(?:ea)?r|(?:a|per) year|annually|の年間契約)/i;
const OTHER_UTILITY = /(?:水道|下水|売電|発電量|water(?! heat))(?!.*(?:ガス|電気|買電|㎥|kWh|gas|electric))/i;
const METER_DIAL = /(?:指示値|指針|指示数|メーター|(?:meter|dial) (?:\w+ )?from(?: \d+ to)?)[ :はが]*$/i;
const A_DIFFERENCE = /^ ?(?:ほど|くらい|も)?(?:多[かくい]|少な|増[えや]|減[っらる]|more|less|fewer|extra)/i;
const USUALLY = /(?:いつも|普段|ふだん|通常|前回|usually|normally)[ :はだとなら]*$/i;

function measured(amount: string, unit: string, { before, after }: Surroundings): Meaning {
  if (OTHER_UTILITY.test(before)) return { kind: 'aside' };
  if (METER_DIAL.test(before) || USUALLY.test(before) || A_DIFFERENCE.test(after)) {
    return { kind: 'unclear-usage', fuel: unit === '㎥' ? 'gas' : 'electricity' };
  }
  if (unit === '㎥') {
    const isYearly =
      (CONTRACT_VOLUME.test(before) && !/[\d去昨今来]年[ のにはで]*$/.test(before)) || A_YEAR.test(after);
    if (!isYearly) return { kind: 'quantity', amount, fuel: 'gas' };
    const isBelow = /^ ?(?:未満|より少|に満た)/.test(after);
    return isBelow ? { kind: 'filler' } : { kind: 'terms', terms: { annualVolume: amount } };
  }
  // People say kW for kWh, but a contract's size, or a solar panel's, really is in kW.
  const isCapacity =
    unit === 'kW' &&
    (/(?:契約(?:電力|容量)?|太陽光|出力|contract\w*|capacity)[ :はがの]*$|kWh/i.test(before) ||
      /^ ?の?(?:契約|contract)|kWh/i.test(after));
  if (isCapacity) return { kind: 'aside' };
  const kwh = /^k/i.test(unit) ? amount : new Decimal(amount).times(/^m/i.test(unit) ? 1e3 : 1e6).toFixed();
  return { kind: 'quantity', amount: kwh, fuel: 'electricity' };
}

function amountOf({ minus, number = '0' }: Partial<Record<string, string>>): string {
  return new Decimal(minus ? `-${number}` : number).toDecimalPlaces(6).toFixed();
}

/** "1㎥あたり" asks about a rate. */
export const perUnit: Reader = word(
  /(?<![\d.])1 ?(?:㎥|kWh?) ?(?=あたり|当た?り|につき|[でに]?(?:何円|いくら))|(?<=per |each )1 ?(?:㎥|kWh?)/gi,
  { kind: 'filler' },
);

export const quantity: Reader = {
  pattern: new RegExp(`${MINUS}(?<number>${NUMBER}) ?(?<unit>㎥|kWh?|[mg]wh)`, 'gi'),
  read: (groups, around) => measured(amountOf(groups), groups.unit ?? '', around),
};

export const percent: Reader = {
  pattern: new RegExp(`(?<number>${NUMBER}) ?(?:%|パーセント|percent|(?<tenths>割)(?=引|オフ))`, 'gi'),
  read: (groups, { before, after }) => {
    const isOther =
      /(?:税率?|tax|vat|up|by|rose)[ :はが]*$/i.test(before) ||
      /^ ?[もの]?(?:上|増|高|値上|消費税|税|up|more|higher|tax)/i.test(after);
    if (isOther) return { kind: 'aside' };
    const planPercent = new Decimal(amountOf(groups)).times(groups.tenths ? 10 : 1).toFixed();
    return { kind: 'terms', terms: { planPercent } };
  },
};

export const noPercent: Reader = word(/割引(?:なし|無し)|no (?:plan|percentage) discount/gi, {
  kind: 'terms',
  terms: { planPercent: undefined },
});

/** Customer and phone numbers. They are never repeated in an answer. */
export const identifier: Reader = word(
  /(?<![\d-])(?!20\d\d-\d\d?-)\d{2,4}(?:-\d{2,6}){2,5}(?![\d㎥]| ?kW)|(?<=(?:番号|\bno\.|number|\bid|#)[ :はが]{0,3})\d[\d-]{2,30}/gi,
  { kind: 'aside' },
);

export const noUsage: Reader = word(
  /使用量?[はが]?(?:ゼロ|なし)|(?:全く|まったく|一切)使って(?:い?ません|い?ない)|zero usage|(?:used )?no(?= (?:gas|electricity) (?:usage|at all))/gi,
  { kind: 'quantity', amount: '0' },
);

export const foreignUnit: Reader = word(
  new RegExp(`${NUMBER} ?(?:[数何o]+(?=㎥|kW)|(?:cubic f(?:ee|oo)?t|ft3|c?cf|therms?|mj|wh|gallons?)(?![a-z]))`, 'gi'),
  { kind: 'unclear-usage' },
);

export const counted: Reader = word(
  new RegExp(
    `${NUMBER} ?(?:アンペア|日間?|人|名|歳|才|件|軒|戸|世帯|台|回|階|号|時|倍|本|社|点|選|段|位|度|週間?|割|個|枚|室|棟|口|畳|坪|平米|年間?|リットル|(?:a|amps?|amperes?|kva|v|l|kg|l?d?k|days?|people|persons?|years?|st|nd|rd|th)(?![a-z]))|(?<=(?:family|household) of )\\d+`,
    'gi',
  ),
  { kind: 'aside' },
);

export const bareNumber: Reader = {
  pattern: new RegExp(`${MINUS}(?<number>${NUMBER})`, 'gi'),
  read: (groups, { before, after }) =>
    METER_DIAL.test(before.replace(/\d+ ?(?:→|から|~) ?$/, '')) || A_DIFFERENCE.test(after)
      ? { kind: 'unclear-usage' }
      : { kind: 'quantity', amount: amountOf(groups) },
};
