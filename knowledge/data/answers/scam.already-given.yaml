format: 1
question:
  ja: お金やカード番号を渡してしまいました
  en: I have already paid or given my card details
say:
  ja: 詐欺のおそれがありますので、すぐにカード会社や金融機関に連絡し、警察にもご相談ください。相手からまた連絡があっても、応じないでください。
  en: It may be a scam, so please contact your bank or card company at once, and the police too. Do not respond if they contact you again.
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  カード番号を入力したあとで偽物かもと気づきました
  詐欺疑い 口座情報伝達済 対応は
  補助の保証金を振り込んでしまった
  補助金の確認と言って遠隔操作アプリを入れさせられた
  I clicked the link and entered my card number
  口座を教えてしまった
  偽の申請フォームにパスワードを入力した場合の対応について
  一人暮らしの父が、ガスの値引きの登録料だと言われて3万円渡したらしい
  届いた認証コードを読み上げれば値引きされると言われ、つい教えちゃいました
  I think I've been conned over the subsidy
  I gave my PIN to someone claiming to be from the energy agency, what now?
  還付があるってメールのリンク踏んでカード番号入れちゃった
  メールのリンク開いてカード番号入れちゃいました、電気ガス支援金の申請ってやつ。やばいですか
  振り込んでしまった
  カード情報 入力済 どうする
  Q. 偽の手続きで金銭を支払ってしまった場合の対処を教えてください
  補助の手数料や言われて、もう払てしもたわ
  暗証番号を伝えてしまったとのこと
  支援金がもらえるというので、言われるまま口座番号と暗証番号を話してしまいました。あとで娘に叱られて。どうしたらいいですか
  おかね はらっちゃった
  キャッシュカードを渡してしまいました
  電子マネーの番号を送ってしまった
  ATMで操作したら残高が減っていました
  未納のSMSを信じてクレジットで払っちゃった
  ネット銀行のパスワードを入れてしまいました
  セキュリティコードまで打ち込んだ後で気づいた
  母が代行料を現金で手渡したそうです
  補助の登録のあとカードに知らない請求が出ています
  だまし取られたお金はどうすれば
  通帳ば預けてしもうた
  ワンタイムパスワードを教えた後です
  値引きのためと言われ銀行口座を答えてしまった
  I already sent them the money
  I typed my credit card into the fake subsidy site
  Gave my bank account number to the caller, help
  paid the so-called fee yesterday, what now
