format: 1
question:
  ja: 補助金のメールやSMSが届きました
  en: I got an email or text about the subsidy
say:
  ja: 詐欺のおそれがありますので、リンクは開かず、返信や入力もしないでください。この値引きに、メールやサイトでの手続きはありません。
  en: It may be a scam, so please do not open the link, reply or enter anything. This discount needs nothing done by message or on a website.
easy: |
  うその メールかも しれません。リンクを 開かないで ください。返事も しないで ください。この 割引に、メールでの 申し込みは ありません。
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  うさんくさいメールの来たばってん開けてよかと
  怪しいメール
  このSMS本物？
  フィッシング
  偽サイト
  へんなめーるがとどいた
  資源エネルギー庁を名乗るメールは正規のものですか
  支援事業をかたるショートメッセージについて
  「支援金を受け取れます」偽メールに警戒
  巧妙化する光熱費支援の偽通知、見破り方
  本日中に登録しないと支援が失効するというメールが来て不安
  LINEで補助の受取URLが送られてきて気味が悪い
  ポストに支援金申請のQRコード付きの妙なチラシが入ってた
  入電 支援金SMS 真偽確認
  東電を名乗る返金メール、信用していい？
  SNS広告の「ガス代支援を今すぐ受取」は罠？
  phishing email about the subsidy
  Got a text asking for my bank details
  fake METI message
  Is this utility refund SMS legit?
  補助金のメールが来た
  変なSMSが届いた
  迷惑メール 電気代支援
  偽の申請サイト
  このURLは安全？
  【注意喚起】本事業を装った不審なメール・SMSについて
  2026年も急増、光熱費支援をかたるスミッシング
  政府ロゴを無断使用した模倣サイトにご注意ください
  差出人が経済産業省と表示されるメールの真偽の見分け方
  PayPayで支援金を受け取れるってDMが来たけど、押したらやばいやつ？
  でんきだいのかんぷのめーる、にせもの？
  フィッシイングかな、支援金の受取期限がどうのってメール
  日本語がどこかおかしい値引きのお知らせが届いて、送信元も見慣れないアドレスなんです
  総理が動画で電気代の返金登録を勧めてる広告、あれフェイクですよね
  Is this email real?
  weird text about an energy rebate
  The message says my relief expires tonight unless I log in, genuine?
  Warning: bogus websites imitate the bill relief programme
  Got a QR code leaflet promising 7,000 yen, can I trust it?
  How do I spot a spoofed subsidy notice?
  このメール開いても平気？
  I got an email asking for my bank details to release my energy subsidy. Legit?
  「電気料金の補助金を受け取るにはこちら」というSMSが届きました。本物ですか？
  「支援金が未受領です」偽メール急増　見分け方は
  「電気代補助金の受取手続きはこちら」というSMSが来ました。開いて大丈夫？
  Got an email asking for my card details to release my energy subsidy. Legit?
  EVの充電待ち中にメールを見たら「【重要】電気料金補助の申請期限は本日まで」と届いてました。ロゴは東電っぽいけどアドレスが変です。フィッシングですか？
  通販で炊飯器を買った直後にSMSが来ました。電気ガス支援金7,000円を受け取るにはカード番号を入力とのことです。入れて大丈夫なやつ？
  I just moved and have been getting lots of delivery texts. One says I can claim an energy subsidy refund by entering my bank login. Is it legit?
  I got an email saying my energy subsidy refund and a petrol voucher are waiting if I enter my bank login. Is it legit?
  Got a text claiming to be from TEPCO saying my energy relief refund is on hold until I confirm my bank login. I'm new here and honestly can't tell what's normal. Is it legit?
  経産省ってとこから補助金7000円うけとれますてメールきた　ほんもの？
  本日中に口座を登録しないと支援が失効しますってLINE、無視でいいよね
  got a text asking for my bank details to refund my electricity subsidy. legit?
  補助金受け取りはこちらってSMS来たけど本物？
  補助金SMS 真偽
  受取手続きのメール 本物？
  Q. 支援金の申請を促すメールが届きました。どうすればよいですか
  スマホに補助がどうのて来てるんやけど、この青い字押してええの
  エネ庁名義のメールにURLがあるとのこと。まだ開いていない
  寝る前にスマホを見たら、電気代の支援を受け取れますというお知らせが。押す前に聞いておこうと思って
  ほじょきんの めーる ひらいていい？
  インスタの広告から補助の登録ページに誘導される
  二次元コードを読めば値引きされるというメッセージ
  返信で口座を知らせてくださいというメールが来ています
  An email says click here for my energy rebate. Safe?
  Haven't opened it yet, but a text offers the subsidy through a link
  電気代の補助はこちらから、とSMSが来ました。押していいですか。
  支援金の申請メールが届いたとのことです。
  携帯に補助金受け取れいうメール来たんやけど。
  母のLINEにガス代支援のURLが。本物でしょうか。
  24時間以内に登録しないと値引き無効というメールが来て焦る
  ニュースを見た直後に経産省名のメールが。まだ開いてません。
  東電のロゴ入りで補助の口座登録を求めるメールです。信じていい？
  先月越してから支援のショートメールが何通も来ます。
  1月の割引の確認にQRを読めとメッセージがありました。
  SMSで申請案内が届いた
  このURLは本物？補助の
  支援金のショートメール
  値引きのリンク付き通知
  補助の受取メールは詐欺？
  メールで登録を求められた
  I got a text about the subsidy.
  An email says claim my bill relief via a link. Is it safe?
  通勤中に、光熱費の支援を受け取るにはこちらというショートメールが来ました。押していいんでしょうか。
  スマホに国の名前で、今日中に手続きせんと安ならんて青い字が届いたんや。これ開いてええんか？
  母の携帯に、電気代の還付のご案内というメールが入ってました。中のアドレスから入力するものですか。
  けいたいに、でんきだいのおしらせというのがきて、ここをおせとかいてあります。おしていいの？
  I got a text at 3am with a link to claim my energy support. Should I tap it and fill it in?
  マイ大阪ガスそっくりのメールで補助金の受取手続きをしろと
  「支援金の受給期限が迫っています」という件名のメールが来た
  受信箱に光熱費補助の最終案内というのが入ってます
  ヤフーメールに電気代還付のお知らせが届いたんですが
  【重要】ガス補助金のお手続き、というメッセージは本物？
  ドコモのメールに補助金が失効しますと来てるんやけど
  値引きの最終確認ですというSMSにURLが付いてる
  Email titled "final notice: energy subsidy" just arrived
  電気 補助金 SMS 詐欺
  おたくのマークが付いたメールで値引きの受け取りに本人確認が必要やて、これおたくが出してるの
  gmailに「電気ガス補助金 最終通知」というのが
  値引き申請のSMSは本物？
  スマホに電気代支援の受け取りはこちらいうのが来てて、青い字を押したらええんですか
  I got a text with a link to claim my energy rebate
  LINEで補助金の登録案内が届いた
  QRコード付きの補助金案内メールが来た
  経済産業省からメールが届いたけど開いていい？
  ショートメールで未受領の支援金がありますって
  An email from METI says I must confirm my details for the subsidy
  大阪ガスのロゴ入りで、補助を受け取るにはログインしてくださいってメールが来たんですが本物？
  値引きの適用には情報の更新が必要ですと携帯に来てるんやけど、押してええもんかな
  それらしい差出人から支援金の本人認証のメールがあって、日本語がちょっと変なんです
  母のスマホに国の値引きの受付いうメッセージが入ってて、まだ触ってません
  二十四時間以内に確認しないと補助が無効になるとメールに書いてあって焦ってます
  お客さま番号を入れたら値引きされますというメール、信用していいんでしょうか
  補助金のSMS来たけど詐欺？
  SMS 補助金受取 URL 本物？
  I got a text saying I'm owed an energy support refund and need to confirm my bank details within 24 hours. It has a METI logo and looks pretty official. Should I fill it in?
  電気ガス支援の還付金がありますってSMSきた、あやしすぎ
