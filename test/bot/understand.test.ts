import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { questionSchema } from '../../bot/question.js';
import { todayInTokyo } from '../../bot/situation.js';
import { understand } from '../../bot/understand/understand.js';
import { gist, say, situation, talk } from '../support/talk.js';

const reads = (title: string, cases: [string, string][]) =>
  describe(title, () =>
    test.each(cases)('%s → %s', (question, expected) => expect(gist(say(question))).toBe(expected)),
  );

const all = (expected: string, ...questions: string[]) =>
  questions.map((question): [string, string] => [question, expected]);

reads('units and numerals', [
  ...all(
    '2025-09 30',
    ...[
      '30㎥',
      '30m³',
      '３０ｍ３',
      '30 M3',
      '30m^3',
      '30立方メートル',
      '30立法メートル',
      '30立方m',
      '30立米',
      '30リューベイ',
      '30㎡',
      '三十立米',
      'thirty cubic metres',
      '①30㎥',
      'ガス30',
    ].map((usage) => `2025年9月 ${usage}`),
  ),
  ...all(
    '2025-09 260 low-voltage',
    ...[
      '260kWh',
      '260KWH',
      '260㎾h',
      '260kw',
      '260キロワット時',
      '260キロワットアワー',
      '二百六十キロ',
      'two hundred and sixty kWh',
    ].map((usage) => `2025年9月 ${usage}`),
  ),
  ...all(
    '2025-09 12000 high-voltage',
    ...['1万2千kWh', '1.2万kWh', '12,000kWh', '一万二千kWh', '1万2000kWh', '12 MWh', '12k kWh'].map(
      (usage) => `高圧 2025年9月 ${usage}`,
    ),
  ),
  ['2025年9月 30.5㎥', '2025-09 30.5'],
  ['30㎥9月2025年', '2025-09 30'],
]);

reads('months', [
  ...all(
    '2025-09 30',
    ...[
      '2025/9',
      '2025-09',
      '2025.09',
      '202509',
      '9/2025',
      '25年9月',
      '令和7年9月',
      '㋿七年九月',
      'R7.9',
      'r7/9',
      '去年の9月',
      'Sep 2025',
      'September last year',
      "Sept '25",
      '2025年9月25日',
      '2025年9月検診分',
      '2025年9月請求分',
    ].map((month) => `${month} 30㎥`),
  ),
  ...all(
    '2025-10 30',
    '2025年9月使用分 30㎥',
    '2025年9月ご利用分 30㎥',
    '2025年9月に30㎥使いました',
    '30 m3 used in September 2025',
    'September 2025 usage 30 m3',
  ),
  ...all(
    '2025-09 30',
    '2025年9月検針分で30㎥使った',
    '2025年9月分 30㎥使った',
    '2025年8月使用分（9月検針分）30㎥',
    '2025年8月20日〜9月19日 30㎥',
    'I used 30 m3 on the September 2025 bill',
  ),
  ['令和7年度の2月 30㎥', '2026-02 30'],
  ['去年の今月 30m3', '2025-12 30'],
  ['September two years ago 30 m3', '2024-09 30'],
  ['Usage on the March 2026 bill was 30 m3', '2026-03 30'],
  ['2026年2月は留守でガスを全く使っていません。値引きは？', '2026-02 0'],
  ['先々月 30㎥', '2026-10 30'],
  ['3ヶ月前 30㎥', '2026-09 30'],
  ['next month 30 m3', '2027-01 30'],
  ['30 m3 in May', '2026-05 30'],
  ['may I have the discount on 30 m3', 'clarify month'],
  ['3ヶ月で30㎥', 'clarify month'],
]);

reads('a month with no year', [
  ['12月 30㎥', '2026-12 30'],
  ['3月 30㎥', '2027-03 30'],
  ['3月使用分 30㎥', '2026-04 30'],
  ['4月 30㎥', '2026-04 30'],
  ['What would the discount be if she used 50 m3 in February?', '2027-03 50'],
  ['1月は30㎥だった', '2026-01 30'],
  ['1月に30㎥使ったら', '2027-02 30'],
  ['what was the discount for 30 m3 in January', '2026-01 30'],
]);

reads('lists, ranges and seasons', [
  ['2025年12月30㎥、1月40㎥', '2025-12 30, 2026-01 40'],
  ['2025年9月と8月 30㎥', '2025-09 30, 2025-08 30'],
  ['2025年7〜9月使用分 30㎥', '2025-08 30, 2025-09 30, 2025-10 30'],
  ['2025年8,9,10月 28,25,31㎥', '2025-08 28, 2025-09 25, 2025-10 31'],
  ['2026年2月から2ヶ月 30㎥', '2026-02 30, 2026-03 30'],
  ['28 m3 in August and 25 m3 in September 2025', '2025-08 28, 2025-09 25'],
  ['30 m3 a month, December to January 2026', '2025-12 30, 2026-01 30'],
  ['2024年の夏 毎月30㎥', '2024-09 30, 2024-10 30, 2024-11 30'],
  ['酷暑乗り切り 30㎥', '2024-09 30, 2024-10 30, 2024-11 30'],
  ['去年の冬 毎月30㎥', '2026-02 30, 2026-03 30, 2026-04 30'],
  ['2026年3月と4月を比べたい。3月は40㎥、4月は30㎥', '2026-03 40, 2026-04 30'],
  ['2025年9月の値引きを教えてください。9月は30㎥でした', '2025-09 30'],
  ['Why is September higher than August? August 30 m3, September 40 m3', '2026-08 30, 2026-09 40'],
  ['8,9,10月 ガス 300,350,280㎥', '2026-08 300, 2026-09 350, 2026-10 280'],
  ['10月から毎月30㎥です。合計いくら？', '2026-10 30, 2026-11 30, 2026-12 30'],
  ['next three months at 40 m3', '2027-01 40, 2027-02 40, 2027-03 40'],
  ['3月と9月 25m3', '2026-03 25, 2026-09 25'],
  ['2025年8月〜10月（9月を除く）30m3', '2025-08 30, 2025-10 30'],
  ['2025年8月から10月 9月以外 30m3', '2025-08 30, 2025-10 30'],
  ['between August and October 2025, 30 m3 a month', '2025-08 30, 2025-09 30, 2025-10 30'],
  ['9月 ガス30m3、去年は25m3', '2026-09 30, 2025-09 25'],
  ['2026年3月は30㎥、4月も同じ', '2026-03 30, 2026-04 30'],
  ['2025年8月〜10月で合計90㎥', 'clarify usage'],
  ['2025年8月〜10月 28㎥と25㎥', 'clarify usage'],
  ['2025年9月 低圧300kWhと高圧5000kWh', '2025-09 300 low-voltage, 2025-09 5000 high-voltage'],
  ['2025年9月 ガス30 電気260', '2025-09 30, 2025-09 260 low-voltage'],
]);

reads('negation', [
  ...all(
    '2025-09 30',
    '2025年8月検針分ではなく9月 30㎥',
    '2025年9月 45㎥じゃなくて30㎥',
    'プロパンではなく都市ガス 2025年9月 30㎥',
    'プロパンじゃないです 2025年9月 30㎥',
    'September 2025, 30 m3, not 45 m3',
    '30 m3, September 2025, not propane',
  ),
  ['2025年9月 検針分ではなく使用分 30㎥', '2025-10 30'],
  ['高圧ではなく低圧 2025年9月 300kWh', '2025-09 300 low-voltage'],
]);

describe('what could not change the figure is never mentioned', () => {
  test.each([
    ['4人家族 2025年9月 30㎥', '4人'],
    ['2025年9月 30㎥ 電気は月2万円', '20,?000'],
    ['2025年9月 ガス30㎥ 水道20㎥', '20㎥'],
    ['2025年9月 30㎥ 税抜5469円', '5,?469'],
    ['お客さま番号 00-1234-5678 2025年9月 30㎥', '1234'],
  ])('%s', (question, aside) => {
    expect(gist(say(question))).toBe('2025-09 30');
    expect(say(question).text).not.toMatch(new RegExp(aside));
  });
});

reads("dates and words that are not the bill's", [
  ...all(
    '2025-09 30',
    '2025年9月 30m3 支払期限は10月10日',
    '2025年9月検針 10月請求 30m3',
    'September 2025 bill, 30 m3, paid in October',
    'Sep 2025 30m3, due October 10',
    '2025年9月 30m3 床暖房は使ってない',
    '2025年9月 いつもは20m3なのに今回は30m3',
    '2025年9月 80㎡のマンションでガス30m3',
    "we don't use propane, city gas 30 m3 September 2025",
  ),
  ...all(
    '2026-09 30',
    '10月に支払った9月検針分 30m3',
    '3月に入居して9月分が30m3です',
    '今月電話があって、9月分30m3の値引きを聞かれた',
    '2023年に契約、9月分 30m3',
    '築25年の家 9月 30m3',
    'customer since 2020, September bill 30 m3',
  ),
  ['9月 電気 合計500kWh（昼200kWh 夜300kWh）', '2026-09 500 low-voltage'],
  ['9月 昼200kWh 夜300kWh', '2026-09 500 low-voltage'],
  ['9月 前回指針1234 今回指針1264 ガス', '2026-09 30'],
  ['2025年9月 30㎥ 32日間', '2025-09 30'],
  ['9月 300kWh 高圧洗浄機を使う家', '2026-09 300 low-voltage'],
  ['9月 太陽光の売電200kWh 買電300kWh', '2026-09 300 low-voltage'],
  ['8月 300kWh 9月 350kWh 10月は不明', '2026-08 300 low-voltage, 2026-09 350 low-voltage'],
]);

reads('what it will not guess', [
  ...all('clarify usage', 'Sept 1000 cubic feet of gas', '9月 30数m3', '2025年8月と9月の2か月分で60m3'),
  ...all('clarify energy', '9月 300kWh 高圧か低圧か不明', '9月 30m3 プロパンかどうかわからない'),
  ['2025年9月 20〜30㎥', 'clarify usage'],
  ['2025年9月 30,5㎥', 'clarify usage'],
  ['2025年9月の水道 20㎥', 'out-of-scope'],
  ['契約電力500kW 2025年9月 高圧 9万kWh', '2025-09 90000 high-voltage'],
]);

describe('suppliers and plans', () => {
  test('each fuel can have its own', () => {
    const { lines } = say('電気は関西電力、ガスは大阪ガスです。2026年3月 300kWhと30㎥');
    expect(lines?.map(({ supplier }) => supplier)).toEqual(['kansai-electric', 'osaka-gas']);
  });

  test.each(['西部ガス', '大東ガス', '京都ガス', 'Hamada Gas', '他社', 'もっと割料金', 'ゆったりプラン'])(
    "%s never gets the general tariff's bill",
    (name) => {
      expect(say(`${name} 2025年9月検針分 30㎥`).lines).toEqual([expect.not.objectContaining({ bill: '6015' })]);
    },
  );

  test.each(['都市ガス', '家庭用ガス', '大ガス 一般料金', '電気・ガス料金支援', 'City Gas'])(
    '%s is no other supplier',
    (name) => {
      expect(say(`${name} 2025年9月検針分 30㎥`).lines).toMatchObject([{ supplier: 'osaka-gas', bill: '6015' }]);
    },
  );
});

test.each([
  ['2025年9月 マイナス30㎥', 'マイナス'],
  ['2025年0月 30㎥', 'その月は存在しません'],
  ['2025/13 30㎥', 'その月は存在しません'],
  ['2025年9月 11億㎥', '10億'],
  ['2013年1月〜2026年1月 30㎥', '120か月'],
  ['2026年4月〜2025年4月 30㎥', '終わりが始まりより前'],
  ['2025年9月 30㎥ 120%割引', '100%'],
  ['9月'.repeat(1000), '120か月'],
  ['9月 30㎥ 9999年前より高い', '2090'],
  ['9999年9月 30㎥', '2090'],
  ['あ'.repeat(2001), '2,000'],
])('bad input %# names its cause', (question, cause) => {
  expect(say(question)).toMatchObject({ kind: 'invalid', text: expect.stringContaining(cause) });
});

describe('emergencies', () => {
  test.each([
    'ガスくさいです',
    '2025年9月 30㎥ あとガスの匂いがする',
    '警報器が鳴っている',
    'ｶﾞｽ漏れかも',
    'ガスが漏れてる',
    'コンセントが熱くなっている',
    'the plug is melted',
    'I can smell gas',
    'the CO alarm is going off',
    `${'あ'.repeat(3000)}ガス臭い`,
  ])('comes before anything else %#', (message) => expect(say(message).kind).toBe('emergency'));

  test.each([
    '申請が面倒くさい',
    'ガスの値引き漏れがないか確認したい',
    'うさんくさい電話が来た',
    'ガス漏れ警報器のリース料',
    '本事業において対象は誰',
  ])('%s is none', (message) => {
    expect(say(message).kind).not.toBe('emergency');
  });
});

test.each([
  ['R8.4 30㎥', 'ja'],
  ['LPGは？', 'ja'],
  ['30 m3 Sep 2025', 'en'],
  ['What does 検針分 mean on my bill?', 'en'],
])('%s is answered in %s', (question, lang) => expect(say(question).lang).toBe(lang));

test('the day turns at midnight in Tokyo', () => {
  expect(['14:59:59', '15:00:00'].map((time) => todayInTokyo(Date.parse(`2026-12-31T${time}Z`)))).toEqual([
    '2026-12-31',
    '2027-01-01',
  ]);
});

test('no conversation crashes it, and every question survives a button', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.nat(3000).map(String),
    fc.nat(13).map((month) => `${month}月`),
    fc.constantFrom(
      ...'㎥ kWh 円 年 月 万 億 千 十 . , - / 〜 % 令和 R 2025年 30㎥ 260kWh 6015円 冬 先月 翌月 去年 より なぜ ではなく 使用分 高圧 プロパン ガス 電気 基本料金 単位料金 年間 ヶ月前 から 合計 毎月 東邦ガス may not なら 単価 99999999999999999'.split(
        ' ',
      ),
      ' ',
    ),
  );
  const message = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(message, message, (first, second) => {
      expect(talk('2025年9月 30㎥', first, second).text).not.toMatch(/undefined|NaN|\[object/);
      const question = JSON.parse(JSON.stringify(understand(first, situation)));
      expect(questionSchema.parse(question)).toEqual(question);
    }),
    { numRuns: 1000 },
  );
});

describe('a month that is about to come, with no subsidy announced', () => {
  test.each([
    ['2027-02-10', '3月に使う分も対象ですよね', '2027年3月使用分'],
    ['2027-02-10', '4月だと値引きはありますか', '2027年4月検針分'],
    ['2027-02-10', '3月と4月の検針は対象？', '2027年4月検針分'],
    ['2027-05-10', '7月からまた始まるそうですね', '2027年7月検針分'],
    ['2027-05-10', '8月に電気500kWh使ったらいくら引かれますか', '2027年8月使用分'],
    ['2027-05-10', 'August reading, we expect 30 m3', 'August 2027 reading'],
  ])('is the one meant where no bill is in sight: %s %s', (today, question, month) => {
    const { text } = say(question, today);
    expect(text).toContain(month);
    expect(text).toMatch(/未発表|announced/);
  });

  test.each([
    ['2027-02-10', '4月検針分は値引きがありましたか', '2026年4月検針分'],
    ['2027-05-10', '8月検針 30㎥', '2026年8月検針分'],
    ['2026-12-20', '3月検針38㎥、いくら引いてもろてた？', '2026年3月検針分'],
    ['2026-12-20', '1月〜10月の支援単価', '2026年2月'],
  ])("is last year's otherwise: %s %s", (today, question, month) => expect(say(question, today).text).toContain(month));
});
