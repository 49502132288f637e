format: 1
question:
  ja: 不審な連絡はどこに相談すればよいですか
  en: Where do I report a suspected scam?
say:
  ja: お金や、口座、カードの番号を渡した場合は、すぐに警察と、金融機関やカード会社にご連絡ください。ご相談は、国の窓口 0120-013-305 が平日の9時から17時まで受け付けています。
  en: If you gave money or account or card numbers, contact the police and your bank or card company at once. The government's help line is 0120-013-305, weekdays 9 to 5.
traits: [quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  不審な勧誘を受けた際の通報先
  report an impostor
  被害に遭った場合は警察と消費者ホットラインのどちらに相談すべきですか
  詐欺 通報先
  どこに届ければいい？怪しい電話
  Q. 不審なメールや電話の相談窓口を教えてください
  だまされかけたんやけど、どこに言うたらええ
  偽メールを報告したいとのこと
  被害はなかったんですが、近所のお年寄りが引っかかるといけないので、どこかに知らせておきたいんです
  さぎの そうだん どこ
  警察に言ったほうがいいですか
  補助金詐欺の情報提供先
  消費生活センターに相談すべき？
  なりすましの件は国のどこへ連絡する
  フィッシングサイトを見つけた。通報したい
  悪質な勧誘を訴える窓口は
  詐欺かどうか相談できる電話番号
  不審者が回っていることを誰に伝えれば
  被害届はどこに出すの
  怪しい連絡があったとき案内する相談先
  110番するほどではないけど相談したい、補助の変な電話
  偽の事務局のことを本物の事務局に知らせたい
  詐欺電話の番号を控えました。どこに提供すれば
  どこさ通報せばいいんだ
  迷惑SMSの報告窓口はありますか
  親が狙われているようなので相談に乗ってくれる所を知りたい
  支援をかたる業者を取り締まってほしい。連絡先は
  詐欺の相談は何時まで受けてますか
  うその案内を受けた場合の届け先
  通報するならどちらへとのお尋ね
  不審な訪問の相談はどこが担当
  Where can I report a subsidy scam?
  Who should I tell about a phishing mail?
  Should I go to the police about the fake call?
  number for reporting fraud
  I want to flag a bogus website to the authorities
  補助をかたる電話を切りました。どこに通報すればいいですか。
  不審な連絡の相談先をお尋ねです。
  詐欺みたいなん、どこに言うたらええの。
  近所で怪しい勧誘が続いています。知らせる窓口は？
  母が狙われているようで、誰に相談したらいいかわからない
  被害はありませんが偽メールを報告したいです。宛先は？
  民生委員です。支援の詐欺の相談先を回覧に載せたい。
  警察か消費者センターか。値引きの不審電話はどちらへ？
  年末で詐欺が増えるとニュースに。あったときの連絡先を教えて。
  詐欺の通報先
  不審電話の相談窓口
  偽メールの報告はどこ
  怪しい業者を届け出たい
  被害相談の連絡先
  なりすましの情報提供先
  警察に言うべき？
  Where do I report a scam?
  I hung up on a fake subsidy call. Who should I notify?
  不審な電話・メールを受けた場合の相談先
  補助金詐欺 相談
  実害はないんですけど番号控えてあるんで、どこかに言うたら役に立ちますか
  詐欺メールの通報先
  怪しい電話があったことをどこかに知らせといたほうがええんかな
  補助金詐欺の情報提供はどこへ
  変な電話は切ったんですけど、どこかに届けといたほうがいい？
  不審なメールのことを警察に言うべきでしょうか
  被害はないけど通報だけしたい
  近所にも同じ怪しい電話がかかってるみたいで、どこへ連絡したら
  偽サイトを見つけたので報告先を教えて
  Where do I report a subsidy scam?
  だまされたかもしれないときの相談窓口
  だまされはせんかったけど、相手の電話番号をメモしてあるので届け出たいんです
  怪しいメールを保存してあります、どこに転送したら調べてもらえますか
  ほかのお年寄りが引っかかったらあかんから、どこかに言うときたいんやけど
  補助金をかたる男の名刺が手元にあるんですが、持っていくなら警察ですか
  うちは無事でしたが、こういう不審な電話の情報を受け付けてる所はある？
  詐欺っぽかったので断りました。一応どこかへ相談しておくべきでしょうか
