format: 1
question:
  ja: 会社が補助金を懐に入れていませんか
  en: Is the supplier pocketing the subsidy?
say:
  ja: いいえ。国から会社に支払われるのは、決められた単価で実際に値引きした分だけとされています。
  en: No. By the published accounts of the scheme, a supplier is repaid only for discounts that it really gave at the set rate.
more:
  ja: "{invite}"
  en: "{invite}"
sources:
  - publisher: joseikin-now.jp
    title: 支援事業の解説
    url: https://joseikin-now.jp/?p=75778
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  電力会社を儲けさせるための政策なんじゃないのと疑っています
  「補助金、会社がポッポに入れてるんとちゃうんか」
  お怒りの男性。「国の金でガス会社が儲けてるだけやろ」
  「中抜きしてるんじゃないでしょうね」と疑いの声
  補助金を会社が懐に入れているのではと疑っておられます
  国から受け取ったお金をピンハネしていないかとお怒りです
  He thinks we're pocketing the government's money
