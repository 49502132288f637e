format: 1
fuel: electricity
question:
  ja: 市場連動型プランはどうなりますか
  en: What about market-linked plans?
say:
  ja: 市場連動型のプランも対象としている会社があります。全国共通の決まりは確認できておりませんので、ご契約内容の確認が必要です。
  en: Some suppliers do cover market-linked plans. We have not been able to confirm a national rule, so your contract needs to be checked.
sources:
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  市場連動型は？
  卸市場価格に連動するメニューへの適用について
  市場連動メニューにも支援適用へ
  market-linked plan eligible?
  Spot-price customers and the government discount
  市場連動 補助 出る？
  JEPX連動型メニューをご利用中のお客さまへの国の支援について
  30分ごとに値段が変わるやつで契約してるんだけど補助の仲間に入れてもらえてる？
  市場連働プランなんですが値引き対象でしょうか
  I'm on dynamic half-hourly pricing, does the relief reach me?
  市場連動型でも補助は入る？
  市場連動型のプランは対象外という噂を見ました
  市場連動のプランだと補助が付かないと聞いたそうです
  年金が少ないので、孫に勧められて市場連動型というのにしました。毎月値段が動くやつです。このプランでも引いてもらえるのかしら。
  蓄電池があるので市場連動型にしています。30分ごとに値段が変わるプランも値引きしてもらえるんでしょうか
  安さにつられて市場連動型というプランにしました。30分ごとに値段が変わるやつです。こういう変則的なプランでも支援は入るんですか。それとも従量電灯だけ？
  市場連動型なんだけど補助対象？
  市場連動 支援 扱い
  卸価格で単価が動くプランでも値引きされますか
  アプリで毎日値段を見て使うタイプの電気なんです。国の補助はこれにもつくんですか
  相場で変わる電気でも引いてくれるん
  市場連動メニューのお客様から対象かとのこと
  Q. 市場連動型プランは支援の対象ですか
  JEPXの価格で決まる契約 補助
  スポット価格連動の高圧契約はどうなりますか
  ダイナミックプライシングのプランも対象？
  しじょうれんどうでも ねびきある？
  市場連動は燃料費調整がないから引けないって聞いたんですけど
  電力市場の値段に合わせて変動する料金にも支援は入りますか
  変動型のプランだと補助はどうなるの
  市場価格調整のあるメニューの値引き
  寒波で市場連動の単価が跳ね上がって怖いです。せめて国の値引きは効きますよね
  取引所連動の契約は対象に含まれますか
  Is a wholesale-linked tariff covered?
  My price follows JEPX. Do I get the discount?
  variable spot plan subsidy
  30分ごとに単価が変わるプランです。寒波が怖いです。補助はありますか。
  市場連動は対象外と聞きました。本当ですか。
  JEPX連動のお客様から、値引きされるかとのことです。
  相場で値段変わるやつにしてるけど、引いてくれるん？
  先月市場価格型に入りました。燃料費調整がないので割引されないのではと不安
  会社の電気はスポット連動です。1月の予算に支援を見込めますか。
  夫が卸価格に連動するプランにしました。ニュースの補助は付く？
  アプリで単価を見て家事をする変動型です。国の値引きはどうなりますか。
  前に高騰で5万円請求されました。市場連動でも支援してもらえる？
  市場連動型も対象？
  ダイナミックプライシングの扱い
  卸市場連動プランの補助
  スポット価格の契約は
  単価変動型でも割引ある？
  しじょう連動でも安くなる？
  取引所価格のメニューへの適用
  Are market-linked plans covered?
  My rate follows the spot price. Do I get the subsidy?
