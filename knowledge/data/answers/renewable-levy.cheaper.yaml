format: 1
question:
  ja: 再エネ賦課金も値引きされますか
  en: Does the subsidy lower the renewable levy?
say:
  ja: いいえ。再エネ賦課金は国の値引きとは別の制度で、値引きの期間中も、減ったり免除されたりはしません。
  en: No. The levy is separate from the discount, and is neither reduced nor waived while it runs.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  賦課金も安くなる？
  国の値引きにより賦課金の額は変わりますか
  補助の期間中なのに賦課金の行はそのままです
  支援の間は再エネ賦課金が免除って本当？
  激変緩和で賦課金に影響有無
  Does the subsidy reduce the green surcharge?
  賦課金は補助の対象？
  本事業による値引きは再生可能エネルギー発電促進賦課金にも及びますか
  Is the surcharge for renewables waived while the relief runs?
  国の支援で再エネ賦課金も安くなりますか。
  Does the subsidy cancel the renewable energy surcharge?
  賦課金 支援で単価変更あるか
  補助の期間中は再エネ付加金も安くなりますか
  灯油も高いし腹立つわー。国は補助する言いながら再エネ付加金は取っとるやろ？あれは補助の間も免除にならんの？
  FITの買取費用を利用者に回してる分、あれも今回の国の値引きで軽くなるんでしょうか
  さいえねふかきん？ていうの、支援のあいだはタダになるって職場で聞いたけどうちは取られてる
  もしもし、引き落としの額を見てて気づいたんだけど、再生可能なんとか賦課金、これも値引きで安くなるの？
  国の支援がある間は再エネ付加金も免除になるってXで見たんですけど、今月も普通に取られてます。デマですか？
  賦課金も値引きしてくれるんですか
  賦課金 値引き対象？
  補助で再エネ賦課金も下がりますか
  再エネの分もまけてくれるんか
  賦課金にも支援が及ぶのかとのこと
  国が電気代を安くしてくれるなら、あの再エネのお金も減るんですよね
  ふかきんもやすくなる？
  Q. 再エネ賦課金は値引きの対象になりますか
  支援中は賦課金ゼロになるの
  値引きは賦課金から引かれるんですか
  補助が始まったのに再エネの欄が減っていません
  今回の対策で賦課金は停止されますか
  再エネ負担金にも割引はかかる？
  冬の支援で賦課金も軽減されますか
  賦課金の単価も補助の分だけ下がる？
  Is the levy discounted too?
  does the relief apply to the renewable surcharge
  Will the green levy be suspended during the subsidy?
  再エネ賦課金も補助で安くなる？
  賦課金は値引きの対象ですか
  支援期間中は再エネ分が免除？
  補助で賦課金はゼロになるの
  再エネの単価も割引されますか
  国の値引きは賦課金から引くの？
  冬の支援で再エネ負担は減る？
  賦課金にも激変緩和は効きますか
  再エネ賦課金だけで毎月1500円くらい払っています。今度の補助でここも下がりますか。
  9月は補助があったはずなのに、賦課金の欄はそのままでした。あそこは値引きされないんですか。
  賦課金も安くなるのかとのご質問です。どう答えれば？
  再エネのぶんもまけてくれるん？
  補助の間は再エネ賦課金が止まるとネットで見ました。本当ですか。
  オール電化で賦課金が重いです。支援で少しでも軽くなればと思っているのですが。
  ふかきんも割引なりますか
  夫が、値引きというのは再エネ分を減らすことだと言います。賦課金が安くなるんですか。
  Does the subsidy reduce the renewable levy?
  The levy is a big line on our bill. Is it waived during the winter relief?
  補助するなら再エネ賦課金のほうもまけてくれ
  値引き中でも賦課金はしっかり満額なのかな😑
