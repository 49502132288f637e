format: 1
question:
  ja: 名義や契約を変えたら再申請が要りますか
  en: Must I reapply after a change of name or plan?
say:
  ja: いいえ。ご名義やご契約内容が変わっても、値引きのためのお手続きはありません。対象のご契約は、自動で値引きされます。
  en: No. A change of name or contract details needs no application for the discount. A contract that qualifies gets it automatically.
traits:
  - promises-discount
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  名義を変えたら補助の手続きもやり直しですか
  契約者が変わったら値引きの申請をし直す必要はある？
  名義変更をしましたが、国の補助は申請し直しが必要ですか
  親から契約を引き継いで名義が変わった。値引きの手続きは要る？
  契約者をご主人から奥様に変えた、値引きの届けも別に要るのかとのこと
  結婚で姓が変わったので支援の登録も直すのかと聞かれました
  プランを変えたあと国の値引きを登録し直す必要があるかとのこと
  お店の代表者が交代した、支援の再申請は必要かとのこと
  名義変更後 値引きの再申込 要る？
  離婚して契約を自分の名前にした。値引きは申し込み直し？
  料金メニュー変更済み。補助の再登録は必要か
  アンペアを変えたら支援の申請もやり直し？
  「プラン変えたさかい、値引きももっぺん申し込むんか？」
  個人事業から法人名義に変更。支援のほうで出す書類は？
  Account is moving into the wife's name. Any new paperwork for the discount?
  changed tariff last week, re-register for the subsidy?
