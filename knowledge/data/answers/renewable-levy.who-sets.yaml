format: 1
fuel: electricity
question:
  ja: 再エネ賦課金は誰が決めていますか
  en: Who sets the renewable levy?
say:
  ja: 単価は国が毎年度決めています。全国一律で、電力会社や、低圧、高圧の違いにかかわらず同じです。
  en: The government sets the rate each year. It is the same nationwide, at every supplier and every voltage.
traits: [quotes-usage]
sources:
  - publisher: w-den.jp
    title: 再エネ賦課金単価のお知らせ
    url: https://w-den.jp/information/2022/04/22/1776/
phrasings: |
  賦課金単価は誰がどのように決定していますか
  再エネ賦課金は全国一律ですか
  低圧と高圧で賦課金の単価は異なりますか
  Do all retailers charge the same renewable levy?
  賦課金は毎年5月に変わると聞きましたが、どうやって決まるのでしょう
  EVにしてから使用量が増え、賦課金も目立つようになりました。毎年5月に変わると聞きましたが、どうやって決まるのですか。
  単身赴任先と自宅で別の電力会社なのに、エコ発電を広めるためとかいう欄の単価だけ全く同じでした。どこでも一緒なんですか
  Landlady told me there's a nationwide per-kWh fee for wind and solar that goes up every spring. who sets it
  毎年5月ごろに上がる、全国一律で上乗せされるやつありますよね。あれ誰が決めてるんですか
  給付金配って電気も補助して、その裏で賦課金上げとるやんけ。あれ毎年だれがどうやって決めてんの
  毎年5月ごろになると賦課金の単価が変わっている気がします。家計簿をつけていて、ここだけは節約のしようがなくて腹が立ちます。誰がどうやって決めているのでしょうか。
  賦課金 決定主体
  再エネ賦課金の単価はどこが決めるんですか
  ふかきんはおたくが勝手に決めとるんか
  賦課金は電力会社が決めるのかとのこと
  再エネのお金って、会社ごとに好きな値段をつけてるんですか。それともお国が決めるの
  ふかきんはだれがきめる
  Q. 再エネ賦課金の単価は誰が設定していますか
  地域によって賦課金は違いますか
  賦課金は会社によって差がある？
  北海道と九州で再エネの単価は同じ？
  賦課金を決めているのは経産省ですか
  再エネ単価の決定者
  法人と家庭で賦課金の単価は違うの
  どこの電力会社でも賦課金は同額かと聞かれました
  あの再エネの値段は誰の一存で決まるんじゃ
  賦課金は国が決めた額ですか
  再エネ賦課金 全国共通？
  引っ越したら賦課金の単価も変わりますか
  プランで再エネ賦課金の単価は変わる？
  賦課金の額を決める権限はどこに
  自治体が賦課金を決めてるんですか
  Who decides the renewable levy?
  is the levy rate the same across Japan
  does the power company set the green surcharge
  Is the surcharge different by region?
  再エネ賦課金は誰が決めるの
  賦課金の単価を決めているのは国？
  電力会社が賦課金を設定してるんですか
  再エネ単価は会社ごとに違う？
  賦課金は全国同じですか
  高圧と低圧で賦課金は違うの
  賦課金を決める役所はどこ
  再エネ賦課金の決定者
  毎年勝手に変わりますよね、再エネ賦課金。あの単価はおたくが決めているんですか。
  北陸から東京に越してきました。賦課金の単価は地域の電力会社が決めるものですか。
  賦課金はどこが決めているのかとのことです。どう答えれば？
  再エネの値段て、誰が決めとるんじゃ？
  賦課金は各社が自由に決められると聞きました。本当ですか。
  意見を言いたいのですが、再エネの単価を決めているのがどこなのかわかりません。
  ふかきんだれがきめてる
  自宅と工場で契約先が別です。賦課金の単価はどこが定めていて、両方同じですか。
  Who sets the renewable levy?
  My friend is with another retailer. Is the levy decided by each company or by the government?
