format: 1
question:
  ja: これから料金は上がりますか
  en: Will prices go up from here?
say:
  ja: 先の料金は、燃料の輸入価格や為替、国の支援の有無で変わるため、見通しはお答えできません。毎月の単価は、決まり次第のお知らせでご確認ください。
  en: I cannot forecast that, as it depends on import prices, the exchange rate and government support. Please check each month's prices when they are announced.
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
phrasings: |
  今後の料金 見通し
  これから電気代は上がりますか
  来月のガス代は高くなりますか
  この先もっと上がるんやろか
  今後値上げの予定はあるかとのこと
  年金だけなので先が心配で。来年はもっと高くなるんでしょうか
  これからあがる？
  Q. 今後の料金の見通しを教えてください
  電気代はいつ下がりますか
  高騰はいつまで続くの
  春になったら単価は安くなりますか
  来年度の予算を組むので料金の予測を知りたい
  円安が続いたらまだ上がりますか
  ガス料金は将来どうなる
  値段は元に戻るんでしょうか
  2027年の電気料金は上がる？下がる？
  そろそろ落ち着きますか、光熱費
  次の請求はもっと高くなるのかと聞かれました
  中東の件でこれからガスは値上がりする？
  燃料費調整は今後上がりそうですか
  いつになったら安うなるんかいのう
  半年後の電気代の予想
  まだ値上がりは続きますか
  先々の単価がどうなるか教えて
  来年の夏は電気代が高くなりそう？
  また値上げするつもりですか
  ピークはもう過ぎましたか、これからですか
  料金 先行き 問合せ
  この調子で上がり続けたらと思うと不安です
  Will electricity get more expensive next year?
  are prices going to come down
  What's the outlook for gas rates?
  any price rises planned
  should I expect higher bills in the coming months
  年明けから料金は上がるんでしょうか
  この先の光熱費の動きを知りたいそうです
  来年のガス料金の見通し
  今後値上げの予定は？
  2027年は高くなる？
  この先安くなることはある？
  料金はいつ下がるの
  来月はもっと上がりそう？
  高止まりはいつまで続く
  家を建てる予定でオール電化か迷っています。電気代はこれから先も上がっていくんでしょうか。
  原油がまた上がったとニュースで見ました。数か月後のガス代は高くなりますか。
  今後の料金の見通しを聞かれています。どう答えれば？
  これからまだ上がるんかいな。
  来年は大幅に値上がりすると週刊誌にありました。本当にそうなりますか。
  来春に定年です。この先光熱費がどこまで上がるのか不安で。
  これからねあがりする？
  来期の予算を作ります。電気の単価は何割くらい上がると見ておけばいいですか。
  Will prices go up next year?
  The yen keeps sliding and I'm on a fixed salary. Should I expect higher bills from here on?
