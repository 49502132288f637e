import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { answer } from '../../bot/answer/answer.js';
import { maskedLines } from '../../bot/desk/mask.js';
import { questionSchema } from '../../bot/question.js';
import { understand } from '../../bot/understand/understand.js';
import { word } from '../../bot/word/word.js';
import { say, situation, talk } from '../support/talk.js';

/** Each mail stands under a line that lists what it asks: answers, sums as `energy,month,usage`, and gaps. */
const MAILS = readFileSync(new URL('mails.txt', import.meta.url), 'utf8')
  .split(/^=== /m)
  .slice(1)
  .map((block) => [block.slice(0, block.indexOf('\n')), block.slice(block.indexOf('\n') + 1)] as const);

function asked(mail: string) {
  const question = understand(mail, situation);
  if (question.kind !== 'mail') return question.kind;
  expect(questionSchema.parse(JSON.parse(JSON.stringify(question))).kind).toBe('mail');
  return question.parts
    .flatMap(({ questions }) => questions)
    .map((one) => {
      if (one.kind === 'faq') return one.asked.map(({ id }) => id).join(' ');
      if (one.kind !== 'calculation') return 'gap';
      return `sum:${one.items.map(({ energy, month, usage }) => [energy, month?.month, usage].join()).join('+')}`;
    })
    .join(' ');
}

const mail = (body: string, signed = '山田') =>
  `ご担当者様\n\nいつもお世話になっております。\n${body}\n\nよろしくお願いいたします。\n${signed}`;
const letterTo = (body: string, signed?: string) => say(mail(body, signed)).letter;

describe('an e-mail', () => {
  test.each(MAILS)('asks %s', (wanted, text) => expect(asked(text)).toBe(wanted));

  test('gets a letter that is ready to send', async () => {
    const letters = [2, 3, 10, 11].map((at) => say(MAILS[at]?.[1] ?? '').letter);
    await expect(letters.join('\n\n========\n\n')).toMatchFileSnapshot('letters.txt');
  });

  test('has the kind and the lines of its sum in the JSON, and all of its answers', () => {
    const json = say(mail('申請は必要でしょうか。\n2025年9月検針分30m3の値引き額も教えてください。'));
    expect([json.kind, json.lines?.[0]?.discount, json.answers]).toEqual(['discount', '302', ['no-action-required']]);
  });

  test('is read without its earlier mails, however long, and whatever they warn of', () => {
    const quotes = '> 2025年8月検針分は99m3です。ガス臭いときはお電話ください。\n'.repeat(200);
    expect(asked(`${mail('2025年9月検針分30m3の値引き額を教えてください。')}\n${quotes}`)).toBe('sum:gas,2025-09,30');
  });

  test('that asks one thing twice is answered once, and referred back', () => {
    const letter = letterTo('1. 申請は必要ですか？\n2. プロパンは対象ですか？\n3. 何か手続きはいりますか？');
    expect(letter?.match(/書類のご提出/g)).toHaveLength(1);
    expect(letter).toMatch(/ご質問3.*\n.*ご質問1への回答のとおり/);
  });

  test('is told which plan a whole bill was priced on', () =>
    expect(letterTo('2026年2月検針分は30㎥でした。値引きはいくらですか。')).toContain(
      '値引き後 5,657円（一般料金の場合）',
    ));

  test.each([
    '本年もよろしくお願いします。',
    '本年も変わらぬお引き立てのほど、お願い申し上げます。',
    '今年も一年よろしくお願いいたします。',
    '皆様よいお正月をお過ごしでしょうか。',
  ])('asks nothing by %s', (greeting) =>
    expect(asked(mail(`${greeting}\n申請は必要ですか。`))).toBe('no-action-required'),
  );

  test.each([
    '母は元気に過ごしたいと言っていますが、申請は必要ですか。',
    'いつもお世話になっておりますが、申請は必要ですか。',
    '来年もありますか、ご回答お願いします。',
  ])('keeps the question in %s', (sentence) =>
    expect(letterTo(`${sentence}\nプロパンは対象ですか。`)).toMatch(/■ご質問1.*(?:申請|来年)[\s\S]*■ご質問2：プロパン/),
  );

  test('does not itself ask what it says that a stranger asked', () =>
    expect(
      asked(mail('補助金を振り込むので口座番号を教えてほしいという電話がありました。これは本物でしょうか。')),
    ).toMatch(/^scam\S*$/));

  test('to Customer Service is no notice to a customer', () =>
    expect(asked('Subject: Question\nDear Customer Service,\nDo I need to apply?\nKind regards,\nTom')).toBe(
      'no-action-required',
    ));

  test("keeps a later question's propane out of an earlier answer", () =>
    expect(letterTo('申請は必要ですか。\n1棟はプロパンです。こちらも対象ですか。')).toMatch(/ご質問1.*\nお申し込み/));

  test('is never given words that are meant for the clerk', () =>
    expect(asked(mail('請求額の全体が出ないのはなぜですか。'))).toBe('gap'));

  test("has the month's other reading in a note for the clerk", () =>
    expect(say(mail('2026年8月分の420kWhの値引き額を教えてください。')).text).toMatch(
      /※.*8月使用分なら 値引き額 1,890円/,
    ));

  test('that speaks of high voltage in one question gets that rate in another', () =>
    expect(letterTo('高圧の契約も対象でしょうか。\nこの冬の値引き単価も教えてください。')).toMatch(
      /高圧.*0\.5円[\s\S]*高圧.*2\.3円/,
    ));

  test('may be only a question and a name', () =>
    expect(asked('テレビで補助のことを知りました。値引きを受けるのに申請は必要でしょうか。\n\n八尾市 辻')).toBe(
      'no-action-required',
    ));

  test('may letter its questions', () =>
    expect(asked('Dear Sir,\n\n(a) Is propane covered\n(b) Do I need to apply\n\nBest,\nLaura')).toBe(
      'lp-gas no-action-required',
    ));

  test('that points back to a period is told the rates of that period', () =>
    expect(
      letterTo(
        '2025年7月〜9月使用分の証明書は発行できますか。あわせて、当該期間の高圧の値引き単価をお知らせください。',
      ),
    ).toContain('1.2円'));

  test("gets no sum for last year's line of a pasted slip", () =>
    expect(asked(mail('2025年10月分\nご使用量 22m3\n前年同月 25m3\n\nこの月の値引き額を教えてください。'))).toBe(
      'sum:gas,2025-10,22',
    ));

  test.each([
    [
      '2025年8月使用分 1,640m3\n2025年9月使用分 1,755m3\n\n各月の値引き額と合計をご教示ください。',
      'sum:gas,2025-08,1640+gas,2025-09,1755',
    ],
    ['お世話になります申請は必要ですかあとプロパンは対象ですかよろしくお願いします', 'no-action-required lp-gas'],
    ['申請は必要でしょうか。不安で眠れません。', 'no-action-required'],
  ])('with the body %j asks %s', (body, wanted) => expect(asked(mail(body))).toBe(wanted));

  test('takes a month from its subject, for a question that names none', () =>
    expect(
      say('件名：2026年12月検針分のお知らせ\n\nお知らせにあった金額は、値引き後の金額でしょうか。\n\n奥村').letter,
    ).toContain('2026年12月検針分'));

  test.each([
    ['寝屋川市 黒岩', '\n黒岩 様'],
    ['高市 花子', '\n高市 花子 様'],
  ])('signed %s is addressed %j', (signed, addressee) =>
    expect(letterTo('申請は必要ですか。', signed)).toContain(addressee),
  );

  test('that reports a leak is an emergency', () => {
    expect(say(mail('申請は必要ですか。それと、昨日から台所がガス臭いです。')).kind).toBe('emergency');
  });

  test('past its limits is refused by name', () => {
    expect(understand(mail('長いお話です。'.repeat(600)), situation)).toMatchObject({ cause: 'mail-too-long' });
    expect(understand(mail('申請は必要ですか。\n'.repeat(13)), situation)).toMatchObject({
      cause: 'too-many-questions',
    });
  });

  test.each([
    '件名：ガス料金確定のお知らせ\n\n2025年9月検針分\nご使用量 30m3\n明細はマイページでご確認ください。\n\n大阪ガス\n0120-000-0000',
    'お客さまからお電話です。30m3だと値引きはいくらになりますか、とのことです。\n\n2025年9月検針',
    '> 2025年9月検針分のガスのご使用量は30m3でした。\n> 口座振替です。\n値引きはいくらですか？',
  ])('is not what a clerk pastes for its sum: %j', (pasted) => {
    expect(say(pasted)).toMatchObject({ lines: [{ discount: '302' }] });
    expect(say(pasted).letter).toBeUndefined();
  });

  test('from a supplier is no mail to answer', () => {
    expect(
      say(
        '件名：ご請求のお知らせ\n\n山田様\nいつもご利用いただきありがとうございます。\n2025年9月検針分 30m3\nよろしくお願いいたします。',
      ).letter,
    ).toBeUndefined();
  });
});

describe('a letter', () => {
  test('leaves a gap for a figure that cannot be read, and answers the rest', () => {
    const letter = letterTo('13月検針分30m3の値引き額を教えてください。\n\n申請は必要でしょうか。');
    expect(letter).toMatch(/ご質問1.*\n【要記入.*\n\n■ご質問2.*\nお申し込み/);
  });

  test('asks for the month rather than assume one', () => {
    const letter = letterTo('ガスを30m3使いました。値引きはいくらですか。');
    expect(letter).toContain('何年何月の検針分');
    expect(letter).not.toMatch(/\d円/);
  });

  test('keeps the hedge on a reported rate, and only on that', () => {
    expect(letterTo('2027年2月検針分30m3の値引き額を教えてください。')).toContain('確認が取れていない');
    expect(letterTo('2025年9月検針分30m3の値引き額を教えてください。')).not.toContain('確認が取れていない');
  });

  test('to a company has 御中, no standard home, and the prices of the desk', () => {
    const letter = letterTo('補助でどのくらい安くなるのでしょうか。', '株式会社北浜商会');
    expect(letter).toContain('株式会社北浜商会 御中');
    expect(letter).not.toMatch(/ご家[庭族]/);
    const json = say(mail('株式会社北浜商会の森です。2025年9月検針分30m3の値引き額を教えてください。'));
    expect(json.lines?.[0]).toMatchObject({ supplier: 'osaka-gas', discount: '302' });
  });

  test("has the desk's signature, and never a memo", () => {
    const knowledge = Object.assign(Object.create(situation.knowledge), {
      profile: { ...situation.knowledge.profile, signature: '北浜ガス お客さま係\n06-0000-0000' },
    });
    const desk = { ...situation, knowledge };
    const withMemos = knowledge.faq.allGiven(desk.today).filter(({ memo }) => memo);
    expect(withMemos.length).toBeGreaterThan(0);
    for (const { id, memo } of withMemos) {
      const question = {
        kind: 'faq',
        lang: 'ja',
        view: 'letter',
        asked: [{ id }],
        scope: { months: [], energies: [] },
      };
      const { letter } = word(answer(questionSchema.parse(question), desk), desk);
      expect(letter).toMatch(/北浜ガス お客さま係\n06-0000-0000$/);
      expect(letter).not.toContain(memo.ja[0]);
    }
  });

  test.each([
    [['2025年9月検針分 30m3', 'メール文を作って']],
    [['2025年9月検針分 30m3 メール文を作ってください']],
    [['30 m3 in September 2025', 'write an email']],
    [[`メール文を作って\n${mail('2025年9月検針分30m3の値引き額を教えてください。')}`]],
  ])('is asked for by %j', (messages) => expect(talk(...messages).letter).toMatch(/^(?:件名|Subject).*302/s));

  test.each([0, 3])('is recorded without its addressee', (at) => {
    expect(maskedLines(say(MAILS[at]?.[1] ?? '').letter ?? '')).not.toMatch(/山本|Carter/);
  });

  test('is not asked for by a question about e-mail, nor by a plain sum', () => {
    expect(say('補助金のメールが届いた。返信してもいい？').letter).toBeUndefined();
    expect(say('2025年9月検針分 30m3').letter).toBeUndefined();
    expect(understand('メール文を作って', situation)).toMatchObject({ cause: 'nothing-to-rewrite' });
  });
});
