format: 1
question:
  ja: お店や会社ではいくら変わりますか
  en: How much is it worth to a shop or firm?
say:
  ja: お店や会社の値引き額も、単価にご使用量を掛けた額で、業種ごとの目安はありません。月のご使用量と、電気は低圧か高圧かを教えていただければ計算します。
  en: For a business too, it is the rate times the usage, and I have no guide by trade. Tell me a month's usage, and whether the power is low or high voltage, and I will work it out.
more:
  ja: "{rates}"
  en: "{rates}"
traits:
  - promises-discount
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  高圧契約で補助がなくなった場合のコスト増
  店のガス代が支援なしでどこまで膨らむか読めません
  本措置の終了が法人のお客さまの電力コストに及ぼす影響
  町工場に試練 高圧向け補助の終了で月10万円増
  支援策の失効による飲食店の収支への影響
  うちの介護施設、補助がなくなった場合の持ち出しを理事会で聞かれそうで
  We run a small cafe and need to plan for higher costs when relief is cut
  Our company's exposure once the high-voltage discount is removed
  小さなパン屋をやっています。オーブンを一日中使うので、国の支援がなくなった後のコスト増がどの程度か見当をつけておきたいです。
  店の電気代、支援が切れたらどれだけ増えるか見込んでおきたい
