format: 1
question:
  ja: 使い方によって単価はどう変わりますか
  en: How does the rate vary with the way I use it?
say:
  ja: 値引きの単価は、ご使用量や時間帯、家庭用か業務用かでは変わりません。同じ月なら、電気の低圧、電気の高圧、都市ガスのそれぞれで一律です。
  en: The rate does not change with how much you use, the time of day, or home or business use. Each month has one rate each for low voltage, high voltage and city gas.
more:
  ja: "{rates}"
  en: "{rates}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  ガスの値引き単価は家庭と企業で同一ですか
  使用量の多寡により値引き単価は変動しますか
  従量電灯と低圧電力で国の値引き単価は共通ですか
  たくさん使うと途中から補助の単価が落ちたりします？
  昼と夜とで国が出す単価に差はないですよね
  業務用のガスだと立米あたりの補助は少なめになるんですか
  Does the rate taper as usage rises?
  業務用の都市ガスも単価は家庭と同額？
