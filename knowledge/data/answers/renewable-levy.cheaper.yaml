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
