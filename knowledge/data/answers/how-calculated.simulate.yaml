format: 1
question:
  ja: うちの値引き額を計算してもらえますか
  en: Can you work out my discount?
say:
  ja: はい。何月分かと、検針票のご使用量を教えていただければ、この場で値引き額を計算します。
  en: Yes. Tell me the month and the usage on your meter slip, and I will work out the discount now.
traits:
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  値引き額 試算 可能？
  うちの場合の補助額を計算してください
  いくら引かれるか出してもらえますか
  シミュレーションはできますか
  うちのぶん、ちょっと勘定してくれへん
  自分の値引き額を計算してほしいとのこと
  計算は苦手なんです。検針票は手元にあるので、そちらで出してもらえませんか
  けいさんしてほしい
  使用量を言えば割引額を教えてもらえる？
  補助金の計算ツールはありますか
  Q. 値引き額を試算することはできますか
  見積もりをお願いしたい
  何を伝えれば計算してもらえますか
  代わりに計算してくれる？
  我が家の支援額を調べてもらいたいんですが
  試算に必要な情報は
  電卓がないのでそちらではじいてください
  いま紙を見てるんやけど、数字言うたら出してくれるか
  この電話で値引きの額を出せますか
  うちの店の分を試算してほしい
  値引きのシミュレーターある？
  お客様の分を計算したい。何を入力すればいい
  母の家の割引額を計算してもらえるでしょうか
  ざっとでいいのでうちの分を見積もって
  個別に金額を出してもらうことは可能ですか
  目が悪くて計算できんのです。読み上げたらやってもらえますか
  うちの補助、計算お願い
  試算希望のお客様です
  具体的にわが家の数字で計算してみてほしい
  Can you calculate mine for me?
  is there a calculator for the discount
  If I give you my usage can you tell me the amount?
  please estimate my subsidy
  what do you need from me to work it out
  わが家の値引きをそちらで計算できますか
  数字を伝えるので補助額をはじいてほしいそうです
  うちの値引き額を計算して
  補助のシミュレーションはできる？
  自分の割引額を試算したい
  使用量を言えば計算してくれますか
  支援額の計算ツールはある？
  代わりに計算お願いできますか
  我が家の補助を出してほしい
  ここで値引きを見積もれる？
  計算が苦手で電卓も見つかりません。検針票は手元にあるので、うちの値引きを出してもらえますか。
  平均ではなく自分の家の額が知りたいです。何を伝えれば計算してくれますか。
  ご自宅の値引き額を計算してほしいとのことです。ここでできますか。
  うちのぶん、ちょっと計算してくれへん？
  ここで聞けば補助額を試算してくれると娘に教わりました。お願いできますか。
  母の明細を預かってきたものの自分では出せなくて、計算を頼めたらと。
  しゅみれーしょんしたい
  会議まで時間がありません。数字を伝えるので店の支援額を弾いてもらえますか。
  Can you calculate my discount?
  I've got my slip in front of me and maths isn't my thing. Could you work out my subsidy?
