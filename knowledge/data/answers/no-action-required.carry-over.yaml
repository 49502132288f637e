format: 1
question:
  ja: 余った分は翌月に繰り越せますか
  en: Does unused discount carry over?
say:
  ja: いいえ。値引きはその月のご使用量で決まりますので、決まった枠や、翌月への繰り越しはありません。
  en: No. The discount follows each month's usage, so there is no allowance and nothing to carry over.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  使い切らなかった支援は翌月に繰り越せるのかとのこと
  値引きの権利を貯めておいて別の月に回せる？
  補助の余り 持ち越し 可否
  「今月あんまり使てへんから、補助は来月に取っといてくれる？」
  does unused subsidy roll over to next month
