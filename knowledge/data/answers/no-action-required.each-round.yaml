format: 1
question:
  ja: 今回あらためて申し込みが必要ですか
  en: Do I have to sign up again this time?
say:
  ja: いいえ。再開のたびのお申し込みや、更新の手続きはありません。対象の月になれば、自動で値引きされます。
  en: No. There is nothing to renew when the support restarts. Each covered month is discounted automatically.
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
  毎回届け出が必要？
  前回に続いて再度の登録は要りますか
  Must I register again for each round?
  再申請いりますか
  夏に一度適用されたら、冬は更新しなくても引き継がれる？
  Do we have to renew anything for winter?
  前回も何もしなかったけど今回も同じ？
  前回も値引きされていましたが、再開にあたって改めて届け出がいりますか？
  前回受けた人も改めて申請がいりますか
  夏に補助を受けたが冬はまた申し込み直すのかと聞かれています
  支援 毎月申請するのか
  補助の更新手続き ある？
  去年の冬は何もせずに引かれていたと思うのですが、一度終わって再開ということは、あらためて登録し直しでしょうか。夫の名義で、夫は今船に乗っていて連絡がつきません。
