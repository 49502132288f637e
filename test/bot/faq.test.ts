import { describe, expect, test } from 'vitest';
import { ask } from '../../bot/index.js';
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

test.each([
  ['制度についてはどこに聞けばよいですか', 'contact'],
  ['支援単価はどの書類に載っていますか', 'how-to-check'],
  ['うちは支援の対象になりますか', 'eligibility'],
  ['支援単価は料金のどの部分に入っていますか', 'how-calculated rates'],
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
  ['2027-04-15', '2027年1月〜3月検針分）で終了しました'],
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

