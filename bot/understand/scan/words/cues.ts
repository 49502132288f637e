import { eachPair, type WordTable } from './table.js';

/** What a message asks for, and what it does to the conversation. */
export const CUES = {
  discount: {
    ja: `値引 値引き 値引額 値引き額 ねびき 値びき 割引 割引額 割り引 補助 補助金 補助額 ほじょ 支援 支援額 支援金 政府支援 負担軽減 軽減 激変緩和 制度
      電気・ガス料金支援 電気ガス料金支援 電気・ガス料金負担軽減 電気・ガス価格激変緩和 電気・ガス支援 電気ガス支援 電気・ガス補助 電気ガス補助 電気・ガス代補助`,
    en: `discount, discounts, subsidy, subsidies, support, relief, rebate, saving, savings, save, saved, nebiki, hojo, hojokin, waribiki, subsdy, subsidie, discont`,
  },
  'how-much': {
    ja: 'いくら 幾ら おいくら なんぼ ナンボ 何円 どのくらい どのぐらい どれくらい どれぐらい どんだけ どれだけ いかほど 1日いくら 1日何円 どれだけ使 どのくらい使 どれくらい使 いくら使',
    en: 'how much, how many',
  },
  'which-usage': {
    ja: '何㎥ 何kwh 何kw どれだけ使 どのくらい使 どれくらい使 いくら使 なんぼ使',
    en: 'how many ㎥, how many kwh, how much gas, how much electricity, how much power, what usage',
  },
  check: {
    ja: `合って あって 合う 合い 正しい 正しく 間違って 間違いない おかしい おかしく 照合 チェック 検算 妥当 おうて おおて`,
    en: `right, correct, check, verify, wrong, checked`,
  },
  whether: {
    ja: '入って 入ってた 入っていた 入ってました 引かれて 引かれてた 引かれていた されて されてた されていた 反映 対象 効いて ついてた ついていた ついてました 含まれて 含まれていた 引いたあと 引いた後 引かれたあと 引かれた後 値引き済み',
    en: 'applied, included, already in, taken off, covered',
  },
  qualifies: { ja: '対象', en: 'qualify, qualifies, eligible, covered' },
  without: {
    ja: 'なかったら なければ 無かったら なしだと なしやったら なしだったら なしなら なしの 無しだと 無しなら ない場合 なかった場合 値引き前 値引前 割引前 補助前 支援前 補助抜き 値引き抜き',
    en: 'without, before the subsidy, before subsidy, before the discount, before discount',
  },
  'too-little': {
    ja: '少なすぎ 少な過ぎ すくなすぎ たった たったの しかない しかなかった しか引かれ しか安く しか値引 しか下がっ',
    en: 'too little, too small, so little, so small',
  },
  small: { ja: '少ない 低い 小さい' },
  'its-size': { ja: '値引額 値引き額 割引額 補助額 支援額' },
  why: { ja: 'なぜ 何故 なんで 何で どうして 理由 原因 根拠 なして', en: 'why, how come, explain' },
  compare: {
    ja: `比べ くらべ 比較 差 差額 どう違 どれくらい違 どのくらい違 いくら違 なんぼ違 なんぼちゃう 違いは 違いを どっちが どちらが 増減 変化 対比 と比べ に比べ とくらべ と比較 ひかく どれだけ違 どれぐらい違 どのぐらい違 どんだけ違 どんだけちゃう どれだけ変わ どれくらい変わ どのくらい変わ どないちゃう どない違 どう変わ どない変わ`,
    en: `compare, compared, comparing, comparison, vs, versus, difference, gap, against, differ, compared with, compared to`,
  },
  than: { ja: 'より 比 差 と比べ に比べ とくらべ と比較', en: 'than, compared with, compared to, vs, versus, against' },
  rose: {
    ja: '高く 高い 上が あがっ あがる 上がる 高くなる 値上 値上がり 値上がりする 値上げになる 増え 増える 跳ね',
    en: 'higher, rose, rise, increased, increase, went up, go up, gone up, jumped, more expensive',
  },
  changed: {
    ja: '違うのは 下が さがっ 減っ 減る 減り 変わ かわる 安くなった 安い 多い 少ない しか増え しか減っ しか変わ',
    en: 'fall by, fall to, fall from, lower, cheaper, fell, dropped, drop, went down, go down, changed, smaller, bigger',
  },
  differs: { ja: '違う ちがう 違いますか' },
  effect: { ja: '影響 終わった影響 終了した影響 切れた影響', en: 'impact, effect' },
  /** Of the discount, once it has ended. */
  gone: {
    ja: 'なくなって なくなった なくなったら なくなると 無くなって 無くなった 終わって 終わった 終わったら 終わると 終了して 終了した 終了したら 終了後 終了で 終了の 終了による 切れたら 切れて 切れた 切れると 終わった影響 終了した影響 切れた影響',
    en: 'has ended, have ended, ends, stops, disappear, disappeared, vanished',
  },
  total: {
    ja: `合計 ごうけい 総額 全部 ぜんぶ トータル 合わせ あわせ と合わせ とあわせ 合算 累計 通算 総計 計 まとめて 年間 通年 足すと 足したら 足していくら 合計金額 全体`,
    en: 'total, in total, altogether, combined, in all, sum, overall, together, add up, add them up, cumulative',
  },
  monthly: {
    ja: '毎月 まいつき 各月 月々 月 月に 月平均 月あたり 月当たり ひと月 /月 月間',
    en: 'a month, per month, each month, every month, monthly, /month, /mo',
  },
  each: {
    ja: `各 それぞれ ずつ づつ どちらも どっちも 両方 両月 とも いずれも どこも 全店 全戸 全室 一律 ごとに 毎に 別々 店別 店舗別 拠点別`,
    en: 'each, both, every, apiece, respectively',
  },
  same: {
    ja: '同じ おなじ おんなじ 同量 同様 同程度 同条件 そのまま このまま 並み 一緒 変わらず 変わらない この量 この使用量 この調子 このペース',
    en: 'same, similar, that much, unchanged',
  },

  link: {
    ja: 'じゃあ じゃ では それなら それでは それじゃ それだと ほな ほんなら ほんで そしたら そうしたら ちなみに あと ついでに それと それから でしたら',
    en: 'and, then, now, what about, how about, what if, instead',
  },
  correction: {
    ja: `訂正 修正 間違え まちがえ 間違い まちがい 誤り ミス 正しくは 違います 違いました 違った 違う ちがう ちゃうちゃう ちゃうわ いや いえ いいえ やっぱり やっぱ ごめん すみません すいません すんません すまん 失礼
      勘違い 見間違 聞き間違 打ち間違 言い間違 読み間違 のことです のほうです の方です`,
    en: `sorry, actually, meant, i mean, correction, oops, typo, mistake, misread, misheard, my bad, no, wait, should be, make that, say, hang on, hold on, turns out`,
  },
  add: {
    ja: '足し たして 足す 足すと 足したら 追加 加え 含め 入れて 入れると 入れたら も合わせ もあわせ と合わせ とあわせ プラス も一緒 もあり もある',
    en: 'add, adding, plus, also, as well, too, include',
  },
  only: { ja: 'だけ のみ', en: 'only, just' },
  drop: {
    ja: `除く 除い 除き 除外 以外 抜き 抜い ぬき 外し はずし なしで 無しで いらない いらん 要らない 不要 消し 削除 取り消 省い 結構です いいです ええわ やめて はなし は無し はナシ よろしいそう よろしいです もうよろしい もうええ ええです ええそう いいそう もういい 無視 なかったこと キャンセル`,
    en: `except, excluding, exclude, drop, remove, leave out, take out, skip, forget, without, ignore, scratch, never mind, scrap, cancel, disregard, leave off, no need for, lose the`,
  },
  'new-customer': {
    ja: `${eachPair('次の つぎの 別の べつの 他の ほかの 違う ちがう 新しい あたらしい 新規の', 'お客 おきゃく 客 方 かた お方 人 ひと 件 電話 お電話 問い合わせ お問い合わせ 入電 コール 案件')}
      ${eachPair('お客様 お客さま お客さん 電話', '変わ 替わ 代わ かわ が変わ が替わ 交代')}
      次の質問 次いき 次行き 別件 別客 新規入電 続いてのお 続いての方 変わりまして かわりまして 終話 リセット`,
    en: `next customer, new customer, another customer, different customer, next caller, new caller, another caller, different caller, next call, new call,
      another call, next question, new question, new case, next case, next one, someone else, different person, different account, reset, start over`,
  },
  /** Moves on, perhaps only to the caller's next contract. */
  'next-contract': { ja: '続いて 続きまして' },
  /** Points at the last answer. */
  that: { ja: 'その それ そう この これ', en: 'that, this, it, so' },
  working: {
    ja: `内訳 計算式 途中式 計算方法 計算過程 どうやって出 どう計算 どういう計算 出し方 どういう勘定 どんな計算 どないな計算 計算の仕方 計算根拠 計算の根拠 算出根拠 算出方法 計算の中身 計算の詳細`,
    en: `working, breakdown, how did you get, how did you work, how is that worked, how was that calculated, how is that calculated, the calculation, the math, the maths, how'd you get, how do you get, where does that come from, how d'you get, how'd you work, how did you arrive, how did you calculate, how did you come`,
  },
  script: {
    ja: `文面 案内文 トーク例 言い回し 読み上げ用 言い方 伝え方 説明文`,
    en: 'script, words for the customer, what do i tell, what should i say',
  },
  /** By a stranger who offers a refund or wants a fee. */
  approached: { ja: '還付 未受取 手続き代 代行', en: 'refund' },
  upset: {
    ja: `お怒り 怒って 怒られ 怒鳴 激怒 ご立腹 立腹 苦情 クレーム ご不満 不満 納得いかな 納得でき 納得され 納得してい ふざけ 強めの 強い口調 興奮 憤慨 いい加減に ええ加減に`,
    en: 'angry, upset, furious, annoyed, unhappy, complaining, complains, complaint',
  },
  japanese: { ja: '日本語', en: 'in japanese' },
  english: { ja: '英語', en: 'in english' },

  /** Known so that no shorter word is found inside, and a subject in itself. */
  subject: {
    ja: `いつ 税込みですか 税込ですか 何月まで 何月から どこ だれ 誰 とは って何 ってなに 手続 申請 高圧洗浄 高圧線 高圧ガス 高齢 高校 自分 十分 部分 正月 夏休み 冬休み 春休み 冬至 名前 駅前 午前 午後 最後 代わり 代理 交代 時代 計画 時計 家計 設計 会計
      来年以降も 出来 先生 先日 先週 来週 今週 今朝 今夜 昨夜 昨晩 次男 次女 検査 半分以上 別の方法 他の方法 ほかの方法 違う方法 新しい方法 使い方 使え 給湯器 電気ストーブ 電気毛布 電気自動車 ガスストーブ ガスコンロ ガスファンヒーター ガス機器 ガス給湯器
      ガス乾燥機 電気温水器 電気屋 電気工事 ガス会社 電力会社 警報器`,
    en: 'this the last month, it the last month, is the last month, when, where, who, apply, water heater, electric heater, gas heater, gas stove, electric car, gas company, power company, pressure washer',
  },
} satisfies WordTable;
