import { describe, expect, test } from 'vitest';
import { ask } from '../../bot/index.js';
import { reading } from '../../bot/question.js';
import { understand } from '../../bot/understand/understand.js';
import { folderWith } from '../support/folders.js';
import { kinds, told } from '../support/points.js';
import { recorded, replyTo } from '../support/recorded.js';
import { say, situation, TODAY } from '../support/talk.js';

const [BEFORE, DURING, AFTER] = [TODAY, '2027-02-10', '2027-05-10'];
const WINTER = { first: '2027-01', last: '2027-03' };
const { faq } = situation.knowledge;

type Replied = ReturnType<typeof recorded>;

/** What is told from the data, without the answer's own sentences. */
const facts = (replied: Replied) => told(replied, 'customer').filter(({ kind }) => kind !== 'verbatim');
const factKinds = (replied: Replied) => facts(replied).map(({ kind }) => kind);
const yesOrNo = (replied: Replied) => facts(replied).find(({ kind }) => kind === 'yesOrNo')?.isYes;
const typed = (text: string) => replyTo(understand(text, situation));

describe.each(['ja', 'en'] as const)('every answer in %s', (lang) => {
  test.each([{ today: BEFORE }, { today: DURING }, { today: AFTER }, { month: '2025-09' }, { month: '2027-04' }])(
    'has words for the clerk, and for the customer: %j',
    (setting) => {
      const unfit = faq.answers.filter(({ id, more }) => {
        const { text, customerReply = '', answers } = recorded(id, { ...setting, lang });
        const further = more ? recorded(id, { ...setting, lang, view: 'more' }).text : '';
        const isBroken = /[{}]|undefined|NaN|\[object/.test(text + further + customerReply);
        return isBroken || answers?.[0] !== id || customerReply.length < 10;
      });
      expect(unfit.map(({ id }) => id)).toEqual([]);
    },
  );

  test('is written in that language', () =>
    expect(faq.answers.filter((one) => !one.question[lang] || !one.say[lang]).map(({ id }) => id)).toEqual([]));

  test('is two presses away from `faq`', () => {
    const pressed = (replied: Replied) => replied.reply.choices.map(({ question }) => question);
    const listed = pressed(typed(`faq ${lang}`)).flatMap((topic) => pressed(replyTo(topic)));
    const ids = listed.flatMap((question) => (question.kind === 'faq' ? question.asked.map(({ id }) => id) : []));
    expect(ids.sort()).toEqual(faq.answers.map(({ id }) => id).sort());
  });
});

test("`faq` with a topic's title lists its questions, and with an id gives that answer", () => {
  const titles = faq.answers.filter(({ topic }) => topic === 'lp-gas').map(({ question }) => question.ja);
  const { reply } = typed(`faq ${faq.topics.get('lp-gas')?.ja}`);
  expect(reply.choices.map(({ label }) => label).sort()).toEqual(titles.sort());
  expect(say('faq lp-gas.community').answers).toEqual(['lp-gas.community']);
});

test('the JSON names the answers, their questions and their topics once each', () => {
  const ids = ['support-period.start', 'support-period.end', 'scam'];
  expect(recorded(ids.join(' '))).toMatchObject({
    kind: 'faq',
    answers: ids,
    questions: ids.map((id) => faq.get(id)?.question.ja),
    topics: ['support-period', 'scam'],
    customerReply: expect.stringMatching(/1月検針分から.*3月検針分まで.*詐欺/),
    sources: expect.arrayContaining([expect.objectContaining({ publisher: expect.any(String) })]),
  });
});

describe('several questions', () => {
  test.each([
    ['いつまで？申請は要る？プロパンは対象？', 'support-period no-action-required lp-gas'],
    ['いつから始まって、いくら安くなって、手続きは必要ですか', 'support-period typical-saving no-action-required'],
  ])('%s are answered in order', (message, topics) => expect(say(message).topics).toEqual(topics.split(' ')));

  test('one with no answer is named in its place', () => {
    const asked = [{ id: 'support-period.end' }, { unanswered: '水道料金の払い方は？' }, { id: 'no-action-required' }];
    const replied = replyTo({ kind: 'faq', lang: 'ja', asked, scope: { months: [], energies: [] } });
    const headings = told(replied).filter(({ kind }) => kind === 'question' || kind === 'unanswered');
    expect(headings).toMatchObject([
      { kind: 'question' },
      { words: expect.stringContaining('水道') },
      { kind: 'question' },
    ]);
    expect(kinds(replied, 'customer')).toContain('unanswered');
  });

  test('tell a shared fact once', () => {
    const replied = recorded('support-period.why-none support-period.extension', { today: AFTER });
    expect(factKinds(replied).filter((kind) => kind === 'ends')).toHaveLength(1);
  });
});

describe('yes or no', () => {
  test.each([
    ['2026-12', false],
    ['2027-01', true],
    ['2027-04', undefined],
  ])('to the %s reading is %s', (month, isYes) =>
    expect(yesOrNo(recorded('support-period.this-month', { month }))).toBe(isYes),
  );

  test('is not said of a month whose two meanings differ', () =>
    expect(
      yesOrNo(recorded('support-period.this-month', { months: [{ month: '2026-12', basis: 'unstated' }] })),
    ).toBeUndefined());

  test.each([
    ['みまもりは無料ですか', true],
    ['みまもりは無料じゃないんですか', false],
    ['みまもりはいくらですか', false],
    ['Is mimamori free?', true],
    ["Isn't mimamori free?", false],
    ['How much is mimamori?', false],
  ])('opens the answer to %s: %s', (question, isSaid) => {
    const dataDir = folderWith({
      'answers/watch.yaml': 'format: 1\nquestion: { ja: 見守り }\nsay: { ja: はい。無料です。, en: Yes. It is free. }',
      'vocabulary.yaml': 'format: 1\nconcepts: { watch: "みまもり, mimamori" }',
    });
    const { answers, customerReply = '' } = ask(question, { today: TODAY, dataDir });
    expect([answers, /^(はい|Yes)/.test(customerReply)]).toEqual([['watch'], isSaid]);
  });
});

describe("a reading's date", () => {
  test.each([
    ['12月28日に検針と言われた。12月使用分やから値引きされるんよね？', '2026-12', 28],
    ['1月5日の検針は値引きの対象ですか', '2027-01', 5],
    ['検針は毎月5日です。12月20日に使った分は値引きの対象ですか', '2027-01', 5],
  ])('in %s is of %s', (text, month, readingDay) =>
    expect(understand(text, situation)).toMatchObject({ scope: { months: [{ month, basis: 'reading' }], readingDay } }),
  );

  test('holds beside a second question', () =>
    expect(yesOrNo(typed('12月28日に検針です。12月使用分は値引きされますか？申請は必要？'))).not.toBe(true));

  test('settles the question', () =>
    expect(facts(recorded('month-meaning', { month: '2026-12', readingDay: 28 }))).toMatchObject([
      { isYes: false },
      { kind: 'readingOn', month: '2026-12', day: 28 },
      { kind: 'noSubsidy' },
      { kind: 'starts', run: WINTER },
    ]));

  test('on the 1st may count a month apart, and gets no yes or no', () =>
    expect(factKinds(recorded('month-meaning', { month: '2027-01', readingDay: 1 }))).toEqual([
      'covered',
      'countsAsEither',
    ]));
});

describe('the calendar', () => {
  test.each([
    ['2026-06-15', '2026-08', '2026-10', 'coming'],
    ['2026-09-15', '2026-08', '2026-10', 'running'],
    ['2026-12-20', '2027-01', '2027-03', 'coming'],
    ['2027-03-15', '2027-01', '2027-03', 'running'],
    ['2027-04-15', '2027-01', '2027-03', 'last'],
  ])('on %s the round is %s to %s, and %s', (today, first, last, state) => {
    expect(facts(recorded('support-period', { today }))[0]).toMatchObject({ run: { first, last }, state });
    expect(facts(recorded('support-period.end', { today }))[0]).toMatchObject({ kind: 'ends', run: { last }, state });
  });

  describe.each(['support-period', 'rates', 'typical-saving', 'how-to-check', 'bill-still-high'])('%s', (id) => {
    test.each([
      ['2026-12', 'noSubsidy', '2027-01'],
      ['2026-11', 'noSubsidy', '2027-01'],
      ['2027-04', 'notAnnounced', '2027-03'],
    ])('tells that the %s reading has %s, and of %s', (month, kind, near) => {
      const all = facts(recorded(id, { month }));
      expect(JSON.stringify(all.find((fact) => fact.kind === kind))).toContain(month);
      expect(JSON.stringify(all.map(({ run }) => run))).toContain(near);
    });
  });

  test.each([
    [BEFORE, ['noSubsidy', 'starts'], false],
    [DURING, ['covered'], true],
    [AFTER, ['notAnnounced', 'ends'], false],
  ])('on %s, a discount missing from the slip is %j, and is sought there: %s', (today, expected, isSought) => {
    const replied = recorded('how-to-check.missing', { today });
    expect(factKinds(replied).slice(0, 2)).toEqual(expected);
    expect(replied.text.includes('計算して確かめます')).toBe(isSought);
  });

  test('between rounds, the end of the last is told before the next', () =>
    expect(factKinds(recorded('support-period.over', { today: '2026-11-10' }))).toEqual([
      'ends',
      'period',
      'nothingLater',
    ]));

  test('what is not announced is said to be so once', () =>
    expect(factKinds(recorded('support-period.over', { today: AFTER, month: '2027-05' }))).toEqual([
      'notAnnounced',
      'ends',
    ]));

  test.each(['rates', 'typical-saving'])('after the last round, %s says first that it is over', (id) =>
    expect(facts(recorded(id, { today: AFTER }))[0]).toMatchObject({ kind: 'ends', run: WINTER, state: 'last' }),
  );

  test('between two rounds, the end that a bill feels is the one behind it', () => {
    expect(facts(recorded('after-end', { month: '2026-12' }))).toMatchObject([
      { kind: 'homeRise', last: '2026-10', rise: '1330', isPast: true },
      { kind: 'ends', state: 'last' },
    ]);
    expect(factKinds(recorded('after-end.because', { month: '2026-11' }))).toEqual([
      'ends',
      'noSubsidy',
      'higherSinceTheEnd',
      'starts',
    ]);
  });

  test.each([
    ['2026-12', ['noSubsidy', 'covered', 'countsAsEither']],
    ['2027-01', ['covered']],
    ['2027-03', ['covered', 'notAnnounced', 'countsAsEither']],
  ] as const)('a first or final bill in %s is %j', (eventMonth, expected) =>
    expect(factKinds(recorded('moving-or-switching.last-bill', { eventMonth }))).toEqual(expected),
  );

  test('a rise over a month that had no discount either tells of both', () => {
    const months = (['2026-11', '2026-12'] as const).map(reading);
    expect(facts(recorded('after-end.because', { months }))[1]).toMatchObject({
      kind: 'noSubsidy',
      months: months.map((month) => ({ month })),
    });
  });

  test.each([
    ['夏の補助とこの冬の補助、ガスはどっちが大きいですか', '1200', '2026-08', '1380'],
    ['去年の冬よりガスの値引き少ないのはなんで？', '1200', '2026-02', '1260'],
    ['去年の冬よりガスの補助少なくない？', '1200', '2026-02', '1260'],
    ['今回の補助は前回と比べて多い？', '3800', '2026-08', '4370'],
    ['去年の冬と比べて今回の値引き多い？少ない？', '3800', '2026-02', '3990'],
    ['去年より今年の補助は少ない？', '3800', '2026-02', '3990'],
    ['前の冬より値引き少ない？', '3800', '2026-02', '3990'],
  ])('%s sets %s yen against the round from %s, with %s', (text, now, first, then) => {
    const question = understand(text, situation);
    expect(facts(recorded('rates.against-last', 'scope' in question ? question.scope : {}))[0]).toMatchObject({
      later: { run: WINTER, total: now },
      earlier: { run: { first }, total: then },
    });
  });

  test('of three months, the largest is named, and so is the one with none', () => {
    const months = (['2026-12', '2027-01', '2027-02'] as const).map(reading);
    const all = facts(recorded('rates.compared', { months }));
    expect(all[0]).toMatchObject({ kind: 'largestMonths', months: [{ month: { month: '2027-02' } }] });
    expect(all.map(({ kind }) => kind)).toContain('noSubsidy');
  });
});

test.each([
  ['rates', { month: '2024-09' }, '17.5円/m³', '18円'],
  ['rates', { month: '2027-01' }, /4円\/m³[\s\S]*公式未確認/, '18円'],
  ['rates', { energies: ['high-voltage'] }, '2.3円/kWh', 'm³'],
  ['support-period', { month: '2024-09' }, '2024年8月〜10月使用分', '2027'],
  ['support-period.history', {}, '2023年1月〜2024年5月、2024年8月〜10月、', '円'],
  ['typical-saving', { month: '2025-09' }, '926円', '2027'],
  ['typical-saving', { energies: ['gas'] }, /約120円.*約540円/, 'kWh'],
  ['typical-saving', {}, /3,800円.*380円.*1,710円/, 'でした'],
  ['contact', { supplier: 'toho-gas' }, '0120-013-305', '0120-577-388'],
  ['contact', {}, '0120-577-388', '東邦ガス'],
  ['how-to-check', { supplier: 'toho-gas' }, '東邦ガスでは', '大阪ガス'],
  ['moving-or-switching', { supplier: 'osaka-gas' }, '大阪ガスは', '円'],
  ['eligibility.very-large', {}, /ちょうど.*対象外/, '円'],
  ['scam.atm', {}, /詐欺のおそれ.*ATMへは行か/, '円'],
  ['no-action-required.cash', {}, '振り込み', '円'],
  ['tax', {}, '消費税込み', '詐欺'],
  ['tax.bookkeeping', {}, '税理士', '円'],
  ['fuel-adjustment.this-month', { month: '2026-03' }, '-0.36円/m³', '確認できて'],
  ['renewable-levy.rate', {}, '4.18円/kWh', '3.98'],
  ['participating-suppliers', { supplier: 'osaka-gas', otherSupplier: 'other' }, '参加', '大阪ガスは'],
  ['participating-suppliers.ours', { supplier: 'other' }, '大阪ガスは、この値引きを行っています', '円'],
] as [string, object, string | RegExp, string][])('%s for %j tells %s, and not %s', (id, setting, has, lacks) => {
  const said = recorded(id, setting).text.replace(/^出典.*/m, '');
  expect(said).toMatch(has);
  expect(said).not.toContain(lacks);
});

describe('no promise', () => {
  const promises = faq.answers.filter(({ id }) => faq.has(id, 'promises-discount')).map(({ id }) => id);

  test('is made to someone who has only propane', () => {
    const given = promises.flatMap((id) => recorded(id, { month: '2027-02', energies: ['lp-gas'] }).answers);
    expect(new Set(given)).toEqual(new Set(['lp-gas']));
    expect(recorded('lp-gas how-to-check', { energies: ['lp-gas'] }).answers).toEqual(['lp-gas']);
  });

  test('is made after the last round without saying that it ended', () =>
    expect(promises.filter((id) => !/終了|でした/.test(recorded(id, { today: AFTER }).customerReply ?? ''))).toEqual(
      [],
    ));
});

test('a near miss is turned away by name, with what the bot can do', () =>
  expect(told(typed('エコキュートの補助金はいくら？いつまで？'))).toMatchObject([
    { kind: 'outside', nearMiss: 'equipment-grants' },
    { kind: 'whatICanDo' },
  ]));

describe("a desk's answer file", () => {
  const SLIP =
    'format: 1\nquestion: { ja: 桃色の検針はがきにも載りますか }\nsay:\n  ja: |\n    {month}\n    裏面です。\n';

  test('is all that an answer needs to depend on the month', () => {
    const dataDir = folderWith({ 'answers/slip.yaml': SLIP });
    const [january, december] = ['2027年1月', '2026年12月'].map((month) =>
      ask(`${month}検針分は桃色の検針はがきにも載りますか`, { today: TODAY, dataDir }),
    );
    expect(january).toMatchObject({ answers: ['slip'], topics: ['desk'] });
    expect(january?.text).toMatch(/1月検針分は、値引きの対象.*裏面です/);
    expect(december?.text).toMatch(/12月検針分には、値引きはありません.*裏面です/);
  });

  test('is given until its last day', () => {
    const dataDir = folderWith({ 'answers/slip.yaml': `${SLIP}until: 2026-12-20` });
    const isGiven = (today: string) =>
      ask('桃色の検針はがきにも載りますか', { today, dataDir }).answers?.includes('slip') ?? false;
    expect(['2026-12-20', '2026-12-21'].map(isGiven)).toEqual([true, false]);
  });

  test('can hide a bundled answer, whose question then has none', () => {
    const dataDir = folderWith({ 'answers/renewable-levy.rate.yaml': 'format: 1\nhidden: true' });
    const { kind, answers = [] } = ask(faq.get('renewable-levy.rate')?.question.ja ?? '', { today: TODAY, dataDir });
    expect(kind).toBe('suggest');
    expect(answers).not.toContain('renewable-levy.rate');
  });
});

test('the sentences that are filled from the data', async () => {
  const ids = ['support-period', 'support-period.over', 'rates', 'rates.against-last', 'typical-saving', 'after-end'];
  const replies = [BEFORE, DURING, AFTER].flatMap((today) =>
    ids.flatMap((id) =>
      (['ja', 'en'] as const).map((lang) => {
        const replied = recorded(id, { today, lang });
        const own = told(replied, 'customer').flatMap(({ kind, text }) => (kind === 'verbatim' ? String(text) : []));
        return `${today} ${id}: ${own.reduce((all, text) => all.replace(text, '…'), replied.customerReply ?? '')}\n`;
      }),
    ),
  );
  await expect(replies.join('')).toMatchFileSnapshot('faq-prose.txt');
});

test('two rounds that are both named are compared with each other', () =>
  expect(say('去年の夏と今年の夏、どっちの補助が多かった？').text).toMatch(
    /2026年8月〜10月検針分.*2025年8月〜10月検針分/,
  ));

test("a stranger's 教えて in a story lists no questions", () =>
  expect(say('補助金を振り込むから口座番号を教えてと電話があったそうです').answers).toHaveLength(1));

describe('what was asked is what is answered', () => {
  test.each([
    '2026年2月検針分は値引きがないんですか。',
    'マンションの共用部は対象外なんですか。',
    '商売で使うてる分はあかんのですか。',
    '2024年12月検針分は値引きなかったよね',
    '太陽光のある家は損をしますか',
    'マンションの共用部は除外されるん？',
  ])('%s, put the other way round, gets no はい or いいえ', (message) =>
    expect(say(message)).toMatchObject({ kind: 'faq', text: expect.not.stringMatching(/はい。|いいえ。/) }),
  );

  test.each([
    ['2025年1〜3月の値引き単価は？', '2025年3月使用分の支援単価は、ガス 5円/m³', '値引きはありません'],
    ['2025年2〜4月の値引き単価は？', '2025年4月検針分の支援単価は、ガス 5円/m³', '値引きはありません'],
    ['2024年11月と12月は値引きがありましたか', '2024年11月〜12月使用分には、値引きはありません', '対象です'],
    ['2023年のガスの値引き単価は？', '2023年9月〜12月使用分の支援単価は、ガス 15円/m³', '7.5円'],
    ['2025年度の再エネ賦課金はいくら？', '3.98円', '3.49円'],
  ])('%s is about the months as the government names them', (message, has, lacks) => {
    expect(say(message).text).toContain(has);
    expect(say(message).text).not.toContain(lacks);
  });

  test.each([
    ['延長の予定はありますか。なければ春からいくら上がりますか。', '2027年3月検針分より'],
    ['去年の冬と比べて、今年の冬の補助は増えましたか。申請は必要ですか。', '2026年2月〜4月検針分'],
    ['春から一人暮らしをしています。普通の家でいくら安くなりますか', '2027年1月〜3月検針分の合計'],
    ['2025年の夏の7月8月9月に使ったガスの値引き単価は？', '2025年7月使用分'],
    ['2026年12月26日の検針のあとに使う分は対象ですか', '2027年1月検針分は、値引きの対象です'],
    ['2027年3月10日の検針以降に使う分は対象ですか', '2027年4月検針分の支援は未発表です'],
  ])('%s is about %s', (message, months) => expect(say(message).text).toContain(months));

  test.each([
    ['いつからいつまでか、それと申請はいるんか', 2],
    ['所得制限あります？それから国の電話番号も', 2],
  ])('%s gets %i answers', (message, count) => expect(say(message).answers).toHaveLength(count));

  test.each([
    ['値引きの単価は税込ですか。家計簿をつけているので正確に知りたいです。', 'tax'],
    ['再エネ賦課金の減免の対象となる事業者を教えてください', 'renewable-levy.exemption'],
    ['国籍は関係ありますか？それとも外国人も対象ですか？', 'eligibility.nationality'],
    ['使用量ゼロでも値引きは？', 'how-calculated.no-use'],
  ])('%s is one question', (message, id) =>
    expect(say(message)).toMatchObject({ answers: [id], text: expect.not.stringContaining('登録されていません') }),
  );
});
