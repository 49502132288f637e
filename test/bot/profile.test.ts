import { expect, test } from 'vitest';
import { Desk } from '../../bot/desk/desk.js';
import { ask } from '../../bot/index.js';
import { plainText } from '../../bot/word/plain-text.js';
import { customerReply } from '../../bot/word/word.js';
import { checkKnowledge } from '../../knowledge/check.js';
import { speakingOf } from '../../knowledge/faq.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';
import { factNamed } from '../../knowledge/schema/answer.js';
import { planAnswers, textsOf } from '../../knowledge/update/plan-answers.js';
import { folderWith } from '../support/folders.js';

const today = '2026-12-20';

const GAS_ONLY = {
  'suppliers/minato.yaml': 'format: 1\nname: { ja: みなとガス }',
  'profile.yaml':
    'format: 1\nsupplier: minato\nfuels: [gas]\nphone: 0120-000-111\nhours: 平日9時〜17時\nleakPhone: 0120-000-119',
};
const POWER_ONLY = { 'profile.yaml': 'format: 1\nsupplier: tepco\nfuels: [electricity]' };

function replyOf(question: string, files: Record<string, string> = GAS_ONLY) {
  const { reply } = new Desk({ dataDir: folderWith(files), today, logsQuestions: false }, () => {}).ask(question);
  return { ...reply, text: plainText(reply), labels: reply.choices.map(({ label }) => label).join() };
}

test.each(['単価はいくら？', '普通の家でいくら安くなる？', '2月検針分はいくら？', '終わったらいくら上がる？'])(
  '%s is answered for the fuel that the desk sells',
  (question) => {
    expect(replyOf(question).text).toMatch(/^(?![\s\S]*(?:kWh|大阪ガス))[\s\S]*m³/);
    expect(replyOf(question, POWER_ONLY).text).toMatch(/^(?![\s\S]*m³)[\s\S]*kWh/);
  },
);

test('a fuel that is asked about is still answered, but is never offered', () => {
  expect(replyOf('電気の単価はいくら？').text).toContain('kWh');
  expect(replyOf('2027年2月検針分 使用量30').labels).not.toMatch(/低圧|高圧|電気/);
});

test('a usage with no unit is of the one fuel that the desk sells', () => {
  expect(replyOf('2027年2月検針分 使用量30').text).toMatch(/^値引き額 540円/);
  expect(replyOf('2027年2月検針分 使用量300', POWER_ONLY).text).toMatch(/^値引き額 1,350円/);
  expect(replyOf('2027年2月検針分 300kWh').text).toMatch(/^値引き額 1,350円/);
  expect(replyOf('2027年2月検針分 使用量30', {}).labels).toMatch(/低圧/);
});

test.each(['help', 'help en'])('%s has examples of that fuel alone', (help) => {
  expect(replyOf(help).text).toMatch(/^(?![\s\S]*kWh)[\s\S]*m³/);
  expect(replyOf(help, POWER_ONLY).text).toMatch(/^(?![\s\S]*(?:m³|プロパン|propane))[\s\S]*kWh/);
});

test('an answer about the other fuel alone is given when asked for, but is in no menu and on no button', () => {
  expect(replyOf('faq', {}).labels).toMatch(/^(?=.*特別高圧).*プロパン/);
  expect(replyOf('faq').labels).toMatch(/^(?!.*特別高圧).*プロパン/);
  expect(replyOf('faq', POWER_ONLY).labels).toMatch(/^(?!.*プロパン).*特別高圧/);
  const { text, labels } = replyOf('再エネ賦課金とは何ですか');
  expect(text).toMatch(/^Q 再エネ賦課金とは/);
  expect(labels).not.toMatch(/(?<!ガスにも)再エネ/);
});

test("the desk's own numbers are given, and another supplier keeps its own", () => {
  expect(replyOf('そちらの電話番号と受付時間は').text).toContain(
    'みなとガスの窓口は 0120-000-111（平日9時〜17時）です。',
  );
  expect(replyOf('大阪ガスの電話番号は').text).toContain('0120-577-388');
  const { text, plan } = replyOf('ガス臭い');
  expect(text).toMatch(/119番[\s\S]*緊急の窓口は 0120-000-119/);
  expect(plan && customerReply(plan)).toMatch(/119番[\s\S]*0120-000-119/);
});

test('the library takes the profile too, and its own option wins', () => {
  const dataDir = folderWith(GAS_ONLY);
  expect(ask('2025年9月検針分 30㎥', { dataDir, today }).lines).toMatchObject([{ supplier: 'minato' }]);
  expect(ask('2025年9月検針分 30㎥', { dataDir, today, supplier: 'osaka-gas' }).lines).toMatchObject([
    { discount: '302' },
  ]);
});

test('check warns only about that supplier and fuel', () => {
  const findings = (profile: string) =>
    JSON.stringify(
      checkKnowledge(loadKnowledge(folderWith({ 'profile.yaml': `format: 1\n${profile}` })), '2027-09-01'),
    );
  expect(findings('')).toMatch(/(?=.*toho-gas)(?=.*fuel adjustment)(?=.*levy)/);
  expect(findings('supplier: osaka-gas\nfuels: [gas]')).toMatch(
    /^(?!.*(?:toho|tepco|fuel adjustment|levy)).*osaka-gas has no gas/,
  );
  expect(() => findings('supplier: nobody')).toThrow(/profile\.yaml.*no supplier called nobody/);
});

test('an answer that mentions the other fuel in passing leaves it out, unless the caller names it', () => {
  const question = '値引きは明細のどこで確認できますか';
  expect(replyOf(question).text).toMatch(/^(?![\s\S]*電気)[\s\S]*単位料金/);
  expect(replyOf(question, POWER_ONLY).text).toMatch(/^(?![\s\S]*ガス)[\s\S]*燃料費調整/);
  expect(replyOf(`電気の${question}`).text).toContain('燃料費調整');
});

test.each([
  ['gas', /電気|電力|[低高]圧|kWh|キロワット|electricity|voltage/i],
  ['electricity', /ガス|m³|立方メートル|\bgas\b|propane/i],
] as const)('words for a desk of %s alone name no other fuel, and keep the lines of the calendar', (fuel, other) => {
  const worded = loadKnowledge().faq.answers.filter(({ forFuel }) => forFuel?.[fuel]);
  expect(worded.length).toBeGreaterThan(30);
  for (const answer of worded) {
    const { say, easy } = speakingOf([fuel], answer);
    expect([say.ja, say.en, easy].join(), answer.id).not.toMatch(other);
    expect(say.ja.filter(factNamed), answer.id).toEqual(answer.say.ja.filter(factNamed));
  }
});

test.each([
  ['answers/how-to-check.yaml', 'say: { ja: 裏面をご覧ください。 }'],
  ['topics/how-to-check.yaml', 'customer: { ja: 裏面をご覧ください。 }'],
])("a desk's own words in %s outdate those for its fuel, and the easy ones", (file, words) => {
  const files = { ...GAS_ONLY, [file]: `format: 1\n${words}` };
  expect(replyOf('値引きは明細のどこで確認できますか', files).text).toContain('裏面をご覧ください。');
  expect(replyOf('値引きは明細のどこで確認できますか やさしい日本語で', files).text).toContain(
    'やさしい日本語の文がありません',
  );
});

test('a supervisor is shown the words that callers hear, and is told that new ones have no easy form', () => {
  const knowledge = loadKnowledge(folderWith(GAS_ONLY));
  const answer = knowledge.faq.get('how-to-check');
  expect(answer && textsOf(answer, knowledge).say).toMatch(/^(?!.*電気).*単位料金/);
  const entries = [{ id: 'how-to-check', say: '裏面をご覧ください。' }];
  expect(planAnswers({ kind: 'answers', entries }, knowledge).warnings).toContainEqual({ code: 'easy-withdrawn' });
});
