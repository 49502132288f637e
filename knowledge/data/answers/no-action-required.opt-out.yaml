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
