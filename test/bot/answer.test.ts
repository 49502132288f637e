import { describe, expect, test } from 'vitest';
import { ask, discount } from '../../bot/index.js';
import { kinds, told, typed, yen } from '../support/points.js';
import { gist, say } from '../support/talk.js';

describe('a discount', () => {
  test('leads with the figure, then its meaning, its working and the other reading', () => {
    expect(told(typed('2025年9月 30㎥'))).toMatchObject([
      { kind: 'discount', amount: yen(302) },
      { kind: 'subject' },
      { kind: 'billIs', total: '6015', without: yen(6317) },
      { kind: 'moreByAdjustment', nominal: '300' },
      { kind: 'ifMonth', outcome: yen(241) },
    ]);
  });

  test.each([
    [
      '2026年3月検針分 30㎥',
      { discount: '543', bill: '5689', billWithout: '6232', method: 'tariff', evidence: 'published' },
    ],
    ['2024年1月検針分 30.5㎥', { discount: '457.5', method: 'nominal', approximate: true }],
    ['2025年9月検針分 0kWh', { discount: '36', bill: '531', evidence: 'derived' }],
    ['2025年9月検針分 高圧 1000kWh', { discount: '1200', method: 'nominal' }],
    ['2025年9月検針分 高圧一括受電 300kWh', { energy: 'low-voltage', discount: '720', method: 'nominal' }],
    ['マンションが高圧で一括契約しています。2026年9月 300kWh', { energy: 'low-voltage', discount: '1350' }],
    ['東京ガス 2026年10月検針分 30㎥', { discount: '420', evidence: 'reported' }],
    ['東京ガス 2026年11月検針分 30㎥', { discount: '0', bill: '6488', evidence: 'reported' }],
    ['東京ガス 2025年9月検針分 30㎥', { evidence: 'derived' }],
    ['東京ガス 2025年9月検針分 10㎥', { evidence: 'reported' }],
    ['東邦ガス 2024年3月検針分 30㎥ 1割引', { nominal: '450', discount: '405' }],
    ['年間契約量999万㎥ 2025年9月検針分 80万㎥', { status: 'subsidised' }],
    ['発電用 2025年9月検針分 5万㎥', { status: 'not-eligible', discount: '0' }],
    ['簡易ガス 12㎥', { energy: 'lp-gas', status: 'not-eligible', discount: '0' }],
  ])('%s', (question, line) => expect(say(question).lines).toMatchObject([line]));

  test('a month that is not announced is never 0 yen', () => {
    const { lines, text, customerReply } = say('30 m3, April 2027 reading');
    expect(lines?.[0]).toEqual({
      energy: 'gas',
      supplier: 'osaka-gas',
      usage: '30',
      readingMonth: '2027-04',
      usageMonth: '2027-03',
      status: 'not-announced',
    });
    expect(text + customerReply).not.toMatch(/\b0 yen/);
  });

  test('a total says which months it leaves out', () => {
    const question = '2027年3月〜4月検針分 30㎥';
    expect([say(question).total, kinds(typed(question))]).toEqual(['540', expect.arrayContaining(['totalLeavesOut'])]);
  });

  test('an assumed year is said, with the year before beside it', () => {
    const { text, alternatives } = say('9月検針分 30㎥');
    expect(text).toMatch(/^.*2026年9月検針分/);
    expect(alternatives).toMatchObject([{ readingMonth: '2025-09', discount: '302' }]);
  });

  test.each([
    ['2025年10月検針分 30㎥', 'derived'],
    ['2027年2月検針分 30㎥', 'unconfirmed'],
  ])('%s is no more certain than its facts', (question, note) => {
    expect(kinds(typed(question))).toContain(note);
    expect(told(typed(question), 'customer')[0]).toMatchObject({ mood: { isUnconfirmed: true } });
  });

  test.each([
    ['値引き302円で合ってる？', '302', 'right'],
    ['300円？', '300', 'wrong'],
  ])('a quoted discount is compared: %s', (question, amount, fit) => {
    expect(told(typed(`2025年9月検針分 30㎥ ${question}`))).toContainEqual(expect.objectContaining({ amount, fit }));
  });

  test('a shop hears that it qualifies beside its sum, and an excluded contract does not', () => {
    const shop = say('飲食店、ガス月600㎥。お店でも対象になるか、1月検針でいくらか');
    expect([shop.lines?.[0]?.discount, shop.answers?.length]).toEqual(['2400', 1]);
    const factory = say('特別高圧の工場 2月 50000kWh 対象ですか');
    expect([factory.lines?.[0]?.status, factory.answers]).toEqual(['not-eligible', undefined]);
  });

  test.each([
    ['夏の補助とこの冬の補助、ガスはどっちが大きいですか', '1,380'],
    ['去年の冬よりガスの値引き少ないのはなんで？', '1,260'],
  ])("%s sets a standard home's two totals side by side", (question, earlier) =>
    expect(
      say(question)
        .customerReply?.match(/\d,\d{3}/g)
        ?.sort(),
    ).toEqual(['1,200', earlier]),
  );

  test('a second question in the message is answered too', () => {
    expect(say('2026年3月 40㎥の値引きと申請方法を教えて').topics).toEqual(['no-action-required']);
    expect(say('2025年9月 30㎥の値引きは？あと申請は必要？')).toMatchObject({
      kind: 'discount',
      topics: ['no-action-required'],
    });
  });
});

describe('checking a bill', () => {
  test.each([
    ['2026年4月検針分 30㎥ 請求額は6103円', 'matches', '0'],
    ['2026年4月検針分 30㎥ ¥6,285', 'matches-without-subsidy', '182'],
    ['2026年4月検針分 30㎥ 5,689円 合ってる？', 'matches-other-month', '-414'],
    ['2026年4月検針分 30㎥ ガス代 5900', 'differs', '-203'],
    ['2025年9月検針分 260kWh 電気代7,190円', 'matches', '0'],
    ['2026年3月 30㎥ 6232円 補助は反映されてる？', 'matches-without-subsidy', '543'],
    ['2026年3月 30m3 値引き前6232円、値引き後5689円で合ってる？', 'matches', '0'],
    ['She paid 5689 for 30 m3, March 2026 bill', 'matches', '0'],
    ['2026年8月検針分 30㎥ 6,000円', 'cannot-check', undefined],
    ['もっと割 2026年4月検針分 30㎥ 5,900円', 'cannot-check', undefined],
    ['西部ガス 2026年9月 30㎥ 基本料金1,133円 単位料金200円10銭 請求7,136円', 'matches', '0'],
  ])('%s: %s', (question, verdict, difference) => {
    const answer = say(question);
    expect([answer.kind, answer.verdict, answer.difference]).toEqual(['bill-check', verdict, difference]);
  });

  test('a difference is never called an error', () => {
    expect(kinds(typed('2026年4月検針分 30㎥ 請求7,000円'))).toContain('likelyCauses');
  });
});

describe('prices from the slip', () => {
  const SLIP = '30㎥ 基本料金1,364.81円 単位料金155.03円';
  test.each([
    [`2025年9月検針分 ${SLIP}`, { bill: '6015', discount: '302' }, undefined],
    [`2026年9月検針分 ${SLIP}`, { bill: '6015', discount: '540' }, true],
    [`東邦ガス 2026年9月検針分 ${SLIP}`, { bill: '6015', billWithout: '6555' }, undefined],
    [`2027年6月検針分 ${SLIP}`, { bill: '6015', status: 'not-announced' }, undefined],
  ])('%s', (question, line, approximate) => {
    expect(say(question).lines).toMatchObject([line]);
    expect(say(question).lines?.[0]?.approximate).toBe(approximate);
  });

  test('a price from before the subsidy is not taken for the billed one', () => {
    expect(say('2026年9月 30㎥ 基本料金1000円 値引き前の単価160円').lines?.[0]).not.toHaveProperty('bill');
  });

  test('half of them is said to be unused', () => {
    expect(kinds(typed('2026年9月検針分 30㎥ 単位料金150円'))).toContain('partOfASlip');
  });
});

test.each([
  ['2026年4月検針分のガス代は6,103円。値引きはいくら？', '2026-04 30'],
  ['my September 2025 electricity bill was 7,190 yen, how much was the discount', '2025-09 260 low-voltage'],
  ['2026年4月検針分のガス代は6,104円。値引きはいくら？', 'clarify usage'],
  ['2026年4月検針分のガス代は6,103円くらい。値引きはいくら？', 'clarify usage'],
  ['2025年9月検針分 電気代531円 値引きはいくら？', 'clarify usage'],
  ['2026年9月検針分 ガス代6,015円 値引きはいくら？', 'clarify usage'],
])('from yen to usage: %s', (question, expected) => expect(gist(say(question))).toBe(expected));

describe('explaining a change', () => {
  test.each([
    '2026年3月と4月 30㎥ 比較して',
    '2026年4月は3月より高い。どちらも30㎥',
    '2026年3月から4月でなぜ上がった？30㎥',
    '2026年4月検針分 30㎥ 先月より高いのはなぜ',
    '2026年4月検針分 30㎥ なんで高くなった？',
    '2026年3月のガス代は5,689円、4月は6,103円。なぜ？',
    'why is April 2026 higher than March, 30 m3 both',
  ])('%s', (question) =>
    expect(say(question).change).toEqual({ total: '414', subsidy: '361', price: '53', usage: '0' }),
  );

  test("without a tariff, the subsidy's part stands alone", () => {
    expect(say('2026年9月と10月 30㎥ 比較').change).toEqual({ subsidy: '120' });
  });

  test('billed amounts that do not fit are said not to', () => {
    expect(kinds(typed('2025年10月 30m3 7000円、11月 30m3 9000円 なぜ上がった'))).toContain('billedOtherwise');
  });

  test('a month that is not announced gives no change', () => {
    expect(say('2027年3月と4月 30㎥ 比較')).not.toHaveProperty('change');
  });
});

describe('the library', () => {
  test('works out a discount', () => {
    expect(discount({ energy: 'gas', usage: '29', readingMonth: '2025-02' }, { supplier: 'toho-gas' })).toMatchObject({
      discount: '290',
      bill: '6440',
    });
  });

  test.each([
    [() => discount({ energy: 'gas', usage: -1, readingMonth: '2025-09' }), 'usage'],
    [() => discount({ energy: 'gas', usage: 30, readingMonth: '2025-13' }), 'readingMonth'],
    [() => ask('help', { today: 'yesterday' }), 'today'],
    [() => ask('help', { supplier: 'nobody' }), 'unknown supplier'],
  ])('names a bad argument %#', (call, cause) => expect(call).toThrow(cause));
});
