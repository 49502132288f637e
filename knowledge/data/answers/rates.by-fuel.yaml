format: 1
question:
  ja: 電気とガスではどちらの値引きが大きいですか
  en: Is the discount larger on gas or electricity?
say:
  ja: |
    電気とガスは単位が違うため、どちらが大きいかは、それぞれのご使用量で決まります。
    {saving}
  en: |
    Gas and electricity are measured in different units, so it depends on how much of each you use.
    {saving}
more:
  ja: "{rates}"
  en: "{rates}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  国の値引きが外れたら電気とガスどっちが響く
  電気と都市ガスで支援単価の水準が異なる理由を教えてください
  ガスの18円って電気よりずっと大きいけど単価の単位が違うの？
  「電気とガスやったら、どっちがようけまけてくれんねん」
  ガスの補助単価は電気より大きいの？
  ガスと電気ではどちらの補助が手厚いのかとお尋ねです
  電気の単価とガスの単価は同じ数字なのかとのことでした
  Caller wants to know which gets the bigger rate, gas or power
  電気とガス、家計への効き目が大きいのはどっちの補助？
