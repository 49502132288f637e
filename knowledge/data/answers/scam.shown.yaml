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
traits: [warns, quotes-usage]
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
  検針票 見せた後の対応
  明細を見せちゃいました
  Q. 訪問者に検針票を見せてしまいました。問題はありますか
  来た兄ちゃんにガスの紙見せてしもたわ
  請求書をスマホで撮影されたとのこと
  昨日、値引きの確認だという人に電気の明細を渡してしまいました。番号を控えていったんですが、勝手に契約を変えられたりしませんか
  けんしんひょう みせてしまった
  お客さま番号をメモされました
  マイページの画面を営業の人に見せた
  検針票を持って行かれました
  玄関先で領収書を見せたあと不安になった
  母が業者に料金のお知らせを見せたそうです
  見せるだけならと思って出してしまった
  訪問の人に使用量の紙をコピーされた
  供給地点番号のところを写真に撮られた
  明細を見られただけで切り替えられることはありますか
  補助の調査員に請求書を提示してしまいました
  紙っこ見せでしまったども大丈夫だべか
  断りきれず検針票を出しました。もう帰りましたが
  タブレットで明細を読み取られた
  夫が留守中の訪問者に伝票を見せていた
  電気とガス両方の請求書を見せた後です
  おたくの人だと思って検針票を渡したら違ったみたい
  見せてしまった以上どうしたらいいかとのご相談
  セールスに契約内容の書類を見せちゃった
  家に上げて明細まで見せてしまいました
  I showed my bill to a man at the door
  A visitor photographed my meter slip
  I let a salesman copy my customer number off the bill
  already handed over my statement to a doorstep caller
  補助の確認と言われ、玄関で検針票を見せてしまいました。大丈夫？
  訪問者に明細の写真を撮られたとのことです。
  来た人に電気の紙見せてもうたわ。
  母が業者に請求書を渡したそうです。何かされますか。
  検針票を見せた後で、勝手に契約を変えられないか不安
  引っ越し直後で管理会社の人と思い、明細を出してしまいました。
  昨日来た男性にお客様番号を控えられました。どうすれば？
  寒いので中に入れ、検診票と通帳を見せました。
  店に来た営業に値引きの確認だと伝票をコピーされました。
  検針票を見せてしまった
  明細を撮影された
  訪問員に請求書を見られた
  供給地点番号をメモされた
  業者に使用量のお知らせを渡した
  玄関で明細を見せた後の対処
  けんしん票を見せちゃった
  I showed my bill to a doorstep caller.
  A salesman photographed my meter slip. What should I do?
