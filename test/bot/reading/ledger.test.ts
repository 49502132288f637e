import { describe, expect, test } from 'vitest';
import { type Context, remember } from '../../../bot/understand/conversation/context.js';
import { ledgerLines } from '../../../bot/understand/ledger/explain.js';
import { understand } from '../../../bot/understand/understand.js';
import { gist, say, situation, talk } from '../../support/talk.js';

function questionAfter(...messages: string[]) {
  let context: Context | undefined;
  for (const message of messages) context = remember(context, understand(message, situation, { context }));
  return context?.calculation;
}

test('the ledger gives each thing its fate and its rule, in order', () =>
  expect(ledgerLines('前は東京ガス。78歳 2月検針 45㎥ 52、支払期限3/15', situation)).toEqual([
    { text: '東京ガス', fate: 'aside', rule: 'former, denied or somebody else’s' },
    { text: '78歳', fate: 'aside', rule: 'count' },
    { text: '2月検針', fate: 'used', rule: 'month' },
    { text: '45㎥', fate: 'used', rule: 'usage' },
    { text: '52', fate: 'unread', rule: 'no label or unit' },
    { text: '3/15', fate: 'aside', rule: 'date of something else' },
  ]));

test.each([
  ['節電を目指して300kWhでした。2026年9月検針の値引きは？', '2026-09 300'],
  ['2026年9月検針 ガスを切りたい 30㎥ いくら', '2026-09 30'],
  ['2026年9月検針は468kWh。来月は350kWhを切りたい。補助額は？', '2026-09 468'],
])('only a line to get under is set aside in %s', (message, bill) =>
  expect(say(message).lines?.map(({ readingMonth, usage }) => `${readingMonth} ${usage}`)).toEqual([bill]),
);

test.each([
  ['2025年9月検針 30㎥ 先月より6㎥増えた', '2025-09 30'],
  ['2025年9月分の電気は200kWhで、8月分より20kWh減りました', '2025-09 200'],
])('a month said to differ is not given the same usage in %s', (message, bill) =>
  expect(say(message).lines?.map(({ readingMonth, usage }) => `${readingMonth} ${usage}`)).toEqual([bill]),
);

test.each([
  ['契約電力120kW 2026年2月検針 10000kWh', 'high-voltage'],
  ['2026年2月検針 10000kWh 120kW契約', 'high-voltage'],
  ['Our contract is 120 kW. February 2026 reading, 10,000 kWh', 'high-voltage'],
  ['契約電力は2500kWです。2026年2月検針 100万kWh', 'extra-high-voltage'],
  ['契約電力12kW 2026年2月検針 1000kWh', 'low-voltage'],
  ['低圧 契約電力60kW 2026年2月検針 3000kWh', 'low-voltage'],
  ['太陽光60kW 2026年2月検針 3000kWh', 'low-voltage'],
])("a contract's size gives the class that is not named in %s", (message, energy) =>
  expect(say(message).lines).toMatchObject([{ energy }]),
);

test.each([
  ['2026年1月20日に閉栓で最終35㎥。2月と3月の値引きは？', '2026-01 35'],
  ['2026/2/10で解約して最後は20㎥。3月と4月の補助は？', '2026-02 20'],
])('the months after a final bill get none of its usage in %s', (message, bill) =>
  expect(say(message).lines?.map(({ readingMonth, usage }) => `${readingMonth} ${usage}`)).toEqual([bill]),
);

test.each(['2026年2月検針 ガス代8000円 何㎥くらい？', '2026年2月検針 ガス代が8000円くらい 値引きは？'])(
  'an amount gives a rough usage in %s',
  (message) => expect(say(message).text).toContain('約47m³'),
);

test.each([
  ['年末に帰省してガス60㎥、1月検針の値引きは？', ['2027-01 60']],
  ['来年最初の請求 電気 400kWh', ['2027-01 400']],
  ['3か月前の検針 電気 390kWh', ['2026-09 390']],
  ['半年前の請求 300kWh', ['2026-06 300']],
  ['12/18に引っ越しで閉栓 18㎥ 値引きある？', ['2026-12 18']],
  ['4月検針で30㎥使ったらいくら', ['2027-04 30']],
  ['1月30㎥ 2月40㎥ 電気は300kWhと350kWh', ['2027-01 30', '2027-01 300', '2027-02 350', '2027-02 40']],
])('%s is %j', (message, bills) =>
  expect(
    say(message)
      .lines?.map(({ readingMonth, usage }) => `${readingMonth} ${usage}`)
      .sort(),
  ).toEqual(bills),
);

test.each(['その次は？', '去年の同じ月は？', '来年は？'])('the follow-up %s adds no answer in words', (message) =>
  expect(talk('2026年2月検針 40㎥', message).answers ?? []).toEqual([]),
);

test('a message that is refused has no ledger', () => expect(ledgerLines('13月 30㎥', situation)).toEqual([]));

describe('what is unread', () => {
  test.each([
    ['2月 45㎥ 52', 'usage-unclear', '52'],
    ['2月 30㎥の1.5倍なら？', 'usage-unclear', '1.5倍'],
    ['同じ月で320kWhなら？', 'month-unclear', '同じ月'],
    ['9月検針 30㎥ 10月', 'month-unclear', '10月'],
    ['3月分(9/17〜10/16) 19㎥', 'month-unclear', '3月分(9/17~10/16)'],
    ['支払期限2025年10月31日 今月 30㎥', 'month-unclear', '2025年10月31日'],
    ['東京ガスと東邦ガス 2月 30㎥', 'supplier-unclear', '東京ガス'],
    ['2025年9月分 20㎥ 4,100円 サイサン', 'supplier-unclear', 'サイサン'],
  ])('stops the figure of %s, and keeps the likely reading', (message, cause, words) => {
    expect(say(message).kind).toBe('clarify');
    expect(questionAfter(message)).toMatchObject({
      doubt: { cause, words: [words] },
      items: [{ usage: expect.any(String) }],
    });
  });

  test('asks for the supplier, if that is what it could be', () => {
    expect(gist(say('東京ガスと東邦ガス 2月 30㎥'))).toBe('clarify supplier');
    expect(talk('東京ガスと東邦ガス 2月 30㎥', '東京ガスです').lines).toMatchObject([{ supplier: 'tokyo-gas' }]);
  });

  test('is settled by the next message', () => expect(gist(talk('9月検針 30㎥ 10月', '10月です'))).toBe('2026-10 30'));

  test.each([
    ['2月 45㎥ 比較して', '比較'],
    ['2025年9月 ガス30㎥ 電気260kWh 請求13,000円', '13,000円'],
  ])('is named beside the figure of %s', (message, words) => {
    expect(questionAfter(message)).toMatchObject({ unread: [words], doubt: undefined });
    expect(say(message).text).toContain(words);
  });

  test('is never an aside', () => expect(questionAfter('78歳の母、2月検針 45㎥ 支払期限3/15')?.unread).toBeUndefined());
});

test.each([
  ['2025年10月分 松江市ガス局 19㎥', '松江市ガス局'],
  ['2025年10月分 上越市ガス水道局 19㎥', '上越市ガス水道局'],
  ['2025年10月分 契約種別:きゅうでんガス 19㎥', 'きゅうでんガス'],
  ['2025年10月分 19㎥ 株式会社エネット', '株式会社エネット'],
  ['株式会社山田 御中 2025年10月分 19㎥', 'osaka-gas'],
  ['大阪ガス株式会社 2025年10月分 19㎥', 'osaka-gas'],
])('the supplier of %s is %s', (message, supplier) => expect(say(message).lines).toMatchObject([{ supplier }]));

test.each([
  ['東京地区', true],
  ['群馬地区', false],
])('Tokyo Gas in %s has a bill: %s', (district, isPriced) =>
  expect(say(`東京ガス ${district} 2026年3月検針分 42㎥`).lines?.[0]?.bill !== undefined).toBe(isPriced),
);

test.each([
  [['2025年2月分の明細です。今月のご使用量 380kWh'], '2025-02 380 low-voltage'],
  [['2025年の電気代です。10月分は280kWhでした'], '2025-10 280 low-voltage'],
  [['2019年のリフォームでガスに戻したお宅です。9月検針 20㎥'], '2026-09 20'],
  [['2025年9月は1m3(45MJ)につき3円下がります。標準家庭(27m3)の値引きは？'], '2025-09 27'],
  [['2025年9月 A 0m3から45m3/月まで 基本料金2,000円 ご使用量 33m3'], '2025-09 33'],
  [['2026年3月 旧メータ11㎥ 新メータ14㎥'], '2026-03 25'],
  [['2025年8∼9月検針分 各25㎥'], '2025-08 25, 2025-09 25'],
  [['2025年9月 フ゜ロハ゜ン 12㎥'], '2025-09 12 lp-gas'],
  [['始まってから2023年3月検針分まで 毎月30㎥の累計'], '2023-02 30, 2023-03 30'],
  [['2月検針 48㎥', '3か月の合計は？'], '2027-01 48, 2027-02 48, 2027-03 48'],
  [['8月20㎥ 9月21㎥ 10月22㎥', '3か月の合計は？'], '2026-08 20, 2026-09 21, 2026-10 22'],
])('%j → %s', (messages, expected) => expect(gist(talk(...messages))).toBe(expected));

test.each([
  [['高圧 2月検針 10000kWh 税抜でいくら？'], { wantsBeforeTax: true }],
  [['2025年9月 45㎥ 税抜の料金は？'], { wantsBeforeTax: true, asks: 'bill' }],
  [['2025年9月 45㎥ 1日あたりの料金は'], { wantsPerDay: true, asks: 'bill' }],
  [['毎月ガス代8000円くらい。いくら安くなる？'], { roughAmount: '8000' }],
  [['2月 45㎥', '税抜だと？'], { wantsBeforeTax: true, items: [{ usage: '45' }] }],
  [['2月 30㎥ 基本料金1,200円(税抜)'], { wantsBeforeTax: undefined }],
  [['2月 45㎥ 1日あたりいくら？'], { wantsPerDay: true }],
  [
    ['2月検針で1,000円引いてもらうには何㎥使えばいい？'],
    { targetDiscount: '1000', items: [{ energy: 'gas', usage: undefined }] },
  ],
  [['How many kWh to get 2,000 yen off in February?'], { targetDiscount: '2000', items: [{ energy: 'low-voltage' }] }],
  [['2月のガス代が8,000円くらいだと何㎥？'], { roughAmount: '8000' }],
  [['2月検針 45㎥ ガス代はだいたいいくら？'], { asks: 'bill' }],
  [['毎月1日検針 2026年4月使用分 30㎥'], { terms: { readOnTheFirst: true } }],
  [['検針日 2026/4/1 30㎥'], { terms: { readOnTheFirst: true } }],
  [['夏の支援と今回の支援、どっちがお得？毎月30㎥'], { compare: true, items: { length: 6 } }],
  [['2月 45㎥', '前回の支援と比べると？'], { compare: true, items: { length: 6 } }],
])('the request of %j is %j', (messages, expected) => expect(questionAfter(...messages)).toMatchObject(expected));
