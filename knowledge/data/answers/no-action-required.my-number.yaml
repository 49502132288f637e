format: 1
question:
  ja: マイナンバーカードは必要ですか
  en: Do I need a My Number card?
say:
  ja: いいえ。マイナンバーもカードも必要ありません。お手続きなしで、対象の月の料金から値引きされます。
  en: No. Neither your My Number nor the card is needed. It comes off covered bills with no application.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  マイナンバーカードは要る？
  Do I need My Number to receive it?
  マイナポータルでの登録は必要？国の値引きの受け方
  マイナンバーは必要ですか
  マイナンバーカードがないと受け取れないって聞いたんですけど
  マイナンバーカードがないともらえないと近所の方に言われたのですが、登録がいるんですか
  補助を受けるのにマイナンバーの提出は要るのかと聞かれました
  マイナンバーカードをなくして再発行中です。届くまで1ヶ月かかるそうです。光熱費の支援の申し込みに間に合わなくなりますか？
