format: 1
question:
  ja: お金やカード番号を渡してしまいました
  en: I have already paid or given my card details
say:
  ja: 詐欺のおそれがありますので、すぐにカード会社や金融機関に連絡し、警察にもご相談ください。相手からまた連絡があっても、応じないでください。
  en: It may be a scam, so please contact your bank or card company at once, and the police too. Do not respond if they contact you again.
traits:
  - warns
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
