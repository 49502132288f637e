format: 1
question:
  ja: 値引きを辞退できますか
  en: Can I turn the discount down?
say:
  ja: 値引きは自動で適用されるもので、辞退する方法は確認できておりません。ご希望でしたら、担当に確認してご案内します。
  en: The discount is automatic, and we know of no way to decline it. If you wish, I will check and get back to you.
memo:
  ja: 辞退についての規定は見つかっていません。請求の担当か、国の窓口 0120-013-305 に確認してください。
  en: No rule on declining was found. Ask the billing team or the government's line, 0120-013-305.
traits: [quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  辞退したい
  本事業による割引を希望しない場合の届出
  国のお世話になりたくないので値引きを断りたいです
  辞退希望の客 対応
  オプトアウトはできる？
  補助を受け取らないという選択肢はあるの
  can I opt out
  cust wishes to decline the support
  支援を断れる？
  本支援の受給を辞退する際の所定の様式はありますか
  税金で安くしてもらうのは主義に反するので、うちは外してください
  うちゃ要らんき、断るにはどうしたらえいが
  I don't want government help, how do I turn it down?
  国の施しは受けたくないので辞退したいのですが
  補助はいらないので辞退したいのですが可能ですか
  国の補助は要らないので辞退したいとのお申し出です
  値引き不要と言われた
  辞退の手続き
  補助を止めてもらえますか
  Q. 支援の適用を希望しない場合はどうすればよいですか
  わしは困っとらんから、その分ほかの人に回したって
  定価で請求してほしいとのお申し出
  税金の無駄づかいに加担したくないんです。うちだけ値引きなしにはできませんか
  受け取り拒否は可能？
  ねびき いらない
  適用を外すことはできますか
  会社の方針で公的な補助は受けないことになっています。除外してもらえますか
  頼んでもないのに勝手に引かないでほしい
  値引き分を国に返上したい
  補助なしの料金を選べますか
  お気持ちはありがたいが遠慮したいそうです
  割引を解除する方法
  強制なんですか、断れないの
  Can I refuse the subsidy?
  I'd rather pay full price. Can you take me off it?
  How do we waive the discount?
  税金で安くしてもらうのは嫌です。補助を断れますか。
  値引きを辞退したいとのことです。どう案内すれば？
  国の世話にはならん。割引いらんから外してくれ。
  うちは困っていません。必要な人に回したいので受け取らない方法は？
  希望すれば辞退できると聞きました。本当ですか。
  頼んでもいないのに勝手に引かれるのは気持ちが悪い。止めたい
  会社の方針で公的支援を受けられません。適用を外せますか。
  父が定価で払うと言って聞きません。1月から値引きなしにできる？
  政策に反対なので拒否したいです。手続きはありますか。
  辞退できる？
  補助を受けたくない
  値引きの拒否
  割引を止めてほしい
  支援は不要です
  適用解除の方法
  オプトアウトしたい
  Can I opt out?
  I don't want government money. How do I refuse it?
  値引きの辞退を希望する場合
  うちは困ってないので、その分をもっと大変な方に回してほしいんです。国のあれ、お断りできますか。
  お上の施しは受けん主義なんや。勝手にまけられるんは気分悪いから、うちだけ外してくれ。
  立場上、公のお金を受けるのは控えたいんです。あの安くなるのを止めてもらう方法はありますか。
  わたしはけっこうですので、いままでどおりのねだんで、はらわせてもらえませんか。
  I disagree with handouts on principle. Can I turn this down and just pay the full price?
  自分の払いは自分でする、が亡き父の教えでして。国にまけてもらうのを遠慮することはできますか。
