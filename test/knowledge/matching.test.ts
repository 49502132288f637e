import { describe, expect, test, vi } from 'vitest';
import { understand } from '../../bot/understand/understand.js';
import { BUNDLED_DIR, readFolder } from '../../knowledge/files/folder.js';
import { buildKnowledge } from '../../knowledge/knowledge.js';
import * as training from '../../knowledge/search/training.js';
import { readSet, scoreSet } from '../eval/score.js';
import { say, situation } from '../support/talk.js';

/** The topics of its answers, or else the kind of its reply. */
function found(text: string, knowledge = situation.knowledge) {
  const question = understand(text, { ...situation, knowledge });
  if (question.kind !== 'faq') return [question.kind === 'out-of-scope' ? 'outside' : question.kind];
  return question.asked.map(({ id = '' }) => knowledge.faq.get(id)?.topic.replace(/^desk$/, id));
}

/** Offering the nearest answers is honest, where answering on another subject is not. */
const wrongly = (texts: string[], topic: string) =>
  texts.filter((text) => ![topic, 'suggest'].includes(found(text)[0] ?? ''));

describe('what a question is about, apart from what it asks', () => {
  const ASKS = ['はいつまで？', 'はいくら？', 'の手続きは必要？', 'は誰が対象？'];

  const SUBJECTS = {
    outside: ['蓄電池の補助金', 'ガソリンの補助', '給付金', '水道代の減免', '節電ポイント'],
    'lp-gas': ['プロパンの補助'],
    'local-schemes': ['県の支援'],
    'extra-high-voltage': ['特別高圧の支援'],
  };

  test('its subject decides in at least 28 of 32 questions', () => {
    const wrong = Object.entries(SUBJECTS).flatMap(([topic, subjects]) =>
      wrongly(
        subjects.flatMap((subject) => ASKS.map((asked) => subject + asked)),
        topic,
      ),
    );
    expect(wrong.length, wrong.join()).toBeLessThanOrEqual(4);
  });

  test('propane is told that it is not covered, whatever it asks', () =>
    expect(ASKS.flatMap((asked) => say(`プロパンの補助${asked}`).topics)).toEqual(ASKS.map(() => 'lp-gas')));

  test.each([
    ['はいつまで？', 'support-period'],
    ['の額は？', 'typical-saving'],
    ['に申請はいる？', 'no-action-required'],
    ['って何？', 'overview'],
    ['が終わったら？', 'after-end'],
  ])('no frame word changes what %s asks', (asked, topic) => {
    const bills = ['', '電気代の', 'ガス代の', '光熱費の', '政府の'];
    const frames = bills.flatMap((bill) => ['補助金', '支援', '値引き', '負担軽減策'].map((name) => bill + name));
    expect(
      wrongly(
        frames.map((frame) => frame + asked),
        topic,
      ),
    ).toEqual([]);
  });
});

test.each([
  ['検針の間が40日あいたら基本料金はどうなる', 'proration'],
  ['ガス代を払っていないというメールが来ました', 'scam'],
  ['電気が安くなるからと知らない人が玄関に来た', 'scam'],
  ['先月より料金がずいぶん下がったのはなぜ', 'bill-still-high'],
  ['ガスのお金は大家さんに渡しています', 'bulk-supply'],
  ['請求がすごく高かったんです。値引きはいつからですか', 'support-period'],
  ['電気代高騰で旅館が休業', 'outside'],
  ['支援単価は料金のどの部分に入っていますか', 'how-calculated'],
  ['制度についてはどこに聞けばよいですか', 'contact'],
  ['支援単価はどの書類に載っていますか', 'how-to-check'],
  ['うちは支援の対象になりますか', 'eligibility'],
  ['自分の支援額を確かめる方法は', 'how-to-check'],
  ['支援額が使用量×15円と合いません', 'amount-mismatch'],
  ['手続きはしなくてよいのですか', 'no-action-required'],
  ['料金は実際いくら下がりますか', 'typical-saving'],
  ['この支援はいつまで続きますか', 'support-period'],
  ['faq 詐欺', 'scam'],
  ['プロパンの単価は？', 'lp-gas'],
  ['2025年9月検針分', 'rates'],
])('%s → %s', (question, topic) => expect(found(question)[0]).toBe(topic));

test.each([
  ['使用量が多すぎる、漏れてないか？', true],
  ['コンロの火が消えてガスが出たままだそうです', true],
  ['警報器の赤いランプが点いて音が出てる', true],
  ['ガス栓が閉まらない', true],
  ['コンロのゴムの管が裂けた', true],
  ['元栓のあたりでシューシュー音がする', true],
  ['給湯器の排気口が雪で埋もれてしまった', true],
  ['コンセントが熱くて溶けてる', true],
  ['ガスの値引き漏れがないか確認したい', false],
  ['値引きが漏れてないか心配', false],
])('%s is a danger: %s', (message, isDanger) => expect(found(message)[0] === 'emergency').toBe(isDanger));

test("an answer's own question finds it", () => {
  const { answers } = situation.knowledge.faq;
  const missed = answers.filter(({ id, question }) => say(question.ja).answers?.[0] !== id).map(({ id }) => id);
  expect(missed.length / answers.length, missed.join()).toBeLessThanOrEqual(0.05);
});

test.each([
  ['2月 40㎥の値引きと申請方法を教えて', ['no-action-required']],
  ['40㎥です。値引きはいくら？', []],
  ['40㎥です。値引きはいつまで？', ['support-period']],
])('beside a sum, %s asks %j', (message, topics) => expect(say(message).topics ?? []).toEqual(topics));

test.each(['tuning', 'tuning-short'])('the %s questions stay answered', (name) => {
  const { answered, first, wrong, emergencies, caught } = scoreSet(name);
  expect(answered).toBeGreaterThanOrEqual(0.88);
  expect(first).toBeGreaterThanOrEqual(0.88);
  expect(wrong).toBeLessThanOrEqual(0.06);
  expect(caught).toBe(emergencies);
});

describe("a desk's own knowledge", () => {
  const topic = (id: string, ja: string, en: string, ...questions: string[]) => ({
    [`topics/${id}.yaml`]: `format: 1\ntitle: { ja: ${ja}, en: ${en} }\nanswer: { ja: 案内, en: Guide }\nsources: [{ publisher: 当社, title: 案内 }]`,
    [`phrasings/${id}.yaml`]: `format: 1\nquestions: ${JSON.stringify(questions)}`,
  });
  const OWN = {
    ...topic(
      'watch',
      '見守りサービス',
      'Watch service',
      '見守りサービスとは',
      '見守りサービスの料金は？',
      '見守りを申し込みたい',
      '高齢の親の見守りはできますか',
      '見守りサービスをやめたい',
    ),
    ...topic(
      'paper-fee',
      '紙の検針票の発行手数料',
      'Paper slip fee',
      '紙の検針票は有料ですか',
      '検針票の発行手数料はいくら',
      '発行手数料がかかるのはなぜ',
      '紙の検針票の手数料を無料にしたい',
      'ペーパーレスにすると手数料はなくなる？',
    ),
    ...topic(
      'winter-aid',
      'あったか応援割',
      'Warm winter discount',
      'あったか応援割とは',
      'あったか応援割はいくら安くなる？',
      'あったか応援割の申し込み方法',
      '応援割は誰が対象ですか',
      'あったか応援割はいつまで',
    ),
    ...topic('mascot', 'ぬいぐるみ', 'Mascot'),
    'phrasings/bulk-supply.yaml': 'format: 1\nquestions: 組合の世話役さんに集金されています',
    'phrasings/payments.yaml': 'format: 1\nquestions: みなとペイの補助はいつから',
    'phrasings/emergency.yaml': 'format: 1\nquestions: コード赤です',
    'vocabulary.yaml': `format: 1
concepts:
  lp-gas: ねずみ色の筒
  mascot: ガスくま
  tenancy: 大家, 親方さま`,
  };
  const withOwn = (files: Record<string, string>) =>
    buildKnowledge(readFolder(BUNDLED_DIR), { dir: 'own', texts: new Map(Object.entries(files)) });
  const own = withOwn(OWN);

  test.each([
    ['見守りサービスに申請は必要？', 'watch'],
    ['見守りはいつから使えますか', 'watch'],
    ['見守りって補助金の対象ですか', 'watch'],
    ['is there a watch service?', 'watch'],
    ['発行手数料はいつから？', 'paper-fee'],
    ['紙の検針票って手数料いるの', 'paper-fee'],
    ['あったか応援割に手続きは要りますか', 'winter-aid'],
    ['応援割は明細のどこに載る？', 'winter-aid'],
    ['補助はいつから？', 'support-period'],
    ['ガスくまはもらえる？', 'mascot'],
    ['世話役さんに集金されてる場合は', 'bulk-supply'],
    ['みなとペイの補助はいつから？', 'outside'],
    ['見守りの端末のコンセントが熱くて溶けています', 'emergency'],
    ['コード赤です！', 'emergency'],
    ['見守りサービスの係を名乗る人から、補助金の還付があるのでATMへ行けと電話がありました', 'scam'],
    ['ねずみ色の筒は対象？', 'lp-gas'],
    ['ガス代は親方さまに払っています', 'bulk-supply'],
  ])('%s → %s', (question, id) => expect(found(question, own)[0]).toBe(id));

  test('takes no question from the bundled topics', () => {
    const changed = readSet('tuning-short').filter(({ ask }) => found(ask, own)[0] !== found(ask)[0]);
    expect(changed.map(({ ask }) => ask)).toEqual([]);
  });

  test('takes effect with no training', () => {
    const trains = vi.spyOn(training, 'regression');
    const edited = withOwn({ ...OWN, 'phrasings/tax.yaml': 'format: 1\nquestions: 帳面のつけかた' });
    expect(found('帳面のつけかたは？', edited)[0]).toBe('tax');
    expect(trains).not.toHaveBeenCalled();
  });
});
