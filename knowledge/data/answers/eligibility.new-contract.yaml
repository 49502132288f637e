format: 1
question:
  ja: 新しく契約した場合も対象ですか
  en: Is a new contract covered?
say:
  ja: はい。ご契約の時期や長さは、条件に挙げられていません。支援の期間内にお使いの分は、対象となる見込みです。
  en: Yes. When a contract began is not among the conditions. What you use while the support runs should be covered.
memo:
  ja: 開始した月の扱いについて、全国共通の規定は確認できていません。
  en: No national rule was found for the month in which a contract starts.
traits: [promises-discount]
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: 秦野ガス
    title: 激変緩和対策事業の案内
    url: https://hadano-gas.co.jp/info/20221215-01.html
phrasings: |
  来月お店を開業します。ガス代の補助は使えますか
