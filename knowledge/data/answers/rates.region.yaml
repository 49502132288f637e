format: 1
question:
  ja: 単価は全国どこでも同じですか
  en: Is the rate the same all over Japan?
say:
  ja: はい。国の値引きの単価は、お住まいの地域にかかわらず全国一律です。
  en: Yes. The government's rate is the same wherever in Japan you live.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  単価は全国同じ？
  Is the unit discount uniform across regions?
  「東京のほうがようけ引いてもろてるんとちゃうの、単価は一緒？」
  支援単価は全国一律という案内で大丈夫？
  離島でも同じ単価ですか
  沖縄でも国の単価は本土と同じかとの確認です
  Is the rate identical in every prefecture?
