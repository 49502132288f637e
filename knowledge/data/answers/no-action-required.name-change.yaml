format: 1
question:
  ja: 名義や契約を変えたら再申請が要りますか
  en: Must I reapply after a change of name or plan?
say:
  ja: いいえ。ご名義やご契約内容が変わっても、値引きのためのお手続きはありません。対象のご契約は、自動で値引きされます。
  en: No. A change of name or contract details needs no application for the discount. A contract that qualifies gets it automatically.
traits: [promises-discount, quotes-usage]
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
  名義変更 補助 再手続き
  契約者を妻にしたら申請し直し？
  Q. 契約名義を変更した場合、支援の手続きは必要ですか
  名前を息子に変えたんやけど、値引きの届けもいるんか
  改姓したが補助のほうにも連絡が要るかとのこと
  先月入籍して名字が変わりました。銀行やらカードやらは済ませたのですが、国の値引きも変更届がいりますか
  社名が変わったら支援の再登録は必要ですか
  めいぎを かえたら てつづき いる？
  世帯主が変わった場合の補助の届出
  プランを見直したら値引きの申し込みもやり直しになりますか
  支払い方法をカードに変えました。補助の手続きもし直すの
  父から契約を譲り受けます。支援は改めて申し込むんでしょうか
  名義人が変わると補助の登録が消えるのではと心配です
  契約容量を上げたあと再申請がいるか
  ルームメイトに名義を移すんですが値引きのために何か出します？
  旧姓のままの契約でも、補助のために直す必要ありますか
  事業承継で契約者が交代、値引きの書類は要るか
  I changed the name on the account. Reapply for the discount?
  We got married and my surname is new. Any subsidy paperwork?
  Does a new account holder need to register for it?
  結婚して名字が変わりました。補助の手続きもやり直しですか。
  名義変更後に再申請は要るかとのことです。
  名義を息子に変えたんじゃが、また申し込むんかの。
  契約者を変えると補助も届けが要ると聞きました。本当？
  離婚で契約を私の名前にしました。値引きの引き継ぎをしていなくて不安
  来月アンペアを上げます。そのとき支援の申請も出し直す？
  個人から法人名義に切り替えました。割引の再登録は？
  会社の社名が1月に変わります。補助のほうで必要な書類はある？
  父から店を継いで契約内容を変更しました。国の値引きに手続きは？
  名義変更後の再申請
  改姓したら補助の届出は
  契約者を変えたら申し込み直し？
  契約内容変更と支援の手続き
  名義を妻にしたら再登録？
  容量変更後の申請の要否
  代表者が変わった時の補助の手続き
  Do I reapply after a name change?
  We put the account in my name. Any subsidy form to redo?
