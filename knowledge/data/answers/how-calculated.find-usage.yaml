format: 1
question:
  ja: 使用量はどこを見れば分かりますか
  en: Where do I find my usage?
say:
  ja: 検針票やウェブ明細の、ご使用量という欄に載っています。ガスは立方メートル、電気はキロワットアワーの数字で、メーターの今回と前回の指示数の差です。
  en: Look for ご使用量 on your meter slip or online statement. It is in cubic metres for gas and kilowatt-hours for electricity, and is this meter reading less the last one.
forFuel:
  gas:
    say:
      ja: 検針票やウェブ明細の、ご使用量という欄に載っています。単位は立方メートルで、メーターの今回と前回の指示数の差です。
      en: Look for ご使用量 on your meter slip or online statement. It is in cubic metres, and is this meter reading less the last one.
  electricity:
    say:
      ja: 検針票やウェブ明細の、ご使用量という欄に載っています。単位はキロワットアワーで、メーターの今回と前回の指示数の差です。
      en: Look for ご使用量 on your meter slip or online statement. It is in kilowatt-hours, and is this meter reading less the last one.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  使用量 どこ 記載
  自分の使用量が分かりません
  何立米使ったかはどこに書いてありますか
  kWhの数字は明細のどこ
  使った量ってどこ見たらええの
  使用量を聞いたら分からないと言われました。どこを見てもらえば
  計算するのに使用量が要ると言われたけど、紙のどの数字のことかしら
  しようりょうはどこにかいてある
  検針票のどれが使用量ですか
  今回指示数と使用量、どっちを言えばいいの
  Q. 毎月のご使用量はどこで確認できますか
  マイページで使用量を見るには
  金額しか分からないんですが、使った量はどうやって調べますか
  使用料（量）の確認方法
  メーターの数字から使った量を出すには
  先月どれだけ電気を使ったか知る方法
  ご使用量の欄が見つかりません
  数字がいっぱいあってどれが使った分か分からんのよ
  紙の検針票がないと使用量はどこで分かる？
  ガスの使用量の調べ方
  電気の使用電力量はどの欄
  アプリで何キロワット使ったか見たい
  指針と使用量の違いは
  使用量の見方を案内したい
  母に電話で検針票を読んでもらうんですが、使った量はどのへんに書いてあると言えばいいですか
  請求書に使用量は載っていますか
  うちが月に何リューベ使ってるかってどこで見るの
  消費量の確認場所
  使った電気の量を確かめたいとのこと
  Where can I find how many kWh I used?
  which number on the slip is my usage
  I don't know my consumption, where is it printed?
  how do I check my gas usage
  What's the Japanese label for usage on the bill?
  今月の使用量はどこに出ていますか
  使った量を調べたいけど見る場所が分からないそうです
  She wants her exact discount for August but has no slip with her
  He doesn't know his kWh and wants the exact discount on the July bill
  使用量はどこに書いてある？
  検針票のどの数字が使った量
  ご使用量の調べ方
  何キロワット使ったか知るには
  ガスの使用量の見方
  指示数と使用量どっちを見るの
  今月使った量を確認したい
  使用量がわかりません
  補助を計算するには使用量がいるんですよね。紙に数字がたくさんあって、どれなのかわかりません。
  いつもカードの金額しか見ていません。使った量はどこで調べられますか。
  使用量の欄が見つからないとのことです。どう案内すれば？
  使うた量て、どこ見たらええん？
  使用量を教えてと息子に言われました。検針票のどこに載っていますか。
  乗り換えの見積もりに月の使用量が必要なのに、どこにあるのか見つけられなくて。
  しようりょうどこ
  紙の明細をやめてしまいました。電気をどれだけ使ったかは何を見ればわかりますか。
  Where do I find my usage?
  I want to work out my discount but the slip is all Japanese. Which number is how much I used?
  計算には使った量が要ると言われたんですが、紙が数字だらけで。どれがその量なのか教えてください。
  孫に量を聞かれたけど金額しか見たことないんや。どんだけ使たかは、どこに書いてあるんや。
  今回指示数というのが使った量ですか
  前回指針と今回指針の差が使用量？
  検針票の大きい数字と小さい数字、使用量はどっち
  今回と前回の数字からどうやって使った量を出すの
  指針とご使用量は別のものですか
  「差引」の欄が今月使った量でしょうか
  アプリで使用量はどこに出る
  今回指針と前回指針のどちらが使用量？
  指示数から使用量を出すには
  使用量の調べ方
  検針票のどの数字が使った量ですか
  使った量を教えてと言われても、紙には今回だの前回だの数字がいっぱいあって、どれを言えばいいのやら
  使用料の欄はどこ（何立方か知りたい）
  Where do I find how much I used?
