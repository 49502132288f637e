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
  中抜き疑惑
  ピンハネしてない？
  補助金で会社が儲けてるんでしょ
  Q. 補助金が事業者の利益になることはありませんか
  国からもろた金、おたくが抜いとるんやろ
  全額を客に還元していないのではとお疑いです
  電力会社が最高益だってニュースで見ました。私たちに来るはずの補助を取ってるんじゃないですか
  手数料を差し引いてから値引きしてるのでは
  ねこばば してない？
  会社の取り分があるんじゃないの
  補助金を横取りしてるだろ
  値引きしたふりして国からお金だけ受け取ってませんか
  結局得してるのはガス会社では
  一部は御社の収入になるんですか
  国のお金を着服していると言われた
  役員のボーナスに消えてるんじゃないのか、補助は
  上前はねとるんと違うか
  会社に渡したら途中で目減りしそうで信用できない
  もらった額より少なく値引きしてるんじゃないですか
  補助金太りしてるとネットに書いてあった
  事業者が水増し請求して儲ける余地はないの
  企業の懐を肥やしているだけではとのご意見
  うちらの補助をくすねてないでしょうね
  差額を会社がため込んでるって本当？
  利ざやを取っているのかと聞かれました
  Are you skimming the subsidy?
  Does the utility keep a cut?
  I bet the company profits from the government money
  Is part of it staying in your pocket?
  会社が補助を中抜きしてるのかと思うほど額が少ない
  国から出てるお金、全額こっちに回ってきてます？額が小さいんですけど
  is my supplier pocketing part of it? the credit looks short
