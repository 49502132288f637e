format: 1
question:
  ja: 値引きは料金のどの部分から引かれますか
  en: Which part of the bill does it come off?
say:
  ja: ご使用量に応じた部分から引かれ、基本料金は変わりません。多くの場合、ガスは単位料金、電気は燃料費調整単価を先に下げてから、ご使用量を掛けます。
  en: It comes off the part that follows usage, and the basic charge stays the same. Usually the gas unit price, or the electricity fuel adjustment, is lowered first and then multiplied by your usage.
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
