import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeAction } from '../../bot/slack/button-value.js';
import { understand } from '../../bot/understand/understand.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';
import { readSet } from '../eval/score.js';
import { folderWith } from '../support/folders.js';
import { recorded, replyTo } from '../support/recorded.js';
import { situation } from '../support/talk.js';

// The folder is a desk's, written for commit e2e2b7f, and the words expected are those that it gave. Its vocabulary and
// its lp-gas topic are whole copies of that release's files, with a few words changed.
const knowledge = loadKnowledge(join(import.meta.dirname, 'topic-files'));
const desk = { ...situation, knowledge };
const asked = (text: string, on = desk) => replyTo(understand(text, on), on);

test.each([
  ['見守りサービスに申請は必要？', '見守りサービスは、月額550円でございます。'],
  ['is there a watch service?', 'Our watch service is 550 yen a month.'],
  ['安否確認はある？', '見守りサービスは、月額550円でございます。'],
  ['見守りサービスを解約したい', 'ご解約は月末付けでございます。'],
  ['見守りのセンサーは買うの？', 'センサーは貸与です。'],
  ['見守りは家族も登録できる？', 'ご家族は3名まで登録できます。'],
  ['センサーの月額は？', 'センサーは貸与です。'],
  ['人感のやつが不調で端末を返したい', 'ご解約は月末付けでございます。'],
  ['2月検針 30㎥ 見守りも値引き？', '見守りサービスは、月額550円でございます。'],
  ['2月検針分の値引き済みの判子', '領収書に判子を押します。'],
  ['県の支援はありますか', 'みなと市の助成は、市の環境課が承っております。'],
  ['市の助成と国の補助は併用できますか', 'みなと市の助成は、市の環境課が承っております。'],
  ['夫が亡くなりました。補助の手続きは必要？', 'ご愁傷さまでございます。名義の係へおつなぎします。'],
  ['主人が旅立ちまして、補助の申請は必要？', 'ご愁傷さまでございます。名義の係へおつなぎします。'],
  ['紙の請求書でも助成はある？', '紙の請求書でも同じです。'],
  ['屋形船の補助はどんな制度？', '屋形船でも同じです。'],
  ['プロパンは対象？', 'みなと県の窓口をご案内いたします。'],
  ['なぜプロパンは対象外なの', 'みなと県の窓口をご案内いたします。'],
  ['ねずみ色の筒は対象？', 'みなと県の窓口をご案内いたします。'],
  ['簡易ガスは対象？', '簡易ガスは、プロパンガスと同じく'],
  ['プロパンですが電気は対象？', '電気のほうは、プロパンガスのお宅でも'],
])("%s gets the desk's words", (question, words) => expect(asked(question).customerReply).toContain(words));

test.each([
  ['屋形船の補助はいつまで？', 'support-period'],
  ['ガス代は親方さまに払っています', 'bulk-supply'],
  ['世話役さんに集金されてる場合は', 'bulk-supply'],
  ['みなとペイの補助はいつから？', 'out-of-scope'],
  ['コード赤です！', 'emergency'],
])('%s → %s', (question, meant) => {
  const { kind, topics } = asked(question);
  expect(kind === 'faq' ? topics?.[0] : kind).toBe(meant);
});

test("the clerk sees a case's text and then its topic's", () =>
  expect(recorded('watch.cancel', { knowledge }).text).toMatch(
    /解約は月末付けです。.*月額550円で、国の値引きの対象では/,
  ));

test("a topic's title asks for the topic, and for none of its cases", () =>
  expect(asked('見守りサービス').answers).toEqual(['watch']));

test('words in one language leave the other as it was', () =>
  expect(recorded('local-schemes', { knowledge, lang: 'en' }).customerReply).toBe(
    recorded('local-schemes', { lang: 'en' }).customerReply,
  ));

test('every placeholder is filled', () => {
  const { text } = recorded('memo-dates memo-amounts', { knowledge, month: '2026-03' });
  for (const fact of ['2023年1月〜2024年5月', '18円/m³', '-0.36円/m³', '3.98円/kWh', '0120-577-388', '検針票']) {
    expect(text).toContain(fact);
  }
  expect(text).not.toMatch(/[{}]|undefined/);
});

test('an answer that is all for a discounted bill tells any other that it has none', () =>
  expect(recorded('stamp', { knowledge, month: '2026-12' }).customerReply).toMatch(
    /^2026年12月検針分.*1月検針分から[^判]*$/,
  ));

test('a case that has since been merged keeps its words, and leaves the answer that took it in alone', () => {
  const knowledge = loadKnowledge(
    folderWith({
      'topics/contact.yaml': 'format: 1\ncases: { year-end: { words: [年末], customer: { ja: 休みです。 } } }',
    }),
  );
  expect(recorded('contact.year-end', { knowledge }).customerReply).toBe('休みです。');
  expect(recorded('contact', { knowledge }).customerReply).toBe(recorded('contact').customerReply);
});

test('the folder takes next to no question from the bundled topics', () => {
  const topicOf = (text: string, on: typeof desk) => asked(text, on).topics?.[0];
  const changed = readSet('tuning-short').filter(({ ask }) => topicOf(ask, desk) !== topicOf(ask, situation));
  expect(changed.length, JSON.stringify(changed)).toBeLessThanOrEqual(5);
});

describe('what that release named', () => {
  test('every topic and case still leads to an answer', () => {
    const lines = readFileSync(new URL('topics-and-cases.txt', import.meta.url), 'utf8').trim();
    const topics = lines.split('\n').map((line) => line.split(' ') as [string, ...string[]]);
    const ids = topics.flatMap(([topic, ...cases]) => [topic, ...cases.map((name) => `${topic}.${name}`)]);
    expect(ids).toHaveLength(169);
    expect(ids.filter((id) => !situation.knowledge.faq.given(id, situation.today))).toEqual([]);
    expect(topics.filter(([topic]) => situation.knowledge.faq.get(topic)?.topic !== topic)).toEqual([]);
  });

  test.each([
    [
      '1:{"do":"ask","question":{"kind":"faq","lang":"ja","topics":[{"id":"scam","case":"details-given"}],"scope":{"months":[],"energies":[]}}}',
      ['scam.already-given'],
    ],
    [
      '2:{A:B,C:{D:S,F:G,T:[{U:"lp-gas","case":"community"},{U:"local-schemes",TT:true}],V:{W:[],X:[]}}}',
      ['lp-gas.community'],
    ],
    ['2:{A:B,C:{D:"suggest",F:H,T:[{U:"rates"},{U:"tax"}],V:{W:[],X:[]}}}', ['rates', 'tax']],
    [
      '2:{A:B,C:{D:E,F:G,I:[{J:{J:"2025-09",K:L},M:N,O:"30"}],P:{},"also":[{U:"no-action-required"}]}}',
      ['no-action-required'],
    ],
  ])('the button %s gives %j', (value, answers) => {
    const action = decodeAction(value);
    expect(action?.do === 'ask' && replyTo(action.question).answers).toEqual(answers);
  });
});
