format: 1
question:
  ja: リース料や手数料も値引きされますか
  en: Are leases and fees discounted too?
say:
  ja: いいえ。リース料や手数料、修理代などは対象外です。国の値引きは、ガスや電気のご使用量に応じた分だけです。
  en: No. Leases, fees, repairs and the like are not covered. The discount follows only the gas or electricity that you use.
forFuel:
  gas:
    say:
      ja: いいえ。リース料や手数料、修理代などは対象外です。国の値引きは、ガスのご使用量に応じた分だけです。
      en: No. Leases, fees, repairs and the like are not covered. The discount follows only the gas that you use.
  electricity:
    say:
      ja: いいえ。リース料や手数料、修理代などは対象外です。国の値引きは、電気のご使用量に応じた分だけです。
      en: No. Leases, fees, repairs and the like are not covered. The discount follows only the electricity that you use.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  警報器リース代 値引きかかる？
  「給湯器のリース料からもまけてえな、あれは入らんの」
  機器の分割代金も一緒に請求されている方。補助がかかるのはどの部分？
  保守サービスの月額や手数料も値引きの計算に入る？
  延滞利息にも国の値引きは及ぶ？
  コンロのリース代も安くなるのかとのご質問
  修理代込みの請求だが、その分も割引の計算に含むのかとのことです
  請求書の発行手数料は支援の計算の外なのかとお聞きです
  Caller asks whether her alarm lease fee gets discounted too
  リース料 値引き対象？
  警報器の代金も補助で安くなりますか
  払込票の手数料も割引されますか
  給湯器の分割払いにも国の支援はつく？
  工事費も値引きの対象ですか
  一緒に請求されてるネット代もまけてくれるん
  保守契約の月額も安くなるのかとのこと
  ガス代と一緒にファンヒーターのレンタル料も落ちてるんです。あれも引いてもらえるのかしら
  てすうりょうもやすくなる？
  紙の請求書の発行料は対象になりますか
  Q. 機器リース料金は値引きの対象に含まれますか
  駆けつけサービスの会費にも補助は効きますか
  コンロの修理代が請求に乗ってますが、これも割引？
  オプション料金 支援 対象か
  開栓の作業費も国が補助してくれますか
  請求書に載っているものは手数料も含めて全部安くなるの
  点検料は値引きされないんですか
  ガス漏れ警報機のリースが毎月同じ額のままです。ここは下がらないの
  機器代のローンも軽減されるか聞かれました
  ウォーターサーバー代も合算ですが対象ですか
  振込手数料まで補助が出る？
  付帯サービスの料金にも値引きは及びますか
  延滞金そのものも補助でまけてもらえますか
  Is my heater rental discounted too?
  does the subsidy cover the paper bill fee
  Are repair charges on the same bill reduced?
  equipment instalments included in the relief?
  リース料も値引きされる？
  警報器の代金は補助の対象？
  手数料にも割引はありますか
  修理代も安くなるの
  給湯器のレンタル料に支援は
  請求書発行料も引かれますか
  保守サービス料は値引き対象か
  工事費にも補助は効く？
  ガス代と一緒にコンロの分割代金も払っています。国の値引きはそちらにもかかりますか。
  請求に駆けつけサービスの月額が入っています。母の契約ですが、これも安くなるんでしょうか。
  機器のリース代も値引きかとのことです。どう答えれば？
  警報器のリース代もまけてくれるん？
  請求書に載るものは全部補助の対象と聞きました。振込手数料もですか。
  ネット回線も電気とまとめて請求されていて、そっちの料金も下がるのかなと。
  りーす代も割引なる？
  1月に給湯器を直してもらい、ガス代と合算で払います。修理の費用も支援で減りますか。
  Are rental fees discounted too?
  My gas bill includes an alarm lease and a paper-bill fee. Does the subsidy touch those?
  コンロのローンも補助で減る？
  請求には警報器やら保険やらいろいろ乗ってるんですが、国が安くしてくれるのはそういうのも全部ですか
  紙の請求書代は値引きの対象になる？
  払込票の手数料にも補助は効く？
  警報器のリース代は割引対象？
  毎月ガス代と一緒に給湯器の保守料も落ちてるんですが、あれも込みで安くなるんでしょうか
  工事費の分割払いも値引きされますか
  駆けつけサービスの月額も安くなる？
