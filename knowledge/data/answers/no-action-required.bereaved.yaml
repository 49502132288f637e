format: 1
question:
  ja: 契約者が亡くなった場合の手続きは
  en: The account holder has died. What must I do?
say:
  ja: お悔やみ申し上げます。値引きのためのお手続きはなく、ご名義も値引きの条件には挙げられていません。ご名義の変更は、別にご案内します。
  en: I am sorry for your loss. The discount needs no paperwork, and the name on the account is not among its conditions. We can help with the change of name separately.
memo:
  ja: 名義変更がまだであれば、契約の担当へ取り次いでください。
  en: If the name has not been changed yet, transfer to the contracts team.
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
  亡くなったお母様の名義のままだが補助のために何か手続きが必要かとのお尋ねです
  契約者死亡、相続人へ承継。補助の手続きも発生する？
  故人名義のまま 支援を受けるのに届出は
  「死んだお父ちゃんの名前のままやねんけど、補助の手続きせなあかん？」
  ご主人が先月他界。名義は変更済み。値引きを続けるための手続きは何かある？
  Holder has died and the son asks if he must re-file for the support
