format: 1
question:
  ja: 年金暮らしや高収入でも対象ですか
  en: Do I qualify on a pension, or on a high income?
say:
  ja: はい。収入の多い少ないにかかわらず、対象とされています。年金暮らしの方も、お勤めの方も同じです。
  en: Yes. You are said to qualify whatever your income, whether you are on a pension or in work.
memo:
  ja: 解説サイトによる情報で、公式の記載は確認できていません。
  en: From explainer sites; no official wording was found.
traits: [promises-discount]
sources:
  - publisher: qvou.com
    title: 電気・ガス料金支援の解説
    url: https://qvou.com/media/electricity-gas-benefit
phrasings: |
  豪邸も別荘も一律に 線引きなき料金支援
  年金暮らしでも該当する？
  80代の母が年金だけで暮らしていて該当するのか不安
  無職で住民税を払っていないけど値引きしてもらえるのかな
  金持ちでも値引きしてもらえるん？
  ねんきんせいかつでも ねびきされる？
  Do pensioners qualify for the energy support?
  住民税課税世帯であっても値引きは適用されますか
  年収1000万円超でもOK？光熱費補助に所得の壁はあるか
  給付金のときは所得で弾かれたんだけど、今度の値引きはうちも入るのかな
  去年退職して今は失業中です。こんな私でも対象に入りますか
  年金しかもろうとらんけど、わしも入っとるんか
  Do unemployed people get the support too?
  年金生活者でも受けられますか
  父は82歳で年金だけで暮らしており、生活保護は受けていません。私の扶養に入っていて別居なのですが、こういう場合でも電気代の補助をしてもらえる人に入るのでしょうか。
  年金だけで暮らしていても値引きされる？
  世帯年収1200万でも安くなるの
  遺族年金だけで暮らしているが補助の対象になるかとのお問い合わせ
  無職・収入なしの契約者 値引き対象か
  「うち年金ぐらしやねんけど値引きの対象なん？」
  ねんきんせいかつでも ねびきのたいしょうですか
  うちは非課税世帯じゃないんですけど、それでも安くしてもらえるんでしょうか
  扶養に入っている主婦が契約者でも国の割引の対象？
  自己破産した人でも支援を受けられるのかと聞かれました
  年金生活 対象？
  国民年金だけの暮らしですが値引きしてもらえますか
  年収が高くても受けられますか
  主人も私も正社員でそれなりに収入があるんです。それでも引いてもらえるんでしょうか
  年金もろてる身でも安うなるん
  課税世帯でも対象かとのこと
  Q. 高所得の世帯も対象になりますか
  仕事を辞めて収入がゼロなんですが、それでも対象ですか
  住民税非課税の家も値引きされますか
  厚生年金をもらいながら働いています。対象に入りますか
  パート収入だけでも受けられる？
  I live on a pension, do I get it?
  Do high earners qualify as well?
