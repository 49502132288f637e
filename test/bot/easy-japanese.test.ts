import { expect, test } from 'vitest';
import { answer } from '../../bot/answer/answer.js';
import { recordedQuestion } from '../../bot/question.js';
import { customerReply, word } from '../../bot/word/word.js';
import { say, situation, talk } from '../support/talk.js';

const KEIGO_OR_TRADE = /ござい|いたし|おりま|いただ|恐れ入|ご使用|ご請求|検針|単価|対象|支援/;

const SUMS = [
  '2025年9月検針分 30m3',
  '2027年2月 ガス45m3 電気400kWh',
  '2026年12月使用分 30m3',
  '2026年12月検針分 30m3',
  '2027年6月 30m3',
  '2025年9月検針分 30m3 請求6,015円 合ってる？',
  '2026年3月と4月検針分 30m3 なぜ高くなった？',
  '2027年2月はいくら？',
  '2027年2月 プロパン 10m3',
  '2025年9月 30m3 税抜で',
];

test('a sum in easy Japanese has no keigo or trade word, and the figures that are spoken', async () => {
  const easy = SUMS.map((sum) => say(`${sum} やさしい日本語で`).customerReply ?? '');
  easy.forEach((words, at) => {
    expect(words).not.toMatch(KEIGO_OR_TRADE);
    const amounts = (text = '') => text.match(/[\d,.]+円/g) ?? [];
    const spoken = amounts(say(SUMS[at] ?? '').customerReply);
    expect([amounts(words)[0], spoken]).toEqual([spoken[0], expect.arrayContaining(amounts(words))]);
  });
  await expect(easy.map((words, at) => `## ${SUMS[at]}\n${words}\n`).join('\n')).toMatchFileSnapshot(
    'easy-japanese.txt',
  );
});

test('every common answer has an easy form, and no answer has a hard one', () => {
  const { faq } = situation.knowledge;
  const told = faq.allGiven(situation.today).flatMap(({ id }) => {
    const { plan } = word(answer({ ...recordedQuestion(id, 'ja'), view: 'easy' }, situation), situation);
    const words = plan && customerReply(plan);
    return words ? { id, words } : [];
  });
  expect(told.length).toBeGreaterThanOrEqual(30);
  expect(told.filter(({ words }) => KEIGO_OR_TRADE.test(words.replace(/「.*?」/g, '')))).toEqual([]);
  const common = faq.answers.filter(({ traits }) => traits.includes('common')).map(({ id }) => id);
  expect(told.map(({ id }) => id)).toEqual(expect.arrayContaining(common));
});

test('any other answer says that it has none', () => {
  const { text, customerReply: words } = talk('値引き分の仕訳はどうすればよいですか', 'やさしい日本語で');
  expect([text.includes('やさしい日本語の文がありません'), words]).toEqual([true, undefined]);
});

test('an English question gets its easy form in Japanese', () => {
  expect(talk('30 m3 in September 2025', 'in easy Japanese').customerReply).toContain('国の 割引は、302円');
});

test.each([
  '请问电费补贴需要申请吗？',
  '전기 요금 보조금은 언제까지인가요?',
  'Tôi có cần đăng ký để được hỗ trợ tiền điện không?',
  'Preciso fazer alguma coisa para ter o desconto na conta de luz?',
  'ค่าไฟลดเท่าไหร่',
])('%s is told so, with the round in easy Japanese and in English', (message) => {
  expect(say(message).text).toMatch(
    /この言語は読めません.*日本語か 英語で.*2027年1月から 3月までの 料金.*only read Japanese and English.*January to March 2027/s,
  );
});

test.each([
  '補助金申請必要？',
  '低圧 単価',
  'Is LA gas covered?',
  '김さんは対象ですか',
  'Does the de facto rate apply?',
])('%s is read', (message) => expect(say(message).text).not.toContain('この言語は読めません'));

test.each([
  '我家好像漏气了',
  '厨房有煤气的味道',
  '家裡有瓦斯味',
  '가스 냄새가 나요',
  '가스가 새는 것 같아요',
  'Nhà tôi có mùi gas',
  'binh gas bi ro ri',
  'Tem um vazamento de gás na minha casa',
  'Estou sentindo cheiro de gás',
])('%s is an emergency', (message) => expect(say(message).kind).toBe('emergency'));
