format: 1
question:
  ja: 燃料費調整や原料費調整とは何ですか
  en: What is the fuel cost adjustment?
say:
  ja: 燃料の輸入価格に合わせて、単価を毎月上げ下げする仕組みです。電気では燃料費調整、ガスでは原料費調整と呼びます。再エネ賦課金とは別のものです。
  en: It moves your unit price up or down each month with the import price of fuel. It is called the fuel adjustment for electricity, and the raw-material adjustment for gas. It is separate from the renewable levy.
forFuel:
  gas:
    say:
      ja: 燃料の輸入価格に合わせて、単価を毎月上げ下げする仕組みです。ガスでは原料費調整と呼びます。
      en: It moves your unit price up or down each month with the import price of fuel. For gas, it is called the raw-material adjustment.
  electricity:
    say:
      ja: 燃料の輸入価格に合わせて、単価を毎月上げ下げする仕組みです。電気では燃料費調整と呼びます。再エネ賦課金とは別のものです。
      en: It moves your unit price up or down each month with the import price of fuel. For electricity, it is called the fuel adjustment. It is separate from the renewable levy.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  燃料費調整額とは
  原料費調整って何
  燃調
  燃料調整費 毎月変わる
  原調 仕組み
  スライド制度って？
  ねんりょうひちょうせいってなに
  げんりょうひちょうせいがく
  原料費調整制度について教えてください
  ガスの単位料金が月ごとに見直される理由
  原料費調整とかいう項目が何の費用なのか分かりません
  燃料調整費て何のお金なん
  原料費の調整ちゅうのは何ね
  調整額がころころ変わるのはなしてだ
  What is the fuel cost adjustment?
  raw material cost adjustment
  nenryohi chosei meaning
  Why does the adjustment unit price move every month?
  I don't understand this fuel adjustment fee at all
  燃料費調整って？
  原料費調整額の意味
  燃調とはなんですか
  調整費って何の料金
  明細を眺めてたら燃料費なんとか額ってのがあって、これ何者ですか
  母に燃調って何と聞かれたけど私もうまく説明できなくて
  飛行機の燃油サーチャージみたいなのが電気にもあるんですか
  ねんりょうちょうせいひ、たしたりひいたりされるのなんで
  燃料長生費ってなんのことですか
  fuel adjustment?
  What does genryohi chosei mean?
  燃料費調整額って何
  燃料調整費が毎月違うのはなぜ
  明細でプラスの月とマイナスの月がある項目は何
  原料費調整制度の仕組み
  ガスの単価が毎月変わるのはどうして
  燃料費調整額とは何ですか。
  燃料調整額とかいう謎の項目、毎月コロコロ変わりよって何なんあれ
  原料費調整制度の仕組み　ガスの単位料金が毎月変わるのはなぜ
  ねんりょうちょうせいひ、ってのがようわからん
  燃料費調整額とは何ですか
  原料費調整が毎月上がったり下がったりするのはなぜ
  What does the "fuel cost adjustment" line mean?
  毎月金額が変わる調整なんとかって何ですか
  月ごとに足されたり引かれたりしているのは何のお金？
  燃調とは かんたんに
  「この燃料費調整額いうのは何のお金や」
  「原料費なんたらが毎月ころころ変わるんはなんでなん」
  原料費調整制度の意味を教えてほしいとのこと
  頼んでもいない燃料調整費をなぜ取られるのかとお怒りです
  電気の燃料費調整とガスの原料費調整は同じものかとのご質問
  What exactly is the fuel cost adjustment?
  customer asks why the raw-material adjustment moves every month
  母の遺品整理で昔の検針票が大量に出てきました。見比べると原料費調整というのが毎月違います。どうして毎月変わるんですか。
  I bought a dehumidifier and started reading my bills more closely. There's a "fuel cost adjustment" that changes every month. What is that?
  契約の時にもらった料金表の単価と、毎月適用される単価が違います。輸入の値段で足したり引いたりしてると言われましたが意味が分かりません
  ねんちょう、って電話口で言われたんですが何のことか聞き返せませんでした
  値上げの通知なんて来てないのに、資源価格が上がったからと単価が勝手に変わるのはありなんですか
  明細に毎月プラスになったりマイナスになったりする行があります。使い方は変えてないのに、あれは何で動くんですか
  国の値引きは、毎月相場で上下するあの欄の中に混ぜてあると聞きました。もともとあの欄は何のためにあるんですか
  飛行機のサーチャージみたいなのが電気にもあるって同僚が。油の値段で変わるやつ。どういうものですか
  There's a line on my bill that's plus some months and minus in others, even when there's no subsidy. What drives it?
  燃料調整額ってやつ、うちストーブの灯油は別で買ってるのに何の燃料なんですか
  The gas slip shows a different price per cubic metre every month and I never agreed to any change. Something to do with import costs?
  ガスには原料なんとか、電気には燃料なんとかってよく似た行があるけど、あの二つは同じ理屈のものなんでしょうか
  父が「火力発電の油代を客に回しとる項目がある」と怒っています。そんな項目ほんとにあるんですか
  アンペアを下げる相談をしたとき、支援は燃料調整に含めてますと言われたんですが、そもそも燃料調整が何なのか分かってません
  灯油も高いしガス代も見直そうと思って明細見たんだけど、原料費調整って上がったり下がったりするのなしてなの
  ガスの単位料金が毎月ちょっとずつ違うことに、結婚8年目にして気づきました。問い合わせたら原料費調整ですと言われ、分かったふりをして切ってしまいました。どういう仕組みなんでしょうか。
  There's a line on my bill that translates as "fuel cost adjustment" and it swings around every month even though my habits never change. My landlord just shrugged. What is it?
  節約しようと思い立って初めて明細をちゃんと読みました。燃料調整費というのが先月はプラスで今月はマイナスになっています。うちは燃料なんて買っていないのですが、これは何のお金ですか？
  ねんりょうちょうせい額ってなんで毎月かわるん
  what is the "fuel cost adjustment" and why does it change every month
  燃調 意味
  燃料費調整額というのは何の料金ですか
  この調整額いうの、何を調整しとるんや
  原料費調整とは何かとのお尋ね
  明細に知らない言葉があって。ねんりょうひちょうせい、って読むのかしら。何ですのこれ
  げんりょうひちょうせいとは
  Q. 燃料費等調整額とは何ですか
  調整単位料金って何のこと
  燃料調整費をやさしく説明したい
  原料費調整額は何のためにあるの
  what's this fuel adjustment item
  Can you explain the raw material adjustment simply?
  原料費調整制度って何？
  燃調の意味
  燃料調整費とはなんですか
  明細の調整額は何のお金
  ガスの原料費調整の仕組み
  燃料費等調整ってどういうもの
  スライド制度とは何ですか
  補助を探して明細を見ていたら、燃料費調整額という行がありました。これは何ですか。
  プロパンから都市ガスの家に越しました。原料費調整という言葉が出てきますが、意味を教えてください。
  燃料費調整とは何かと聞かれました。やさしく説明するには？
  この燃料なんとか調整て何なん？
  飛行機の燃油サーチャージのようなものだと聞きました。燃料費調整ってそういうものですか。
  毎月よくわからない調整額というのが載っていて、何を調整しているのやら。
  ねんりょうちょうせいひってなに
  新人で経理に配属されました。電気の請求にある燃調という項目の意味がわかりません。
  I finally translated my bill with my phone. What does "raw material cost adjustment" mean?
  燃料費調整制度をわかりやすく
  原料費調整額ってなんのこと
  燃料調整額は何の料金
  なぜ燃料費調整というものがあるの
  母の明細を整理していて燃料費調整額という欄が目に留まりました。毎月金額が違うようですが、何ですかこれは。
  うちはストーブの燃料なんて頼んでいません。請求にある燃料費調整というのは何でしょう。
  原料費調整いうんは何のことかいね。
  原料費調整の意味をお尋ねです。どう説明すれば？
  My bill has a "nenryohi chosei" line. What is that?
  燃料費調整額ってやつ、いまだに正体不明
  病院の待ち時間に明細を眺めてたら、調整なんとかって行があったんです。これは何を調整してるの？
  燃料どうたら費いうんが毎月載っとるけど、うちは燃料なんか買うてへんで。何の金やねん。
  家計簿デビューしたばかりの新米主婦です。ガスの紙にある原料なんとか調整って、どういう意味ですか。
  ちょうせいがく、というのがかいてあります。これはいったい、なんのことでしょう。
  先輩がネンチョウ、ネンチョウと言うのを分かったふりで聞いてます。あれは何のしくみなんですか。
  父に聞かれて答えられなかったんですが、毎月足されたり引かれたりしてる調整のやつの正体は何ですか。
  There's some adjustment thing on my bill that my colleague couldn't translate. What is it for?
  ポイント目当てで明細を開いたら、燃料費なんちゃらって知らない項目があって。これ何者ですか。
  調整、調整て書いてあるけど、誰も調整しに来たことないで。あれは何のことを言うとるんや。
  調整単位料金とは何ですか
  基準単位料金に毎月足し引きされるものは何
  料金表の単価と検針票の単価が違うのは何の仕組み？
  「調整後」の単価ってどういう意味
  基準の単価と今月の単価が別に書いてあるのはどうして
  単位料金の調整というのは何をしているの
  原料費調整と燃料費調整はどう違いますか
  ガスは原料費、電気は燃料費と書いてあるけど同じ仕組み？
  燃調と原調の違い
  電気とガスで調整額の名前が違うのはなぜ
  燃料調整費と燃料費調整額は別のものですか
  ガスにも電気の燃調みたいな制度があるの？
  燃料費調整は何のためにあるの
  原料費調整と燃料費調整は同じもの？
  使った量は同じでも毎月この調整とかいう欄で上がったり下がったりして、これは何者なんですか
  燃料サーチャージみたいなものが電気にもあるの
  原料費調整を簡単に説明して
  基準単位料金と調整単位料金の違い
  ガスの単価が毎月変わるのはなぜ
  原料費調整制度とは
  燃調って何
  明細に調整額っていうのが毎月あって、頼んだ覚えもないんですけど、いったい何を調整してるんですか
  原調とは何の略ですか
  燃料調整費って払わないといけないお金？何なの
  調整額が毎月変わるのは何の制度？
  燃料費調整額ってなに
  原料費調整制度とはどのような仕組みですか。
  燃調とは
  原料費調整いうのは何ですのん
