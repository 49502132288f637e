format: 1
question:
  ja: 訪問者に検針票を見せてしまいました
  en: I have already shown a visitor my bill
say:
  ja: 詐欺のおそれがありますので、また訪問や連絡があっても応じないでください。ご契約が変更されていないか、ご契約先での確認をおすすめします。通帳も見せた場合は、金融機関にもご連絡ください。
  en: It may be a scam, so please do not respond if they come back. Have your supplier check that your contract has not been changed. If they saw your bank book, tell your bank too.
memo:
  ja: 自社のお客さまなら、切り替えの申し込みが入っていないかを確認してください。
  en: For our own customer, check that no switch has been requested.
traits:
  - warns
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  訪問してきた業者に検針票を見せてしまった
  訪問の人に検針票の写真を撮られました。大丈夫でしょうか
  補助金の確認だと言って訪ねてきた人に検針票を見せてしまいました
  引っ越した翌日に作業服の人が来て、国の値引きに必要だから検針票を見せてと言われました。見せちゃったんですが怪しいですか？
  もしもし、給湯器の無料点検ですって来た人が、国のガス代値引きに必要だから検針票と通帳を見せてって。見せちゃったんだけど大丈夫かしら
  さっき作業着の男の人が来て、国の値引きが適用されているか確認するので検針票を見せてくださいと言われました。子供が泣いていて焦って見せてしまい、写真も撮られました。今になって怖くなっています。
