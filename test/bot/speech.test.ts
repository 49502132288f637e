import { describe, expect, test } from 'vitest';
import { ask } from '../../bot/index.js';
import { folderWith } from '../support/folders.js';
import { say, TODAY } from '../support/talk.js';

const [BEFORE, DURING, AFTER] = [TODAY, '2027-02-10', '2027-05-10'];

const heard = (question: string, today: string) => say(question, today).customerReply ?? '';

describe('beside a sum', () => {
  test.each([
    [DURING, '1/20入居 2/6検針 21㎥ 値引き日割りになる？', /値引きは日割りではなく/],
    [BEFORE, '飲食店やってます。店のガスも対象？月に350㎥くらい', /合計14,000円.*法人やお店のご契約も/],
    [BEFORE, '飲食店、ガス月600㎥。お店でも対象になるか、1月検針でいくらか', /2,400円.*法人やお店のご契約も/],
  ])('on %s, %s has its other question answered', (today, question, words) =>
    expect(heard(question, today)).toMatch(words),
  );

  test('an excluded contract is not also told that businesses qualify', () => {
    const { text, customerReply } = say('特別高圧の工場 2月 50000kWh 対象ですか');
    expect(text + customerReply).not.toMatch(/も対象です|対象でございます/);
  });
});

describe('a question in words', () => {
  test.each([
    [
      BEFORE,
      '今月の請求に補助は入ってますか',
      /^恐れ入りますが、2026年12月検針分は国の支援の対象期間外.*2027年1月検針分から/,
    ],
    [
      BEFORE,
      '11月の請求が10月より高いのはなぜ',
      /10月検針分で終了しており、11月検針分に値引きはございません。値引きのあった月と比べ/,
    ],
    [BEFORE, '夏は引いてくれてたのに、なんで急に高くなったの', /10月検針分で終了しており/],
    [
      BEFORE,
      '夏の補助とこの冬の補助、ガスはどっちが大きいですか',
      /^2027年1月から3月.*8月から10月までの検針分より少なく.*約1,380円.*約1,200円/,
    ],
    [BEFORE, '4月以降も続きますか', /3月検針分までの予定で、4月検針分以降の支援は、まだ発表を確認できておりません。$/],
    [DURING, '来月は値引きが減るって本当？', /^値引きの単価は、2027年2月と3月の検針分で変わりません。/],
    [DURING, '先月より値引きが増えたのはなぜ', /1月検針分は小さく、2月検針分が大きく/],
    [DURING, '先月の分は値引きされてましたか', /^2027年1月検針分は、国の値引きの対象でございました。/],
    [DURING, '12月の分はさかのぼって引いてもらえないの', /^恐れ入りますが、2026年12月検針分は.*ございませんでした。/],
    [AFTER, '冬の分をもらい忘れた。今からでも受け取れる？', /対象でございました。もともとお申し込みは不要/],
    [AFTER, '去年は4月の検針でも引かれてたのに、今年はないのはどうして', /国の値引きは2027年3月検針分で終了/],
    [
      BEFORE,
      '7000円はいつ振り込まれるの',
      /^恐れ入りますが、現金やポイントでのお受け取りや、お振り込みはございません。/,
    ],
    [BEFORE, 'あとから上乗せして返せと言われませんか', /お返しいただいたりすることはございません。$/],
    [BEFORE, '11月の請求が10月より高い。補助終わったん？', /10月検針分で終了.*2027年1月検針分から/],
    [BEFORE, '去年の冬よりガスの値引き少ないのはなんで？', /約1,260円.*約1,200円/],
    [BEFORE, '補助が始まるって聞いたのに12月の請求が安くなってない', /3月検針分までの予定です。$/],
    [BEFORE, '検針票のどこを見たら値引きがわかる？', /^値引きは単価に含めて.*ガスは単位料金.*1月検針分から/],
    [BEFORE, '電気は関電でガスは大阪ガス。両方値引きされる？', /^都市ガスと電気は、両方とも/],
    [DURING, '補助があるはずやのに先月より高いのはなんで？', /2027年2月検針分は国の値引きの対象で、値引き後の金額/],
    [DURING, '補助は何月の請求まで？', /3月検針分までの予定/],
    [BEFORE, '春以降も支援は続く予定ですか', /2027年3月検針分までの予定で、4月検針分以降/],
    [AFTER, '7月からまた始まると友達が言っていました', /^2027年7月検針分につきましては/],
    [AFTER, 'この冬、全部でいくら値引きしてもらったんでしょうか', /2027年1月.*合計約3,800円でした/],
    [DURING, '今の電気の単価はいくらですか', /^2027年2月と3月の検針分の値引きは、電気が1キロワット時あたり4.5円/],
    [BEFORE, 'クレジットカード払いでも値引きされますか', /^お支払い方法は、値引きの条件には/],
    [AFTER, '未払いの補助金があるのでATMに行くようにと電話で言われました', /ATMへは行かないで/],
    [BEFORE, '先月より高いのは補助がなくなったから？', /前の月と同じく国の値引きの対象期間外/],
    [BEFORE, '関電から大阪ガスの電気に切り替えたら補助はなくなる？', /単価は同じ.*大阪ガスのご契約は、値引きの対象/],
    [BEFORE, '大阪ガスから楽天でんきに乗り換えたら補助はなくなる？', /制度に参加している会社であれば/],
    [BEFORE, '1㎥あたり何円引きですか', /^ガスの値引きは[^電]*$/],
    [BEFORE, '去年の冬と比べて今回は値引き少ない？ ガス', /より少なくなる計算/],
    [
      AFTER,
      '4月に引っ越してきました。値引きは受けられますか',
      /^現在、国の値引きは2027年3月検針分で終了しており[^。]*。$/,
    ],
    [AFTER, 'うちのお店も対象ですか', /対象でございます。.*現在、国の値引きは2027年3月検針分で終了/],
    [AFTER, '補助金をもらいすぎたので返してくださいという電話がありました', /詐欺のおそれ/],
    [DURING, '年間契約量がちょうど1000万㎥の工場ですが対象になりますか', /ちょうどからは対象外/],
    [DURING, 'We use propane for gas. Which one gets the discount?', /propane is not covered/],
    [DURING, '先月の電気代に補助って入ってましたっけ', /^2027年1月検針分は、国の値引きの対象でございました。$/],
    [DURING, 'うちはいくら引かれてますか', /1立方メートルあたり18円.*ご使用量がわかりましたら/],
    [BEFORE, '去年の冬と比べて今回の値引き多い？少ない？', /2026年2月から4月までの検針分より少なく/],
    [BEFORE, '今回の補助は前回と比べて多い？', /2026年8月から10月までの検針分より少なく/],
    [BEFORE, '去年の冬と比べて今年の補助は多いの？少ないの？', /2026年2月から4月までの検針分より少なく/],
    [BEFORE, '去年より今年の補助は少ない？', /2026年2月から4月までの検針分より少なく/],
    [BEFORE, '前の冬より値引き少ない？', /2026年2月から4月までの検針分より少なく/],
    [DURING, '前回より使用量が多い', /2027年2月検針分は/],
    [AFTER, '確定申告用に値引き額の証明書ほしい', /^証明書の発行につきましては/],
    [BEFORE, '去年の冬よりガスの補助少なくない？', /約1,260円.*約1,200円/],
    [DURING, '経理の者です。値引き額は税込ですか', /^値引きの単価は消費税込み/],
    [
      DURING,
      '検針票のどこを見たら値引き額がわかる？',
      /単位料金.*2月検針分は、国の値引きの対象.*ご使用量がわかりましたら/,
    ],
    [BEFORE, '水道代の減免はいつまで', /水道局/],
  ])('on %s, %s', (today, question, words) => expect(heard(question, today)).toMatch(words));

  test.each(['申請は必要？', 'いつまで？', '現金でもらえる？', '今月の明細に値引きが載っていない'])(
    "%s is not read a standard home's saving, though the clerk sees it",
    (question) => {
      const { text, customerReply } = say(question);
      expect([text.includes('標準的なご家庭'), customerReply?.includes('標準的なご家庭')]).toEqual([true, false]);
    },
  );

  test('a runner-up is shown and not said, and a second question is both', () => {
    const { topics, customerReply } = say('Is there any discount on the December bill?');
    expect(topics).toHaveLength(2);
    expect(customerReply).toMatch(/^I am afraid the December[^.]*\. The next discount[^.]*\.$/);
    expect(heard('いつまで？プロパンは対象？', BEFORE)).toMatch(/3月検針分まで.*プロパンガスは/);
  });

  test('a suspicious message keeps its warning, whatever words another topic claims', () =>
    expect(heard('もらい損ねた補助金を振り込むので口座番号を教えてと電話があった。詐欺？', BEFORE)).toMatch(
      /^詐欺のおそれ/,
    ));
});

describe("a desk's own words", () => {
  const heardWith = (topic: string, question: string) =>
    ask(question, { today: DURING, dataDir: folderWith({ 'topics/no-action-required.yaml': `format: 1\n${topic}` }) });

  test('may place a fact', () =>
    expect(heardWith('customer: { ja: "{summary}\\nご安心ください。" }', '申請は必要？').customerReply).toBe(
      '国の値引きは、2027年1月検針分から始まっており、3月検針分までの予定です。ご安心ください。',
    ));

  test('outrank a bundled claim on a wording that the desk taught', () => {
    const question = '補助金はいつ振り込まれますか';
    const dataDir = folderWith({ 'phrasings/overview.yaml': `format: 1\nquestions: ${question}` });
    expect([say(question).topics?.[0], ask(question, { today: TODAY, dataDir }).topics?.[0]]).toEqual([
      'no-action-required',
      'overview',
    ]);
  });

  test('may claim a wording', () => {
    const paper = `cases:
  paper:
    words: [紙]
    claims: [{ words: 紙の請求書, with: "値引, 補助" }]
    answer: { ja: 紙の請求書でも同じです。, en: Paper bills get it too. }`;
    expect(heardWith(paper, '紙の請求書の人も値引きの対象？').customerReply).toBe('紙の請求書でも同じです。');
  });
});
