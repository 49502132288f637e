import * as fc from 'fast-check';
import { addMonths, type Month, monthRange, numberOf, yearOf } from '../../core/month.js';

// Builds what a desk might type from facts that are known, so that a test can expect the facts back.

export interface Fact {
  month: Month;
  energy: 'gas' | 'low-voltage' | 'high-voltage';
  usage: number;
}

export interface Built {
  text: string;
  facts: Fact[];
}

export const gistOf = (facts: Fact[]) =>
  facts.map(({ month, energy, usage }) => `${month} ${usage}${energy === 'gas' ? '' : ` ${energy}`}`).join(', ');

const oneOf = <Value>(values: readonly Value[]) => fc.constantFrom(...values);
const USAGES = { gas: [1, 180], 'low-voltage': [60, 990], 'high-voltage': [3000, 90_000] } as const;

export const usageOf = (energy: Fact['energy']) => fc.integer({ min: USAGES[energy][0], max: USAGES[energy][1] });

export const fact = (months = monthRange('2024-01', '2027-03')): fc.Arbitrary<Fact> =>
  oneOf(['gas', 'gas', 'low-voltage', 'high-voltage'] as const).chain((energy) =>
    fc.record({ month: oneOf(months), energy: fc.constant(energy), usage: usageOf(energy) }),
  );

const NAMES = 'January February March April May June July August September October November December'.split(' ');
const nameOf = (month: Month) => NAMES[numberOf(month) - 1] as string;
const ja = (month: Month) => `${yearOf(month)}年${numberOf(month)}月`;
const before = (month: Month) => addMonths(month, -1);
const commas = (amount: number) => amount.toLocaleString('en');
const wide = (text: string) => text.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));

/** The months that today, 2026-12-20, gives to a month with no year. */
const isImplied = (month: Month) => month >= '2026-04';

function japaneseMonths(month: Month): string[] {
  const [year, number, used] = [yearOf(month), numberOf(month), before(month)];
  const dated = [
    `${ja(month)}検針分`,
    `${ja(month)}分`,
    `${year}/${number}`,
    `令和${year - 2018}年${number}月請求`,
    `R${year - 2018}.${number}`,
    `${ja(used)}使用分`,
    `${ja(used)}仕様分`,
    `${ja(month)}請求文`,
    `${ja(month)}分(${numberOf(used)}月使用分)`,
    `${ja(used)}18日〜${number}月17日`,
    `検針日${year}/${number}/16`,
  ];
  const yearless = [
    `${number}月検針`,
    `${number}月分`,
    `${numberOf(used)}月に使った分`,
    `${numberOf(used)}/18〜${number}/17`,
  ];
  return isImplied(month) ? [...dated, ...yearless] : dated;
}

function englishMonths(month: Month): string[] {
  const [year, name, used] = [yearOf(month), nameOf(month), before(month)];
  const dated = [
    `the ${name} ${year} bill`,
    `${name} ${year} reading`,
    `${nameOf(used)} ${yearOf(used)} usage`,
    `${nameOf(used).slice(0, 3)} 18 - ${name.slice(0, 3)} 17, ${year}`,
  ];
  return isImplied(month) ? [...dated, `the ${name} reading`] : dated;
}

function japaneseUsages({ energy, usage }: Fact): string[] {
  const dials = `前回指針${4210} 今回指針${4210 + usage}`;
  if (energy === 'gas')
    return [`${usage}㎥`, `${usage}m3`, `${usage}立米`, `ｶﾞｽ${usage}ﾘｭｰﾍﾞ`, `ガス ${dials}`, wide(`${usage}m3`)];
  if (energy === 'low-voltage')
    return [`${usage}kWh`, `電気${usage}キロ`, `昼間${usage - 40}kWh 夜間40kWh`, `電気 ${dials}`];
  return [`高圧 ${commas(usage)}kWh`, `高圧${commas(usage).replace(',', '、')}kWh`, `6,600V受電 ${usage}kWh`];
}

function englishUsages({ energy, usage }: Fact): string[] {
  if (energy === 'gas') return [`${usage} m3`, `${usage} cubic meters`];
  return [`${commas(usage)} kWh${energy === 'high-voltage' ? ' at high voltage' : ''}`];
}

/** Each holds a tense, a date, a number or a name that is not the bill's. */
const JAPANESE_NOISE = [
  'お客様から電話がありました。',
  '去年の3月に引っ越してきたそうです。',
  '前は東京ガスでした。',
  '以前はプロパンだったそうです。',
  '78歳で5階に一人暮らしです。',
  '2019年に家を建てた方です。',
  '支払期限は1月15日とのこと。',
  '先週エアコンを12万円で買いました。',
  'お客さま番号は12-3456-7890です。',
  '11月に赤ちゃんが生まれました。',
  '水道は20㎥だったそうです。',
  '先ほど14:30に折り返しました。',
  '25年住んでいます。',
  '夏に10日間入院されていました。',
];

const ENGLISH_NOISE = [
  'She called yesterday.',
  'They moved here in March 2021.',
  'He used to be with Tokyo Gas.',
  'Payment is due on January 15.',
  'She is 82 years old and has 3 cats.',
  'They bought a heater for 35,000 yen.',
  'The water was 20 m3.',
];

function withNoise(text: string, noise: readonly string[], space: string): fc.Arbitrary<string> {
  return fc
    .tuple(fc.shuffledSubarray([...noise], { maxLength: 3 }), fc.nat(3))
    .map(([sentences, at]) => sentences.toSpliced(at, 0, text).join(space));
}

type Frame = (month: string, usage: string) => string;

const JAPANESE_FRAMES: Frame[] = [
  (month, usage) => `${month} ${usage}。`,
  (month, usage) => `${month}で${usage}だと値引きはいくら？`,
  (month, usage) => `${usage}、${month}。補助なんぼ？`,
  (month, usage) => `${month}の値引きを教えてください。${usage}だそうです。`,
  (month, usage) => `${month}が${usage}ならいくらになるか聞かれました。`,
];

const ENGLISH_FRAMES: Frame[] = [
  (month, usage) => `${month}, ${usage}.`,
  (month, usage) => `How much discount for ${usage} on ${month}?`,
  (month, usage) => `What is the subsidy for ${month}? It is ${usage}.`,
];

export const story: fc.Arbitrary<Built> = fc.tuple(fact(), fc.boolean()).chain(([known, isEnglish]) => {
  const parts = isEnglish
    ? fc.tuple(oneOf(ENGLISH_FRAMES), oneOf(englishMonths(known.month)), oneOf(englishUsages(known)))
    : fc.tuple(oneOf(JAPANESE_FRAMES), oneOf(japaneseMonths(known.month)), oneOf(japaneseUsages(known)));
  return parts
    .chain(([frame, month, usage]) =>
      withNoise(frame(month, usage), isEnglish ? ENGLISH_NOISE : JAPANESE_NOISE, isEnglish ? ' ' : ''),
    )
    .map((text) => ({ text, facts: [known] }));
});

/** Labels and values in any order: on lines, run together, or as a table. */
export const slip: fc.Arbitrary<Built> = fc
  .tuple(oneOf(monthRange('2024-01', '2026-12')), usageOf('gas'))
  .chain(([month, usage]) => {
    const [number, used, next] = [numberOf(month), numberOf(before(month)), numberOf(addMonths(month, 1))];
    const needed = [
      ['ご請求年月', ja(month)],
      ['ご使用量', `${usage}m³`],
    ];
    const optional = [
      ['ご使用期間', `${used}月18日～${number}月17日`],
      ['検針日', `${number}月17日`],
      ['前年同月ご使用量', `${usage + 7}m³`],
      ['前回ご使用量', `${usage + 3}m³`],
      ['次回検針予定日', `${next}月18日`],
      ['お支払期限', `${next}月16日`],
      ['お客さま番号', '12-3456-7890'],
      ['翌月単位料金', '167.30円'],
      ['ガスの種類', '13A'],
      ['似たご家庭の平均', `${usage + 11}m³`],
    ];
    const layouts: ((rows: string[][]) => string)[] = [
      (rows) => rows.map((row) => row.join('：')).join('\n'),
      (rows) => rows.map((row) => row.join(' ')).join(' '),
      (rows) => rows.map((row) => row.join('')).join('　'),
      (rows) => rows.map((row) => row.join('\t')).join('\n'),
      (rows) => rows.flat().join('\n'),
      (rows) => [0, 1].map((side) => rows.map((row) => row[side]).join('\t')).join('\n'),
    ];
    const rows = fc
      .subarray(optional)
      .chain((some) => fc.shuffledSubarray([...needed, ...some], { minLength: needed.length + some.length }));
    const warning = oneOf(['', '\nガスくさいときは、すぐにご連絡ください。']);
    return fc
      .tuple(rows, oneOf(layouts), warning)
      .map(([all, layout, printed]) => ({ text: layout(all) + printed, facts: [{ month, energy: 'gas', usage }] }));
  });

export const sites: fc.Arbitrary<Built & { names: string[] }> = fc
  .tuple(
    oneOf(monthRange('2025-01', '2027-03')),
    fc.shuffledSubarray(['本店', 'A店', '第2工場', '3号店', '梅田支店', '倉庫'], { minLength: 2, maxLength: 4 }),
    fc.array(usageOf('gas'), { minLength: 4, maxLength: 4 }),
    oneOf(['、', '\n', ' ']),
    oneOf(['', 'は', ' ']),
  )
  .chain(([month, names, usages, between, link]) => {
    const list = names.map((name, at) => `${name}${link}${usages[at]}㎥`).join(between);
    const facts = names.map((_, at): Fact => ({ month, energy: 'gas', usage: usages[at] as number }));
    return withNoise(`${ja(month)}検針分で${list}。合計の値引きは？`, JAPANESE_NOISE, '').map((text) => ({
      text,
      facts,
      names,
    }));
  });

/** One turn, and what it does to the bill. */
type Step = (bill: Fact) => { text: string; bill: Fact };

const step: fc.Arbitrary<Step> = fc.oneof(
  fc
    .tuple(
      fc.integer({ min: 13, max: 180 }),
      oneOf([
        '#なら？',
        'すみません、#でした',
        'ちゃうちゃう、#や',
        '恐れ入りますが#でお願いできますでしょうか',
        'sorry, #',
      ]),
    )
    .map(
      ([usage, form]): Step =>
        (bill) => ({ text: form.replace('#', String(usage)), bill: { ...bill, usage } }),
    ),
  fc
    .tuple(
      oneOf([-2, -1, 1, 2]),
      oneOf(['じゃあ#月は？', 'ほな#月やったら？', '#月の間違いでした', '#月分ではいかがでしょうか']),
    )
    .map(
      ([offset, form]): Step =>
        (bill) => {
          const month = addMonths(bill.month, offset);
          return { text: form.replace('#', String(numberOf(month))), bill: { ...bill, month } };
        },
    ),
  oneOf<Step>([
    (bill) => ({ text: '翌月は？', bill: { ...bill, month: addMonths(bill.month, 1) } }),
    (bill) => ({ text: '前年同月だと？', bill: { ...bill, month: addMonths(bill.month, -12) } }),
    (bill) => ({ text: '倍使ったら？', bill: { ...bill, usage: bill.usage * 2 } }),
    (bill) => ({ text: 'あと5㎥多かったら', bill: { ...bill, usage: bill.usage + 5 } }),
  ]),
);

const ASIDES = ['申請は必要？', 'ありがとう', 'プロパンは対象？', 'いつまで？'];

/** A bill and a few edits of it, with other questions in between. */
export const conversation: fc.Arbitrary<{ texts: string[]; facts: Fact[] }> = fc
  .tuple(
    oneOf(monthRange('2025-01', '2025-12')),
    usageOf('gas'),
    fc.array(fc.tuple(fc.option(oneOf(ASIDES), { freq: 2 }), step), { minLength: 1, maxLength: 4 }),
  )
  .map(([month, usage, turns]) => {
    let bill: Fact = { month, energy: 'gas', usage };
    const texts = [`${ja(month)}検針分 ${usage}㎥`];
    for (const [aside, edit] of turns) {
      const done = edit(bill);
      texts.push(...(aside ? [aside] : []), done.text);
      bill = done.bill;
    }
    return { texts, facts: [bill] };
  });
