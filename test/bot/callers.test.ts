import { describe, expect, test } from 'vitest';
import { ask } from '../../bot/index.js';
import { understand } from '../../bot/understand/understand.js';
import { folderWith } from '../support/folders.js';
import { gist, say, situation, TODAY, talk } from '../support/talk.js';

const [BEFORE, FIRST_MONTH, DURING, AFTER] = [TODAY, '2027-01-15', '2027-02-10', '2027-05-10'];

const heard = (question: string, today: string) => say(question, today).customerReply ?? '';

describe('each usage keeps its own month', () => {
  test.each([
    [AFTER, '3/12閉栓で最終24㎥。値引きはいくら？', '2027-03 24'],
    [BEFORE, '10月5日に閉栓した方、精算分6㎥に夏の補助が入っていたか', '2026-10 6'],
    [DURING, '旧居は1/28閉栓で19㎥、新居は2/9検針で23㎥。値引きはそれぞれいくら', '2027-01 19, 2027-02 23'],
    [DURING, '1/18入居、2/8初回検針で33㎥', '2027-02 33'],
    [AFTER, '総会資料用。共用部のガス 1月205 2月198 3月187㎥の補助合計', '2027-01 205, 2027-02 198, 2027-03 187'],
    [DURING, '12月7,200円で1月9,900円、なんで上がった？使用量は35㎥と56㎥です', '2026-12 35, 2027-01 56'],
    [AFTER, '3月は6,900円、4月は7,150円。使用量はどちらも34㎥。差は補助のせい？', '2027-03 34, 2027-04 34'],
    [BEFORE, '3月検針で50㎥、4月も50㎥としたら、4月はどれぐらい増えますか', '2027-03 50, 2027-04 50'],
    [DURING, '4月の検針でも45㎥使うとして、今月の45㎥と比べてどのくらい上がる？', '2027-02 45, 2027-04 45'],
    [AFTER, '今冬（2027年1〜3月検針）は毎月100㎥', '2027-01 100, 2027-02 100, 2027-03 100'],
    [BEFORE, '毎月20㎥なら3か月でいくら安くなる？', '2027-01 20, 2027-02 20, 2027-03 20'],
    [AFTER, '補助がなくなって月いくら負担が増える？ ガス30㎥', '2027-03 30'],
    [BEFORE, '補助が終わった影響はいくら？30㎥', '2026-10 30'],
    [DURING, '補助終了の影響はいくら？30㎥', '2027-03 30'],
    [DURING, '今回の3か月で毎月30㎥なら合計いくら？', '2027-01 30, 2027-02 30, 2027-03 30'],
    [DURING, '3月検針40㎥ならいくら？4月は？', '2027-03 40, 2027-04 40'],
    [DURING, '3月検針で45㎥の値引きは？4月はもうなし？', '2027-03 45, 2027-04 45'],
    [
      AFTER,
      '1〜3月検針 電気 400 460 380kWh 値引き合計',
      '2027-01 400 low-voltage, 2027-02 460 low-voltage, 2027-03 380 low-voltage',
    ],
    [AFTER, '8月検針でガス45㎥だったら値引きはいくらになりますか', '2027-08 45'],
    [BEFORE, '冬は42㎥と27㎥。2月検針で合わせていくらか', 'clarify usage'],
  ])('on %s, %s', (today, question, meant) => expect(gist(say(question, today))).toBe(meant));
});

describe('a rise is measured from the month before it, or from the last with a discount', () => {
  test.each([
    [DURING, '支援が終わったら4月からどのくらい上がる？ ガス50㎥', '2027-03 50, 2027-04 50'],
    [DURING, '4月は3月よりいくら上がる？ 50㎥', '2027-03 50, 2027-04 50'],
    [DURING, '4月からガス代上がる？ 50㎥使ってます', '2027-03 50, 2027-04 50'],
    [DURING, '4月以降はいくら値上がりしますか 月50㎥', '2027-03 50, 2027-04 50'],
    [DURING, 'How much will my bill go up from April? 50 m3', '2027-03 50, 2027-04 50'],
    [BEFORE, '補助が終わったら5月はいくら上がる？ ガス50㎥', '2027-03 50, 2027-05 50'],
    [BEFORE, '11月からどれくらい上がった？ 50㎥', '2026-10 50, 2026-11 50'],
    [FIRST_MONTH, '2月は値引き増える？ 50㎥', '2027-01 50, 2027-02 50'],
    [AFTER, '4月はガス45㎥で高くなった。補助が終わったから？いくら分？', '2027-03 45, 2027-04 45'],
    [AFTER, '補助が終わっていくら上がった？ ガス50㎥', '2027-03 50'],
    ['2027-07-10', '1月の請求上がってますか 50㎥', '2027-01 50'],
  ])('on %s, %s', (today, question, meant) => expect(gist(say(question, today))).toBe(meant));
});

test.each([
  [BEFORE, '12月26日に引っ越します。最後の請求に値引きはつきますか', '2026-12'],
  [DURING, '3月末に退去予定。最終の請求は値引きされる？', '2027-03'],
  [DURING, '1月20日に入居しました。最初の請求から値引きは入る？', '2027-01'],
])('on %s, %s is a first or final bill in %s', (today, question, eventMonth) =>
  expect(understand(question, { ...situation, today })).toMatchObject({ scope: { eventMonth } }),
);

describe('a sum says what else was asked', () => {
  test.each([
    [AFTER, '3月検針410㎥で請求61,800円。値引き前の額は？', /^値引きがなければ.*69,180円から69,217円/],
    [BEFORE, '10月検針 21㎥ 4,260円。これは値引き前の金額？値引き後？', /値引き後の金額でご請求/],
    [AFTER, '電気 1月450 2月490 3月410kWh 値引き合計6,075円 正しい？', /計算とは異なり.*合計4,500円/],
    [DURING, '今月64㎥の値引き額は？いつまで続く？', /1,152円.*3月検針分まで/],
    [BEFORE, '月700kWh 冬の値引きいくら？申請は必要？', /7,000円.*必要ありません/],
    [DURING, '1月31㎥、2月34㎥、3月も同じくらいなら合計は？', /となる見込みです/],
    [
      BEFORE,
      '12/26閉栓、最終分は15㎥。値引きはつく？',
      /^その時期のご請求は、2027年1月検針分の扱いでしたら.*確認のうえ/,
    ],
    [
      BEFORE,
      '高圧の工場 1月使用分 28,000kWh 値引き額は？特別高圧も対象？',
      /^国の値引きは、64,400円.*特別高圧.*対象外/,
    ],
    [AFTER, '3月の検針でガス51㎥、値引きはいくらでしたか？証明書は出せますか', /918円.*証明書/],
    [DURING, 'ガス月60㎥の家、補助が切れたらいくら高くなる？', /1,080円から1,086円.*2027年3月/],
    [DURING, '去年の2月と今年の2月、どっちも50㎥なら値引き額は違う？', /ほぼ同じ|ほとんど変わ/],
    [DURING, '2月 25,000kWh 値引き額は？インボイスの処理はどうすればいい？', /112,500円.*インボイス.*税理士/],
    [BEFORE, '10月検針は22㎥、12月検針は41㎥。ガス代が倍近くになった理由は？', /ご使用量が19立方メートル増えて/],
    [DURING, "January bill, 44 m3. Is February's discount bigger?", /At 44 cubic metres in both months/],
    [AFTER, '4月から急に高くなったのは補助がなくなったから？ガスは3月も4月も45㎥', /810円から815円/],
    [DURING, '電灯540kWhと動力900kWh、ガス85㎥。今月の値引き合計は？', /合計8,010円.*電気が6,480円、ガスが/],
  ])('on %s, %s', (today, question, words) => expect(heard(question, today)).toMatch(words));

  test('a bill that is taken for the discount is not called a wrong figure', () =>
    expect(heard('1月の明細は50㎥ 9,150円で値引きの行がない', AFTER)).not.toContain('異なります'));
});

describe('a usage with no month', () => {
  test.each([
    [BEFORE, 'ガス28㎥ならいくら？', '2027年1月検針分なら 値引き額 112〜113円', /合計1,120円.*1月が約112円/],
    [DURING, 'ガス28㎥ならいくら？', '2027年2月検針分なら 値引き額 504〜507円', /^今月の検針分として.*504円/],
    [AFTER, 'ガス28㎥ならいくら？', '2027年5月検針分なら 未発表', /^今月の検針分として.*確認できておりません/],
  ])('on %s is asked its month, and given the likely figure', (today, question, line, words) => {
    const { kind, missing, text, customerReply } = say(question, today);
    expect([kind, missing]).toEqual(['clarify', ['month']]);
    expect(text).toContain(line);
    expect(customerReply).toMatch(words);
  });

  test.each([
    [BEFORE, '100㎥なら1,800円引きで正しい？'],
    ['2026-03-10', 'ガス30㎥ 請求5,000円 合ってる？'],
  ])('on %s, %s is not called wrong on a guess', (today, question) =>
    expect(heard(question, today)).not.toMatch(/計算と異なり|安くなって/),
  );
});

describe("the clerk's own words change no topic", () => {
  const QUESTIONS = ['いつまで続くのか', '申請は必要か', 'プロパンも対象か', '値引きは明細のどこに載るのか'];
  test.each(['とのお問い合わせ', 'と聞かれています', 'とご立腹です', '。どう案内したらいいですか'])('%s', (relay) =>
    expect(QUESTIONS.map((question) => say(question + relay).topics)).toEqual(
      QUESTIONS.map((question) => say(question).topics),
    ),
  );
});

describe('an upset caller', () => {
  test.each([
    '2月検針 52㎥ 値引きが載っていないとお怒りです',
    '補助があるのに高いと苦情',
    'プロパンは対象外かとご立腹',
  ])('%s hears one apology, first', (question) =>
    expect(heard(question, DURING)).toMatch(/^ご不快な思いをおかけし、申し訳ございません。(?!.*(?:おかけ|恐れ入り))/),
  );

  test('hears a warning first all the same', () => {
    expect(heard('ガス臭いとお怒りです', DURING)).toMatch(/^火は使わず/);
    expect(heard('補助金の手数料を払えと電話があったとお怒りです', DURING)).toMatch(/^詐欺のおそれ/);
  });
});

const IN_THEIR_WORDS = [
  [BEFORE, '国の補助はもう終わったんですか', 'support-period.over'],
  [AFTER, 'また冬になったら補助は出るんですか', 'support-period.again'],
  [FIRST_MONTH, '来月はもっと値引き増えるって本当？', 'rates.compared'],
  [FIRST_MONTH, '補助があるのに先月より高い', 'bill-still-high.not-lower'],
  [BEFORE, '10月は引かれてたのに今回は引かれてない、間違いではないか', 'how-to-check.missing|support-period.why-none'],
  [DURING, '去年の夏と今とではどちらが補助が多いですか', 'rates.against-last'],
  [BEFORE, '名義変更したら補助は切れますか', 'no-action-required.name-change'],
  [DURING, '都市ガスの家からプロパンの家に引っ越したら補助はなくなりますか', 'lp-gas|lp-gas.beside-city-gas'],
  [BEFORE, '自宅は都市ガス、実家はプロパン。どっちも対象になる？', 'lp-gas.beside-city-gas'],
  [BEFORE, '補助の分を未納の料金に充ててほしいと言われた', 'no-action-required.arrears'],
  [BEFORE, 'ガス代は管理会社に払ってるんですが、補助はありますか？申請は必要？', 'bulk-supply no-action-required'],
  [FIRST_MONTH, 'なんで1月は4円だけ？', 'rates.why-differs'],
  [DURING, '1月検針だけ単価が低いのはなぜ', 'rates.why-differs'],
  [DURING, '18円しか安くならないの？', 'rates.per-unit'],
  [DURING, '生活保護を受けていますが補助の対象ですか', 'eligibility.benefits'],
  ['2027-03-10', 'Is this the last month with the discount?', 'support-period.end'],
  [BEFORE, '12月と1月と2月ではどれが一番値引きが多い？', 'rates.compared'],
  [BEFORE, '検針日が毎月18日。何日に使った分から値引きになりますか', 'month-meaning.from-which-day'],
  [BEFORE, '年金暮らしです。支払いを待ってもらえるか', 'out-of-scope|no-action-required.arrears'],
  [AFTER, '補助が終わるなんて聞いてない、なぜ知らせてくれなかったのか', 'after-end.no-notice'],
  [BEFORE, '1月分の値引きはなんでこんなに少ないの？', 'amount-mismatch.small|rates.why-differs'],
  [BEFORE, '12月の請求が10月より高い。補助は終わったの？', 'after-end.because|after-end'],
  [BEFORE, '冬の補助は何月の請求から入りますか？あと手続きはいりますか', 'support-period.start no-action-required'],
  [
    BEFORE,
    '冬の補助はいつの請求から始まりますか？あと何か手続きはいりますか',
    'support-period.start no-action-required',
  ],
  [
    BEFORE,
    '口座振替からカード払いに変えたい。値引きの手続きはやり直し？',
    'eligibility.way-of-paying|no-action-required.name-change',
  ],
  [
    DURING,
    '支払いが遅れてしまったけど値引きは受けられる？クレジット払いでも同じ？',
    'eligibility.late-payment eligibility.way-of-paying',
  ],
  [DURING, '滞納でガスを止められそう。国の支援で何とかならないか', 'no-action-required.arrears'],
  [BEFORE, '息子が親の料金を代わりに払っている。契約者と支払者が違っても対象？', 'eligibility.payer'],
  [BEFORE, 'Her December bill is really high, is any government discount on it?', 'support-period.this-month'],
  [DURING, '補助があるはずなのに去年の2月より高いと言われた', 'bill-still-high.than-last-year'],
  [BEFORE, '値引きが反映されるのは何月の引き落としから？', 'support-period.payment'],
  [BEFORE, '主人が先月亡くなりまして、名義を私に変えるにはどうしたらよろしいでしょうか', 'out-of-scope'],
  [BEFORE, '年金に上乗せされる支援給付金はどこで手続きをすればよろしいですか', 'out-of-scope'],
  [DURING, '支援額が1円合わない', 'amount-mismatch'],
  [BEFORE, 'Does he still get the discount if he pays after the due date?', 'eligibility.late-payment'],
  [DURING, '2月に引き落とされた分には値引きが入っていますか', 'support-period.payment|month-meaning.pay-date'],
  [BEFORE, 'なんで1月検針分だけ値引きが少ないの？2月は増える？', 'rates.why-differs rates.compared'],
  [BEFORE, '年金暮らしでも対象ですか。現金で振り込まれるんですか', 'eligibility.income no-action-required.cash'],
  [DURING, '請求額から自分で補助分を引いて払うのか', 'how-to-check.net'],
  [BEFORE, '冬の値引きの開始時期と手続きの有無', 'support-period.start no-action-required'],
  [BEFORE, 'She wants to know when it starts and if she has to sign up', 'support-period.start no-action-required'],
  [BEFORE, 'ガスは大阪ガス、電気はよその新電力。両方値引きされますか', 'participating-suppliers.both'],
  [AFTER, '経理で値引き分の消費税の扱いを知りたい', 'tax|tax.bookkeeping|tax.invoice'],
  [
    DURING,
    '残高不足で引き落としできず払込票で払う。値引きは消えますか',
    'eligibility.way-of-paying|eligibility.late-payment',
  ],
  [DURING, '他社に切り替えたら値引きなくなる？今までの分は返さなあかん？', 'moving-or-switching after-end.repay'],
  [DURING, 'Where is the subsidy shown, and is it paid back later?', 'how-to-check no-action-required.cash'],
  [DURING, '実家の空き家も対象？上限ある？', 'eligibility.vacant eligibility.limit'],
  [BEFORE, 'ハガキが来たけど補助が終わるので手続きをと', 'scam|scam.link'],
  [DURING, '今月64㎥の値引き額と、これがいつまで続くのかを知りたいそうです', 'support-period.end'],
  [BEFORE, '月700kWh 冬の値引きいくら 事業者は届出いる？', 'no-action-required'],
  [DURING, '電気2月検針 465kWh いくら引かれてる？再エネ賦課金も安くなるの？', 'renewable-levy.cheaper'],
  [DURING, '1/20入居 2/6検針 21㎥ 値引き日割りになる？', 'proration'],
  [BEFORE, '今月の請求に補助は入ってますか', 'support-period.this-month|how-to-check.missing'],
  [BEFORE, '11月の請求が10月より高いのはなぜ', 'bill-still-high'],
  [BEFORE, '夏は引いてくれてたのに、なんで急に高くなったの', 'after-end.because|bill-still-high'],
  [BEFORE, '夏の補助とこの冬の補助、ガスはどっちが大きいですか', 'rates.against-last'],
  [BEFORE, '4月以降も続きますか', 'support-period.extension'],
  [DURING, '来月は値引きが減るって本当？', 'rates.compared'],
  [DURING, '先月より値引きが増えたのはなぜ', 'rates.why-differs|rates.compared'],
  [DURING, '先月の分は値引きされてましたか', 'support-period.this-month'],
  [DURING, '12月の分はさかのぼって引いてもらえないの', 'support-period.retroactive'],
  [AFTER, '冬の分をもらい忘れた。今からでも受け取れる？', 'no-action-required.how-to-apply'],
  [AFTER, '去年は4月の検針でも引かれてたのに、今年はないのはどうして', 'support-period.why-none'],
  [BEFORE, '7000円はいつ振り込まれるの', 'no-action-required.cash'],
  [BEFORE, 'あとから上乗せして返せと言われませんか', 'after-end.repay'],
  [BEFORE, '先月より高いのは補助がなくなったから？', 'after-end.because'],
  [BEFORE, '補助が始まるって聞いたのに12月の請求が安くなってない', 'bill-still-high.not-lower'],
  [BEFORE, '検針票のどこを見たら値引きがわかる？', 'how-to-check'],
  [DURING, '補助は何月の請求まで？', 'support-period.end'],
  [AFTER, '7月からまた始まると友達が言っていました', 'support-period.start|support-period.again'],
  [AFTER, 'この冬、全部でいくら値引きしてもらったんでしょうか', 'typical-saving'],
  [BEFORE, 'クレジットカード払いでも値引きされますか', 'eligibility.way-of-paying'],
  [BEFORE, '関電から大阪ガスの電気に切り替えたら補助はなくなる？', 'moving-or-switching'],
  [BEFORE, '1㎥あたり何円引きですか', 'rates'],
  [AFTER, 'うちのお店も対象ですか', 'eligibility.business'],
  [DURING, '年間契約量がちょうど1000万㎥の工場ですが対象になりますか', 'eligibility.very-large'],
  [DURING, 'We use propane for gas. Which one gets the discount?', 'lp-gas.beside-city-gas|lp-gas.electricity|lp-gas'],
  [AFTER, '確定申告用に値引き額の証明書ほしい', 'tax.certificate'],
  [DURING, '経理の者です。値引き額は税込ですか', 'tax'],
] as const;

// A matcher that is trained anew gains some of these and loses others, so only their share is held.
test("three in four questions in callers' own words get just the right answers", () => {
  const missed = IN_THEIR_WORDS.flatMap(([today, question, right]) => {
    const { kind, answers } = say(question, today);
    const given = kind === 'suggest' ? kind : (answers?.join(' ') ?? kind);
    return right.split('|').includes(given) ? [] : `${question} → ${given}`;
  });
  expect(missed.length / IN_THEIR_WORDS.length, missed.join('\n')).toBeLessThanOrEqual(1 / 4);
});

test.each([
  [BEFORE, '12月と1月はどっちが値引きが多い？', /^(?=.*12月検針分は.*値引きはございません).*1月検針分の値引きは.*4円/],
  [BEFORE, '2025年1月使用分と2027年1月使用分はどっちが多い？', /2025年1月.*2\.5円.*2027年1月.*4\.5円/],
  [BEFORE, '10月検針18m3 11月検針29m3 補助なくなった影響はいくら', /252円から254円/],
  [AFTER, '支援の未受取分を還付しますというメールが来た。冬は月45㎥の方', /^詐欺のおそれ/],
])('on %s, %s', (today, question, words) => expect(heard(question, today)).toMatch(words));

test.each([
  ['補助金のメールは詐欺ですか？相談先はどこですか', /詐欺のおそれ/g],
  ['11月検針から急に高くなったとお怒りです。補助は終わったの？また始まる？', /10月検針分で終了/g],
])('%s makes its point once', (question, point) => expect(heard(question, BEFORE).match(point)).toHaveLength(1));

test('電気のほうは？ after propane is told that electricity has the discount', () =>
  expect(talk('プロパンは対象？', '電気のほうは？').customerReply).toMatch(/電気は値引きの対象|電気が.*1円/));

test('once the calendar has run out, the clerk is told how old the last look for a new round is', () => {
  const isWarned = (question: string, today: string, dataDir?: string) =>
    ask(question, { today, dataDir }).text.includes('より後の発表は反映していません');
  const looked = folderWith({ 'programme.yaml': 'format: 1\ncheckedOn: 2027-05-01' });
  expect([isWarned('5月検針 25㎥', AFTER), isWarned('補助はもう終わった？', AFTER)]).toEqual([true, true]);
  expect([isWarned('5月検針 25㎥', AFTER, looked), isWarned('3月検針 25㎥', AFTER)]).toEqual([false, false]);
  expect(isWarned('4月以降も続く？', BEFORE)).toBe(false);
});
