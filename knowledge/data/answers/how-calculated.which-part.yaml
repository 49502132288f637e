format: 1
question:
  ja: 値引きは料金のどの部分から引かれますか
  en: Which part of the bill does it come off?
say:
  ja: ご使用量に応じた部分から引かれ、基本料金は変わりません。多くの場合、ガスは単位料金、電気は燃料費調整単価を先に下げてから、ご使用量を掛けます。
  en: It comes off the part that follows usage, and the basic charge stays the same. Usually the gas unit price, or the electricity fuel adjustment, is lowered first and then multiplied by your usage.
forFuel:
  gas:
    say:
      ja: ご使用量に応じた部分から引かれ、基本料金は変わりません。多くの場合、単位料金を先に下げてから、ご使用量を掛けます。
      en: It comes off the part that follows usage, and the basic charge stays the same. Usually the unit price is lowered first and then multiplied by your usage.
  electricity:
    say:
      ja: ご使用量に応じた部分から引かれ、基本料金は変わりません。多くの場合、燃料費調整単価を先に下げてから、ご使用量を掛けます。
      en: It comes off the part that follows usage, and the basic charge stays the same. Usually the fuel adjustment is lowered first and then multiplied by your usage.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  どの部分から引かれる？
  値引きは基本料金と従量料金のどちらに適用されますか
  控除は合計額に対して行うのですか、単価に対してですか
  控除対象は従量部分のみ？ 照会あり
  国の補助は料金のどこから差し引く仕組み？
  Which component is the relief subtracted from?
  補助は何から引かれる？
  合計から引くの？
  従量部分だけ値引き？
  引く順番は？
  支援による減額は料金のどの要素に対して行われますか
  基本料金のほうから引くのか、使った分のほうから引くのか、どっちなんでしょ
  先に単価から引いてから掛けるのと、掛けてから引くの、正しいのは？
  Is the reduction taken from the unit price or the final sum?
  Is the standing fee reduced too or only the metered part?
  支援単価は計算のどこに入るのか
  支援単価は料金のどこに含まれますか
  単価は料金計算のどの部分に反映される
  値引きはどの料金項目から引かれる
  値引きは料金のどこに含まれている
  補助は合計金額を出した最後に引くんか、先に単価から引くんか、どっちやねん
  Does it come off the basic charge or the per-unit part?
  基本料金から引かれるの？それとも使った分から？
  補助は基本料金から引かれるの？従量料金から？
  税込の合計から引くの？単価から引くの？
  支援分は従量料金のほうから差し引く形？
  電気料金の式のどの段階で補助を引くの
  年金生活で時間だけはあるので、請求を自分で検算してみようと思い立ちました。支援分は基本料金から引くのか、使った分の料金から引くのか、やり方をご教示ください。
  水道は基本料金がタダになったでしょう。電気の補助も基本料金から引くの？それとも使った分に応じて引くの？
  定年して時間ができたので、ガス代を自分でエクセルで検算してみようと思い立ちました。基本料金と単位料金があるところまでは分かったのですが、国の値引きは式のどこに入るのでしょうか。順序を教えてください。
  あのー、基本料金のほうから引かれるんですか、それとも使った分のほうからですか
  エクセルで家計管理してるんで式だけ知りたいです。補助はどの段階で引く？
  足す順番と引く順番がごちゃごちゃです
  値引き 充当先 どの項目
  安くなるのは固定のところですか、使った分のところですか
  国の分は料金のどこをいじって下げてるの
  単価が下がるのか、最後に合計から引かれるのか
  差し引かれるのは料金のどの部分かとのこと
  請求って何層かに分かれてるでしょう。そのどこから引いてくれるんかなと思って
  補助は従量料金に効くのか調整額に効くのか
  どの費目が減額されますか
  ガス代のどこがまかるん
  Which charge does the subsidy actually reduce?
  does it come off the unit rate or the total
  支援を差し引くのは計算のどの段階？
  料金のどの部分から引かれる？
  値引きは単価からですか合計からですか
  補助が差し引かれる項目は
  従量料金から引くの？
  どこの料金が安くなるんですか
  割引は計算のどの段階で入る
  ガスは単位料金が下がる形？
  支援は何費から控除されますか
  料金には基本とか従量とかいろいろありますよね。国の補助はそのうちどこから引かれるんですか。
  社内の計算シートを直しています。値引きは最後に総額から引くのか、先に単価を下げるのか教えてください。
  どの部分が値引きされるのかとのことです。どう説明すれば？
  補助て、料金のどこから引いとるん？
  合計からではなく単価から引くと聞きました。その理解でいいですか。
  内訳のどれが補助で小さくなるのか、いまひとつのみこめなくて。
  どのぶぶんから引かれる
  実家の電気とガスを見ています。それぞれ料金の何の部分を下げる仕組みですか。
  Which part of the bill is the discount taken from?
  I'm rebuilding my bill in Excel. Does the subsidy come off the unit price or the final total?
  値引きは料金のどの項目から差し引かれますか。
  補助が反映される料金の構成要素
  明細に項目がいくつも並んでて目がちかちかします。国のあれは、このうちのどの料金から引かれるんですか。
  簿記を習い始めて気になったんですが、まけてくれるのは最後の合計からですか、途中の単価からですか。
  固定の分と使た分とあるやろ。国のやつは、どっちのほうを削ってくれとるんや。
  夫に説明したら、どこから引くのかと突っ込まれまして。あの手助けは料金のどの部分に効くんでしょう。
  My bill has four different charges and my Japanese is poor. Which one does the help come out of?
  補助で下がるのは基本料金か従量料金か
  値引きされる料金項目は
  Which part of the bill gets reduced?
  値引きは単位料金を下げる形ですか
  合計から引くのか単価から引くのか
  従量部分だけが対象ですか
  補助はどの項目から差し引かれる？
