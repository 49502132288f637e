format: 1
question:
  ja: 検針日が1日だと何月分が対象ですか
  en: Which months count if my meter is read on the 1st?
say:
  ja: 検針日が毎月1日の場合は、事業者によって対象の月が1か月ずれることがあります。ご契約の内容を確認してご案内します。
  en: For a meter read on the 1st, the months covered can shift by one, depending on the supplier. We will check your contract and let you know.
memo:
  ja: 1日検針の扱いは事業者ごとに異なります。自社の扱いを確認してください。
  en: Suppliers treat readings on the 1st differently. Check your own company's practice.
sources:
  - publisher: tokorozawa-mirai.co.jp
    title: 支援単価の案内
    url: https://tokorozawa-mirai.co.jp/?p=5821
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  1日検針の場合
  繰上検針だと何月分
  Meter is read on the 1st, which month is that?
  検針日が毎月1日のお客さまにおける対象月の取り扱い
  繰上検針の需要家における使用月と請求月の読み替え方
  毎月一日に検針される契約だと支援の月がずれるのかとのこと
  1日検針の客 補助の月の数え方
  繰上検針だと補助の月はどうなる
  「ついたち検針やと値引きがひと月ずれるてほんま？」
  Meter is read on the 1st. Which usage month does that count as for the discount?
  工場は毎月1日の0時に自動で計量されます。2月1日に締まったものは国の表の1月の列と2月の列、どちらを見るのでしょう
