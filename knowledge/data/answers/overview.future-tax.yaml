format: 1
question:
  ja: この支援のせいで将来増税されますか
  en: Will taxes go up to pay for it?
say:
  ja: 費用は国の予算でまかなわれていますが、将来の税金への影響は確認できておりません。制度については、国の窓口 0120-013-305 にお問い合わせください。
  en: It is paid from the national budget, and we have no information on any effect on future taxes. The government's help line is 0120-013-305.
sources:
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  どうせ将来の増税で回収されるんでしょ、この値引きの財源
  あとで増税される？
  将来の税負担は
  ツケは国民に回るの
  Q. 支援の費用は将来の増税でまかなわれるのですか
  どうせあとで税金上げて取り返すんやろ
  消費税が上がるのではと心配されています
  安くしてもらうのはいいけど、孫の代に借金を残すことになりませんか。結局あとで税金が上がるんでしょう
  この補助のせいで税金上がりますか
  ぞうぜい される？
  復興税みたいに後から特別税ができるの
  補助の穴埋めに新しい税ができるって本当
  国の借金が増えて将来世代が払うのでは
  来年の増税とセットなんですか
  ただより高いものはない。税で回収されそうで怖い
  社会保険料に上乗せされて返すことになる？
  財源のために所得税率が上がる予定は
  今もらって後で増税なら意味ないよね
  補助が終わったら増税が待ってるとネットで見ました
  いずれ国民負担が増えるのかとのお尋ね
  この支援の分、将来どんな税で取られますか
  増税の前ぶれじゃないでしょうね
  子どもたちにしわ寄せが行くんでしょうか
  あとから税金で倍返しさせられるんだべ
  値引きの代わりに炭素税が導入されるの？
  財政が悪化して税率が上がらないか不安
  補助と引き換えの増税計画はありますか
  何年後に税金で回収するつもりなの
  国の赤字は結局私たちの増税で埋めるんですか
  先々の税金に跳ね返るかどうか知りたいそうです
  ばらまいた分だけ後で税が重くなるよね
  Will they raise taxes later to cover this?
  Are we going to pay for it through a tax hike?
  Does this mean higher consumption tax down the road?
  I worry our kids will foot the bill in future taxes
  future tax rise because of the subsidy?
  どうせ後で増税で回収されるんでしょ😒
  補助のツケは子どもたちの税金に回るんだろうな
  タダより高いものはない。次は光熱費補助増税かな
  今の値引き、未来の増税の前借りにしか見えん
  飴のあとには増税のムチが来るぞ🍬
  We'll pay for this discount in higher taxes later, watch
  今安くても後で増税されるんでしょう？子どもの代が心配です。
  将来の税負担になるのかとのことです。
  どうせあとで税金で取り返すんやろ。
  この補助のせいで消費税が上がると聞きました。本当？
  ばらまいたツケが税金で回ってきそうで怖い
  復興税のように、支援のための新しい税ができますか。
  年金暮らしです。値引きの穴埋めで住民税が増えたら困ります。
  ニュースで何兆円と見ました。いずれ増税につながる？
  千円安くなっても来年所得税が上がるなら意味がないです。上がりますか。
  将来増税される？
  補助のツケは税金に？
  あとで税が上がるの
  次世代の負担になるか
  支援と増税の関係
  税金で回収されますか
  値引きの代わりに増税？
  Will taxes go up because of this?
  Feels like borrowing from our kids. Will we pay through higher tax later?
  補助のぶん、来年あたり税金上がる予感しかしない
  どうせ復興税みたいに後から取るんだろ
  喜んでる場合じゃない、増税フラグだぞこれ🚩
  ばらまいた分は孫の代の税負担か
  値引きの請求書は数年後に増税という形で届きます
  補助のあとに控える増税までがセットですよね知ってます
  今ちょっと楽をして、あとで消費税を上げられたらたまりません。あれのツケは増税で来るんですか。
  生まれたばかりの孫の顔を見とると考えてしまうんや。この分、将来の税金で取り返されるんやろ？
  就活中の学生ですが、ばらまきの後始末は僕らの世代ですよね。あれのせいで税が重くなりますか。
  いまやすくしてもらうと、あとでぜいきんがたかくなるのではないですか。
  復興のときも後から税が付きましたよね。光熱費のあれも、いずれ何とか税になって戻ってくるの？
  I plan to live here for decades. Are my taxes going to go up later to pay for all this?
