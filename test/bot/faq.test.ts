import { describe, expect, test } from 'vitest';
import { answer } from '../../bot/answer/answer.js';
import { ask } from '../../bot/index.js';
import { answerJson } from '../../bot/json.js';
import type { Scope } from '../../bot/question.js';
import { word } from '../../bot/word/word.js';
import type { Month } from '../../core/month.js';
import { folderWith } from '../support/folders.js';
import { gist, say, situation, TODAY } from '../support/talk.js';

describe.each([...situation.knowledge.topics])('%s', (id, { title }) => {
  test.each(['ja', 'en'] as const)(
    'is found by its title, and answers in %s with a source and words for the customer',
    (lang) => {
      expect(ask(`faq ${title[lang]}`, { today: TODAY }).topics?.[0]).toBe(id);
      const { text, sources, customerReply } = ask(`faq ${id}`, { today: TODAY, lang });
      expect(text).not.toMatch(/[{}]|undefined/);
      expect(sources?.length).toBeGreaterThan(0);
      expect(customerReply).toMatch(lang === 'ja' ? /。$/ : /\.$/);
    },
  );
});

test('支援単価は料金のどの部分に入っていますか leads with how-calculated', () =>
  expect(say('支援単価は料金のどの部分に入っていますか').topics?.[0]).toBe('how-calculated'));

test.each([
  ['制度についてはどこに聞けばよいですか', 'contact'],
  ['支援単価はどの書類に載っていますか', 'how-to-check'],
  ['うちは支援の対象になりますか', 'eligibility'],
  ['自分の支援額を確かめる方法は', 'how-to-check'],
  ['支援額が使用量×15円と合いません', 'amount-mismatch'],
  ['手続きはしなくてよいのですか', 'no-action-required'],
  ['料金は実際いくら下がりますか', 'typical-saving'],
  ['この支援はいつまで続きますか', 'support-period'],
  ['faq 詐欺', 'scam'],
  ['いつまで？申請は要る？プロパンは対象？', 'support-period no-action-required lp-gas'],
  ['いつから始まって、いくら安くなって、手続きは必要ですか', 'support-period typical-saving no-action-required'],
  ['プロパンの単価は？', 'lp-gas'],
  ['2025年9月検針分', 'rates typical-saving'],
])('%s → %s', (question, topics) => expect(gist(say(question))).toBe(`faq ${topics}`));

test.each([
  ['2026-06-15', '現在は支援がなく、次回は2026年7月〜9月使用分'],
  ['2026-09-15', '今月の検針分も、今月お使いの分も対象です'],
  ['2026-12-20', '2026年12月使用分は対象で、値引きが最初に反映されるのは2027年1月検針分です'],
  ['2027-03-15', '値引きは今月の検針分が最後です'],
  ['2027-04-15', '2027年3月検針分（2月使用分）で終了しました'],
])('the period follows the date: %s', (today, sentence) =>
  expect(say('支援はいつまで？', today).text).toContain(sentence),
);

test.each([
  ['2024年の夏の支援単価', '17.5円/m³', '18円'],
  ['酷暑乗り切り緊急支援はいつだった？', '2024年8月〜10月使用分', '2027'],
  ['これまでの実施期間', '2023年1月〜2024年5月、2024年8月〜10月、', 'undefined'],
  ['高圧の単価', '2.3円/kWh', 'm³'],
  ['2025年9月検針分、標準家庭はいくら安くなる？', '926円', '2027'],
  ['東邦ガスの問い合わせ先', '0120-013-305', '0120-577-388'],
  ['問い合わせ先', '0120-577-388', '東邦ガスでは'],
  ['東邦ガスの検針票のどこで確認できる？', '東邦ガスでは', '大阪ガスの検針票'],
  ['別荘も対象ですか', 'ご契約先の事業者にご確認ください', '所得'],
  ['値引きの仕訳はどうする', '税理士', 'undefined'],
  ['4月以降も補助はありますか', '2027年4月検針分（3月使用分）の支援は未発表', '2026年4月'],
  ['2026年3月検針分の原料費調整額はいくら？', '-0.36円/m³', 'undefined'],
  ['再エネ賦課金はいくら', '4.18円/kWh', '3.98'],
])('%s is narrowed', (question, has, lacks) => {
  expect(say(question).text).toContain(has);
  expect(say(question).text).not.toContain(lacks);
});

test('a near miss is turned away by name, with what the bot can do', () => {
  expect(say('エコキュートの補助金はいくら？いつまで？').text).toMatch(
    /^機器・設備やその補助金については、お答えできません。\nお答えできるのは/,
  );
});

function reply(
  topics: string,
  { today = TODAY, month = '', lang = 'ja' as 'ja' | 'en', energies = [] as Scope['energies'] } = {},
) {
  const months = month ? [{ month: month as Month, basis: 'reading' as const }] : [];
  const refs = topics.split(' ').map((ref) => ({ id: ref.split('/')[0] ?? '', case: ref.split('/')[1] }));
  const on = { ...situation, today };
  const answered = answer({ kind: 'faq', lang, topics: refs, scope: { months, energies } }, on);
  const { text, customerReply = '' } = answerJson(answered, word(answered, on), on);
  return { text, lines: text.split('\n').filter((line) => !/^(※|出典|Source)/.test(line)), customerReply };
}

const DAYS = ['2026-06-15', '2026-09-15', '2026-11-10', '2026-12-20', '2027-02-10', '2027-03-15', '2027-04-15'];
const GENERAL = ['overview', 'support-period', 'rates', 'typical-saving', 'no-action-required'];
const DATED = [
  'support-period',
  'rates',
  'typical-saving',
  'how-to-check',
  'bill-still-high',
  'amount-mismatch',
  'month-meaning',
];

describe('the calendar', () => {
  test('a bill with no discount gets when it starts, and no lecture on where to look', () => {
    expect(say('今月の明細のガスの値引きが見当たらない').text.split('\n').slice(0, 5)).toEqual([
      '2026年12月検針分には、値引きはありません。',
      '次の値引きは2027年1月検針分（12月使用分）から、3月検針分までです。',
      '標準的なご家庭で、ガス（30m³）は1月が約120円、2月と3月が約540円です。',
      '申請は不要です。',
      '※ 支援単価は公式未確認です（2026-11-26 時点）',
    ]);
  });

  describe.each(DATED)('%s', (id) => {
    test.each([
      ['2026-12', /^2026年12月検針分には、値引きはありません/, '2027年1月検針分'],
      ['2026-11', /^2026年11月検針分には、値引きはありません/, '2026年10月検針分で終了'],
      ['2027-01', /^2027年1月検針分.*(4円\/m³|約120円)/, '公式未確認'],
      ['2027-04', /^2027年4月検針分.*未発表/, '2027年3月検針分まで'],
    ])('leads with the %s reading', (month, lead, told) => {
      const { text, customerReply } = reply(id, { month });
      expect(text).toMatch(lead);
      expect(text).toContain(told);
      expect(customerReply).toContain(`${Number(month.slice(5))}月検針分`);
    });
  });

  test.each([
    ['2026-12-20', '2026年12月検針分には、値引きはありません。', '次の値引きは2027年1月検針分'],
    [
      '2027-02-10',
      '2027年2月検針分（1月使用分）は値引きの対象で、ガスが18円/m³、電気が4.5円/kWhです。',
      '単価に含めて',
    ],
    ['2027-04-15', '2027年4月検針分（3月使用分）の支援は未発表です。', '2027年3月検針分で終了しました'],
  ])("with no month, the answer is that of today's reading: %s", (today, lead, next) => {
    const { lines } = reply('how-to-check', { today });
    expect(lines[0]).toBe(lead);
    expect(lines[1]).toContain(next);
  });

  test("a small discount is explained by the round's rates", () => {
    const { text, customerReply } = reply('amount-mismatch/small', { month: '2027-01' });
    expect(text).toContain('ガスは1月が4円、2月と3月が18円');
    expect(customerReply).toMatch(/1月検針分が4円、2月と3月の検針分が18円/);
  });

  test('the end is told in its own tense', () => {
    expect(reply('after-end').lines[0]).toBe('値引きは2027年3月検針分（2月使用分）までです。');
    expect(reply('after-end', { today: '2027-05-01' }).lines[0]).toBe(
      '値引きは2027年3月検針分（2月使用分）で終了しました。',
    );
  });

  test.each(['rates', 'typical-saving'])('after the last round, %s says first that it is over', (id) => {
    const { text, customerReply } = reply(id, { today: '2027-05-10' });
    expect(text).toMatch(/^すでに終了した前回の支援では、2027年1月/);
    expect(customerReply).toMatch(/^国の値引きは、すでに終了しております。/);
  });

  test('propane is promised no discount', () => {
    const onPropane = (topics: string) => reply(topics, { month: '2027-02', energies: ['lp-gas'] }).text;
    expect(onPropane('how-to-check lp-gas')).toBe(reply('lp-gas').text);
    expect(onPropane('bill-still-high no-action-required')).not.toMatch(/値引きの対象(?!外)|\d円/);
  });
});

describe('the general topics', () => {
  test.each(DAYS)('lead with their own point and end alike on %s', (today) => {
    const replies = GENERAL.map((id) => reply(id, { today }).lines);
    expect(new Set(replies.map(([lead]) => lead)).size).toBe(GENERAL.length);
    const ending =
      today < '2027-04'
        ? /標準的なご家庭で、ガス.*(?=(?:\n申請は不要です。)?$)/
        : /その先の支援は、発表を確認できていません.*$/;
    expect(new Set(replies.map((lines) => ending.exec(lines.join('\n'))?.[0]))).toEqual(new Set([expect.any(String)]));
    if (today < '2027-04') for (const lines of replies) expect(lines.join().match(/申請は不要です/g)).toHaveLength(1);
  });

  test('say their summary once between two of them, at the end', () => {
    const { lines } = reply('overview no-action-required');
    expect(lines.filter((line) => line.includes('約540円'))).toEqual([lines.at(-1)]);
  });
});

test('the words for the customer can be said in one go, with no symbols', () => {
  const refs = [...situation.knowledge.topics].flatMap(([id, { cases }]) => [
    id,
    ...Object.keys(cases).map((name) => `${id}/${name}`),
  ]);
  const pairs = DATED.flatMap((one) =>
    refs.filter((other) => other !== one).flatMap((other) => [`${one} ${other}`, `${other} ${one}`]),
  );
  const settings = [
    ...DAYS.map((today) => ({ today })),
    ...['2026-11', '2027-01', '2027-04'].map((month) => ({ month })),
  ];
  const unfit = [...refs, ...pairs]
    .flatMap((topics) => settings.map((setting) => reply(topics, setting).customerReply))
    .filter((said) => said.length === 0 || said.length > 220 || /m³|kWh|[×〜{]|入力する/.test(said));
  expect(unfit).toEqual([]);
});

test("a desk's own answer is given whole, whatever the month", () => {
  const customer = '当社の案内（約5分）です。'.repeat(30);
  const dataDir = folderWith({
    'topics/how-to-check.yaml': `format: 1\nanswer: { ja: "裏面をご覧ください。\\n{rates}" }\ncustomer: { ja: ${customer} }`,
  });
  const { text, customerReply } = ask('今月の明細のどこに値引きが載っていますか', { today: TODAY, dataDir });
  expect(text).toMatch(/^裏面をご覧ください。\n2026年12月検針分には/);
  expect(customerReply).toContain(customer);
});
