format: 1
question:
  ja: お金やカード番号を渡してしまいました
  en: I have already paid or given my card details
say:
  ja: 詐欺のおそれがありますので、また連絡があっても応じず、警察か国の窓口 0120-013-305 にご相談ください。お金や、口座、カードの番号を渡した場合は、すぐ金融機関やカード会社にご連絡ください。
  en: This may be a scam, so ignore any further contact and talk to the police or the government's helpline, 0120-013-305. If you gave money or account or card numbers, call your bank or card company at once.
traits: [warns, quotes-usage]
replaces:
  - scam.details-given
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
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
  事務局を装う者に情報を伝えてしまった場合の対処
  補助金のためと言われ生年月日と家族構成を答えてしまいました
  子どもを寝かしつけてたら自動音声の電話で「政府の支援が停止されます、1を押してください」と。寝ぼけて押して名前を言ってしまいました。どうしたらいいですか。
  住所を教えてしまった
  個人情報 伝達済
  生年月日を答えちゃいました
  Q. 不審な電話に氏名や住所を伝えてしまいました。どうすればよいですか
  名前と歳、言うてしもたんやけど大丈夫やろか
  一人暮らしだと話してしまったとのこと
  補助の確認ですと言われて、家族の人数や昼間いるかどうかまでぺらぺら話してしまいました。お金のことは言っていません
  なまえを おしえてしまった
  電話番号とメールアドレスを入力してしまった
  お客さま番号を電話で伝えてしまいました
  マイナンバーを言ってしまった
  アンケートに答えてしまって後から不安に
  母が電話で住所と年金のことを喋ったそうです
  口座は言ってないけど名前と誕生日は教えた
  勤務先を聞かれて答えてしまいました
  供給地点番号を読み上げてしまった
  うっかり家族構成を伝えたが悪用されませんか
  支援の登録だと思って氏名を書いて送ってしまった
  住所ば教えてしもうたと
  契約している電力会社と名義を答えてしまったとのこと
  自動音声のあと出てきた人に個人情報を話しました
  免許証の写真を送ってしまいました
  偽サイトに名前と住所だけ入れてしまった
  留守にする時間帯を言ってしまい怖いです
  相手に聞かれるまま年齢と連絡先を教えた。今からできることは
  値引きの電話で本人確認に応じてしまった
  つい郵便番号と番地まで言っちゃった
  個人情報を渡したあとの対処
  I told them my name and address
  I gave the caller my date of birth, is that bad?
  Already answered questions about who lives here
  shared my phone number and email with a fake subsidy office
  My mother gave out her personal details but no bank info
  補助の手続きと言われてカード番号を教えてしまいました。どうしよう。
  すでに3万円振り込んでしまったとのことです。
  金払ろてもうた。だまされたんやろか。
  母が支援金の件でキャッシュカードを渡したそうです。何をすれば？
  寝ぼけてクレカ情報を送ってしまい、不正利用が怖い
  値引きの登録料だと言われ電子マネーを買って番号を伝えました。
  昨日の電話で口座と暗証番号を言いました。夫にはまだ話せていません。
  父がATMで送金した後でした。電気代の還付と言われたそうです。
  年末で慌てていて、来た人に現金を払ってしまいました。
  お金を振り込んでしまった
  カード番号を伝えた
  暗証番号を教えちゃった
  詐欺に払ってしまいました
  通帳を渡した
  送金後の対処
  口座情報を教えた後どうする
  I gave them my card number.
  I already paid the caller 20,000 yen. What now?
  補助の確認と言われ、名前と住所を答えてしまいました。大丈夫？
  電話で生年月日を伝えてしまったとのことです。
  一人暮らしやて言うてもうた。住所も。
  母が支援の電話に家族構成を話したそうです。お金は払ってません。
  氏名と電話番号を教えた後で、悪用されないか怖くなった
  夕飯の支度中でつい年齢と番地を言いました。どうすれば？
  値引きのアンケートだと言われ、個人情報を答えました。
  昨日の電話に勤め先と名前を伝えました。口座は言ってません。
  先月越した新住所を補助の係という人に教えてしまいました。
  名前を言っちゃった
  個人情報を伝えた後の対応
  生年月日を答えました
  家族の人数を話してしまった
  連絡先を知られた
  氏名を不審な相手に伝えた
  I gave them my name and address.
  I told a caller my birth date, but no bank details. Am I at risk?
  安くなると言われて、つい電話でカードの番号を読み上げてしまいました。どうしたらいいでしょう。
