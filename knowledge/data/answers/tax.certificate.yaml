format: 1
question:
  ja: 値引き額の証明書は出せますか
  en: Can I get a certificate of the discount?
say:
  ja: 値引き額の証明書についての決まりは、確認できておりません。発行できるかどうか、請求の担当に確認してご案内します。
  en: We have found no rule on a certificate of the discount. I will ask our billing team whether one can be issued.
more:
  ja: "{invite}"
  en: "{invite}"
replaces:
  - how-to-check.certificate
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  値引き額の証明書は出せますか
  Can I get a certificate of the discount?
