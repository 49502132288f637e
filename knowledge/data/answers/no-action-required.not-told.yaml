format: 1
question:
  ja: なぜ知らせてくれなかったのですか
  en: Why did nobody tell me about it?
say:
  ja: ご案内が行き届かず、申し訳ありません。申請の要らない値引きですので、ご存じなかった場合も、対象の月は自動で値引きされます。
  en: I am sorry that the news did not reach you. It needs no application, so covered months are discounted even if you did not know.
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
  「申請しないともらえないなら、なんで誰も教えてくれなかったの！」
