format: 1
question:
  ja: 基本料金と従量料金とは何ですか
  en: What are the basic charge and the usage charge?
say:
  ja: 基本料金は、使わなくても毎月かかる料金です。従量料金や電力量料金は使った分の料金で、単位料金と呼ぶ単価にご使用量を掛けたものです。
  en: "The basic charge is due each month even if you use nothing. The usage or energy charge is for what you use: the unit price times your usage."
forFuel:
  gas:
    say:
      ja: 基本料金は、使わなくても毎月かかる料金です。従量料金は使った分の料金で、単位料金と呼ぶ単価にご使用量を掛けたものです。
      en: "The basic charge is due each month even if you use nothing. The usage charge is for what you use: the unit price times your usage."
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東京ガス
    title: ガス料金の計算方法の案内
    url: https://home.tokyo-gas.co.jp/gas/ryokin/keisan.html
phrasings: |
  従量料金とは
  料金の内訳
  料金の構成要素
  単位料金と基本料金の違い
  電力量料金の意味
  基本料金＋従量料金、光熱費の基礎をおさらい
  standing charge vs volumetric charge
  bill components
  基本料金って何？
  単位料金って何のこと
  二部料金制とは
  5分でわかる光熱費のカラクリ 固定部分と変動部分
  重量料金と基本料金ってどう違うの
  シェアハウスで割り勘するのに、料金の固定部分と使用分の成り立ちを知りたい
  使ってなくてもかかるお金と、使った分だけかかるお金があるんだっけ
  電力量料金ってのは結局なんの代金なの
  what's the basic charge for
  fixed and variable parts of the bill
  料金の内訳を教えて
  明細の項目の意味がわからない
  基本料金って何のお金？
  従量料金と基本料金の違い
  単位料金とは何ですか
  What do the parts of my bill mean?
  基本料金 意味
  従量料金ってどういうお金ですか
  単位料金いうのは何のことや
  電力量料金と基本料金、何が違うのかとのこと
  使ってもないのに毎月取られる基本料金って、そもそも何なんですか
  じゅうりょうりょうきんとは
  明細に従量料金と書いてあるけど読み方も意味も分かりません
  基準単位料金という言葉の意味
  固定費と使った分の料金の違いを説明したい
  What does "unit price" mean on my gas slip?
  what is a usage charge
  基本料って何のために払うの
  基本料金と従量料金の違い
  従量料金とは何ですか
  単位料金って何？
  基本料金は何のためのお金
  基準単位料金とは
  従量ってどういうこと
  基本料金とはなんですか
  初めて自分名義で契約しました。明細の基本料金と従量料金がそれぞれ何なのかわかりません。
  補助の説明に単位料金という言葉が出てきました。そもそも何のことでしょう。
  電力量料金とは何かと聞かれています。どう説明すれば？
  従量料金て何のことや？
  基本料金は使わなくても取られるお金だと聞きました。従量のほうはどういう意味ですか。
  夫が亡くなって明細を見るようになりましたが、基本だの従量だの言葉が難しくて。
  じゅうりょう料金てなに
  留学生に請求書を説明します。基本料金と電力量料金の意味を簡単に教えてください。
  What are the basic charge and usage charge?
  I'm trying to understand my first bill. What do kihon ryokin and juryo ryokin mean?
  ゼロでも毎月かかる料金は何という名目ですか
  使用に関係なく決まって請求される分は何？
  毎月同じ額で載っている項目の意味を教えて
  固定でかかるお金と使った分のお金の違い
  ガスを使ってもいないのに払う部分って何代なの
  契約しているだけで発生する料金とは
  従量料金の読み方と意味
  「じゅうりょう料金」って何のお金ですか
  明細の従量という言葉が分かりません
  単位料金というのは何の値段？
  電力量料金と基本料金はどう違うの
  従量制とはどういう料金のことですか
  従量って何と読むの、どういう意味
  電力量料金とは何の料金
  使わなくても取られるお金は何ですか
  従量料金の意味
  単位料金とは
