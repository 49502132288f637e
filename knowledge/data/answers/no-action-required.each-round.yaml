format: 1
question:
  ja: 今回あらためて申し込みが必要ですか
  en: Do I have to sign up again this time?
say:
  ja: いいえ。再開のたびのお申し込みや、更新の手続きはありません。対象の月になれば、自動で値引きされます。
  en: No. There is nothing to renew when the support restarts. Each covered month is discounted automatically.
traits: [promises-discount, quotes-usage]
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
  再開時 再申込 要る？
  冬の分はまた手続きするの？
  毎年申し込むんですか
  Q. 前回の支援を受けた場合も、今回あらためて手続きが必要ですか
  夏は引かれてたけど、冬はもっぺん頼まなあかんの
  一度切れたら登録し直しかとのこと
  秋にいったん終わったでしょう。また始まるって聞いたんですけど、そのたびに申し込むんでしょうか
  更新は必要？
  期間が延びたら延長の届けを出すの
  新しい回が始まるたびにエントリー要りますか
  前の時は何もしなかった気がするけど、制度の名前が変わったから今度は申請がいるのかと思って
  こんかいも また もうしこむの
  継続の手続きってありますか
  年度が変わったら出し直しですか
  二回目以降は申請制になったりしますか
  去年受けた人は今年も手続きするんですか
  月ごとに申し込みが要るのかと聞かれました
  補助が復活するそうですが、再度の届出は要りますか
  夏の登録が冬まで有効か不安です。もう一回やるべき？
  次の支援のときも毎回手続きせんならんのかね
  Do I need to reapply now that it's restarting?
  Is there a renewal each season?
  I had it in summer. Must I sign up once more for winter?
