format: 1
question:
  ja: 値引き額はどう計算しますか
  en: How is the discount worked out?
say:
  ja: 値引き額は、国が月ごとに決めた単価に、その月のご使用量を掛けた金額です。端数処理などで、数円前後することがあります。
  en: The discount is the government's rate for the month times that month's usage. Rounding and the like can move it by a few yen.
more:
  ja: "{rates}"
  en: "{rates}"
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  計算方法
  計算式は？
  算定式
  どうやって出すの
  何に何を掛ける？
  定額か従量か
  掛け算するだけ？
  検算のやり方
  値引き 求め方
  エクセルで組む数式
  けいさんのしかた
  使用料に単価をかければいいの？
  値引き額はどのように算定されますか
  高圧契約における軽減額の算定方法
  電卓ひとつでできる補助額の出し方
  3ステップで分かる激変緩和の計算手順
  値引きは「単価×使用量」　算式を解説
  算数が苦手で補助の求め方が理解できないです
  家計簿用に割引額を割り出す方法が知りたい
  一律の額じゃなく使用量で決まるんだってね
  どないして計算すんの
  値引きはどげん計算すると？
  客より算定式の説明希望
  値引き計算 手順 案内用
  負担軽減策の額って何を元に決まる計算？
  How is it calculated?
  Is it just usage times the rate?
  Flat amount or proportional to use?
  Explain the math behind the discount
  I want to compute the subsidy by hand but don't know the steps
  What equation should my spreadsheet use?
  calc method for the support pls
  補助金の計算方法は？
  値引きはどう計算するの
  補助額の出し方
  支援額の算出式
  どういう計算？
  値引きは使用量しだい？
  自分で計算できる？
  補助 計算 やり方
  値引き額の決め方
  補助金の式
  値引きの計算ルール
  計算に必要な数字は？
  ガスの補助 どう計算
  本事業における値引き額の算定方法を教えてください
  2026年1月分を例にした値引き計算の流れ
  値引き額は請求金額の多寡ではなく使用量に基づいて算定されるのですか
  補助金は「総額から一律」ではない 計算の基本を押さえる
  電気とガスで値引きの算定方式に違いはありますか
  お客さま向け説明資料：値引き額の求め方
  補助って使った分に掛けるだけでいいの？ほかに何か要る？
  文系にもわかるように値引きの計算を説明してほしい
  ほじょきんのけいさんほうほう
  補助金の計算方おしえて
  値引きはどうやって計算しとるだん
  補助の額はどぎゃんして出すとね
  電卓は用意した。で、何と何を掛けて何を引けばいい？
  お客様に計算根拠を聞かれたとき、どういう式で説明すればいいですか
  てっきり1世帯いくらの定額かと思ってたけど、どうやって額を決めてるの
  社内ツールに値引きの計算を組み込みたいので、ロジックを知りたいです
  ブログに計算例を載せたいんですが、考え方の手順を確認させてください
  検針票の数字を使って値引きを割り出すコツってあります？
  ざっくりでいいから計算の考え方だけ知りたい
  値引きの元になるのは金額？それとも量？
  How is the subsidy amount determined?
  how to calculate the discount
  What do I multiply by what?
  Method of computing charges under the programme
  how do u calulate it
  Is it based on consumption or on how much I spend?
  Same sum for everybody, or does it scale?
  どうやって計算するの
  値引き額の出し方
  自分で計算したい
  何に何を掛けるの
  使用量×単価でいいの？
  補助は定額？それとも使った量に比例？
  検針票の使用量から補助額を求めるには
  値引きはどのように算定されますか
  Is it a flat amount or a percentage?
  3ステップでできる！補助金額の求め方
  使用料に単価を掛けるだけでいいんですよね？
  算定式おしえて
  What's the formula for working out the discount?
  値引き額はどのように計算されますか。
  請求額の何％引きという形なのか、使った量に応じてなのか、どちらですか
  エクセルで光熱費を管理しています。補助の分も自分で出せるようにしたいのですが、どういう式を入れればいいでしょうか。
  けいさん方法
  使用料に単価を掛ければ割引額が出るという理解で合ってますか
  What's the formula behind the discount?
  定額で引かれるのか、使った分に比例するのか、仕組みがよく分かりません
  値引き 算定方法 手計算の手順
  値引き額はどのように算出されますか
  割引のけいさん方法
  値引きは何で決まるの
  値引きの計算式
  「どないな計算でまけてくれてるん」
  理詰めのお客様。値引きを求める式を順を追って説明したい
  お怒りの方。「何に何を掛けたらその値引きになるんか言うてみい」
  補助は請求金額に掛けるのか使用量に掛けるのか
  値引き額は何をもとに決まりますか
  値引きの計算のしかたを教えてほしいとのこと
  自分で値引き額を出すには何を掛ければいいかと聞かれています
  定額で引くのか、使った量に比例するのかとのお問い合わせ
  どういう勘定で安なるんか教えてとおっしゃっています
  値引きの算定根拠を示してほしいと言われています
  what's the formula for the discount
  Is it calculated on the yen total or on units used?
  灯油はリッターなんぼで分かりやすいのに、電気はさっぱりや。あの値引きは何に何を掛けて出してはるの？
  引っ越しを機に固定費を勉強中です。国の補助って一律で決まった額を引くんですか、それとも使った量に応じて決まるんですか？
  給付金みたいに一世帯いくらかと思ってたら違うんですね。ガス代の支援ってどういう式で決まるのか、やり方だけ教えてください
  値引きの計算しき教えて。数字は自分で入れるので
  夫は「請求額の何％かが引かれる」と言い、私は「どの家も同じ額が引かれる」と思っていて、夕飯のときに軽く喧嘩になりました。値引きの額ってどうやって決まるんですか？
  値引きってどういう計算？定額？使った分だけ？
  Is it a flat amount or does it depend on how much I use? Just want to know how it works out.
