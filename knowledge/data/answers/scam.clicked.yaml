format: 1
question:
  ja: メールのリンクを開いてしまいました
  en: I have already opened the link
say:
  ja: 詐欺のおそれがありますので、何も入力せずに画面を閉じてください。口座やカードの番号を入力した場合は、すぐに金融機関やカード会社と、警察にご相談ください。
  en: It may be a scam, so please close the page and enter nothing. If you entered bank or card details, contact your bank and the police at once.
traits:
  - warns
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  リンクを押してしまった
  政府支援の添付ファイルを開いたけど大丈夫かな
  料金のお支払いが確認できませんというメールのリンクを押してしまった
  今朝、「電気・ガス補助金の受け取り期限は本日です」というショートメールが来ました。寝ぼけてリンクを開いたらカード番号を入れる画面になり、そこで手が止まりました。ロゴは本物っぽいです。これは入力して大丈夫なものですか？
