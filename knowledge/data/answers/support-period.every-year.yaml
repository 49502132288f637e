format: 1
question:
  ja: 値引きは毎年必ずありますか
  en: Is there a discount every year?
say:
  ja: いいえ。毎年と決まった制度ではなく、国がその都度、実施するかどうかと期間を決めています。
  en: No. It is not a standing yearly scheme. The government decides each time whether to run it, and for how long.
more:
  ja: "{history}"
  en: "{history}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  恒久化される？
  ずっと続くんですか
  恒久化される予定はないんですか
  「あれは毎年やってくれるもんなん？」
  毎年決まった時期にあるものなのかとのお問い合わせ
  この先ずっと続く制度なのかとおっしゃってます
  冬になったら必ずあると思っていいのかと言われました
  Does this happen every winter or is it a one-off?
