format: 1
question:
  ja: 値引きは期間限定ですか
  en: Is the discount temporary?
say:
  ja: |
    はい。国がその都度、期間を区切って行っている値引きです。
    {end}
  en: |
    Yes. The government runs it for a set period each time.
    {end}
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  光熱費の補助は期間限定ですか
  Is the programme permanent or temporary?
  本事業は時限的な措置でしょうか
  ずっと続くわけじゃないの？
  国の値引きは期間限定ですか、恒久的なものですか
