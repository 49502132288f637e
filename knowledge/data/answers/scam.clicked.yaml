format: 1
question:
  ja: メールのリンクを開いてしまいました
  en: I have already opened the link
say:
  ja: 詐欺のおそれがありますので、何も入力せずに画面を閉じてください。口座やカードの番号を入力した場合は、すぐに金融機関やカード会社と、警察にご相談ください。
  en: It may be a scam, so please close the page and enter nothing. If you entered bank or card details, contact your bank and the police at once.
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  リンクを押してしまった
  政府支援の添付ファイルを開いたけど大丈夫かな
  料金のお支払いが確認できませんというメールのリンクを押してしまった
  今朝、「電気・ガス補助金の受け取り期限は本日です」というショートメールが来ました。寝ぼけてリンクを開いたらカード番号を入れる画面になり、そこで手が止まりました。ロゴは本物っぽいです。これは入力して大丈夫なものですか？
  URL押しちゃった
  リンク 開封済 入力なし
  サイトを開いてしまいました
  Q. 不審なメールのリンクをクリックしてしまった場合はどうすればよいですか
  青いとこ触ってもうたら変な画面出てきたわ
  SMSのリンクをタップしてしまったとのこと
  補助金のお知らせだと思って押したら、名前を入れるページが出ました。まだ何も書いていませんが、もう手遅れでしょうか
  りんく おしてしまった
  QRコードを読み取ってしまった
  間違えて踏んじゃったんだけど平気？
  開いただけで被害はありますか
  添付のPDFを開けてしまいました
  受け取るボタンを押したところで怖くなった
  偽のページにアクセスしてしまった
  父が支援金メールのアドレスを開いたそうです
  いま申請画面みたいなのが開いています。どうすれば
  指が当たってリンク先に飛んでしまいました
  クリックしたけどすぐ閉じました
  未納メールのURLを開いてしまって不安
  広告をタップしたら補助の入力フォームが出た
  ウイルスが心配です、値引きのメールを押したので
  押してまったがや、補助のメール
  ログイン画面まで進んでしまったが入力はしていない
  子どもが勝手にSMSのリンクを開きました
  リンク先を見てしまった後の対応
  うっかり開いたら警告音が鳴っています
  ショートメールをぽちっとしてしまって
  I clicked the link but typed nothing
  Accidentally tapped the URL in the subsidy text
  I opened the page, am I in trouble?
  scanned the QR code before thinking
  The fake site is open on my phone right now
  補助金のメールのリンクを押してしまいました。入力はまだです。大丈夫？
  SMSのURLを開いてしまったとのことです。
  うっかり青いとこ押してもうた。どないしよ。
  母が支援のメールからサイトを開いたそうです。何をすれば？
  通勤中につい値引きのリンクをタップしてしまって不安
  ニュースで見た補助かと思いアクセスしたら、入力画面が出ました。
  子どもが私のスマホで電気代支援のURLを触りました。
  昨夜メールのボタンをクリックしました。今朝になって偽物かもと。
  会社のパソコンで補助の案内ページに飛んでしまいました。
  リンクを開いてしまった
  URLをクリックした
  偽サイトにアクセスしたかも
  タップしちゃった
  フィッシングを踏んだ
  メールのボタンを押した後の対処
  怪しいページを開きました
  I clicked the link.
  I opened the URL in a subsidy text before thinking. What should I do?
  寝ぼけて、電気代の支援のメールの青い字を押してしまったんです。変な画面が出ましたがどうすれば？
  指が当たって補助金のメールのページが開いてしもたんです、すぐ消したけどウイルスとか
  本物やと思って開いたら住所入れる画面になって、そこで怖くなってやめたんですけど
  リンク踏んだだけでも危ない？
  URLを押してしまった
  寝ぼけてメールのボタン触ってしもて、変な画面が出たけど何も打ってないです
  I tapped the link, what now?
  サイトを開いたらログイン画面が出たので閉じました。大丈夫？
  おばあちゃんが支援金のメールのリンクを押したみたいで
