format: 1
question:
  ja: 値引きに上限はありますか
  en: Is there a cap on the discount?
say:
  ja: 値引き額に上限は示されておらず、ご使用量の全部が対象です。ただし、年間契約量が1,000万立方メートル以上のガスと、特別高圧の電気は対象外です。
  en: "No cap has been given: all that you use counts. Only gas contracts of 10 million cubic metres a year or more, and extra-high voltage, are left out."
more:
  ja: 量の条件は、年間契約量1,000万m³以上の都市ガスが対象外となることだけです。
  en: The only condition on volume is that city-gas contracts of 10 million m³ a year or more are left out.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  上限はありますか
  限度額の有無
  青天井なの？
  値引きされる使用量に上限は設けられていますか
  たくさん使う家は途中で補助が頭打ちにならないか心配
  is there a cap
  Is there a ceiling on subsidised usage?
  補助に上限ある？
  一需要家あたりの支援額に限度は定められていますか
  使えば使うだけ無制限に補助してくれるってこと？
  Is there a maximum per customer?
  使用量が多いと対象外になる？
  たくさん使っても全部値引きされる？上限は
  値引きに上限はありますか
  使いすぎると上限で打ち止めになるってほんと？
  ガスの補助は何立方メートルまで？
  何kWhまで値引きされるの
  300キロワットまでしか引かれないって本当？
  たくさん使うと値引きの対象から外されますか
  使いすぎると補助は取り消しになる？
  使用量が多すぎたら値引きしてもらえないの
  たくさん使う家は途中で値引きが頭打ちになるのかと聞かれました
  一世帯あたりの補助に限度額はあるのかとのこと
  値引きの上限 有無
  大家族で使用量がかなり多い。補助は青天井？
  「なんぼ使うても国が引いてくれるん？天井あらへんの？」
  any ceiling on the discount for heavy users?
  値引き 天井 有無
  補助は月いくらまでって決まっていますか
  大家族で冬はものすごく使うんです。ある量から先は引かれなくなるんじゃないかと
  使い過ぎたら打ち止めあるん
  上限額があるのかとのこと
  Q. 値引き額に上限はありますか
  一定の使用量を超えた分は対象外ですか
  熱帯魚で電気をたくさん使います。補助にリミットはありますか
  MAXいくらまでとかある？
  じょうげんは ありますか
  Is the discount capped each month?
  Does it stop after a certain amount of usage?
  6人家族で冬は5万円を超えます。補助に頭打ちはありますか。
  一定量を超えた分は引かれないと聞きました。本当ですか。
  値引きの限度額をお尋ねです。どう案内すれば？
  なんぼ使ても全部引いてくれるん？天井あるんやろ？
  熱帯魚とペットで暖房が切れません。使いすぎて枠を超えないか心配
  1月は親戚が泊まりに来ます。月いくらまでという決まりはありますか。
  ニュースの7千円が最高額なんでしょうか。それ以上は打ち切り？
  パン屋でオーブンを一日中使います。補助のキャップを教えてください。
  寒冷地なので使用量が多いです。全量が値引きの対象になりますか。
  上限はある？
  最大いくらまで引かれる
  割引の限度
  使用量の上限
  補助はマックスいくら
  一世帯あたりの上限額
  青天井ですか
  Is there a cap on the discount?
  We use a lot in winter. Does it max out somewhere?
  値引き額の上限について
  対象となる使用量に上限は設けられていますか。
  補助に限度額はあるのか
  水槽が十本あって電気を人の何倍も使います。国がまけてくれるのは、ここまでって天井がありますか。
  八人家族やから量がすごいねん。ある所から先は、もう引いてくれへんようになるんちゃうの。
  医療費みたいに限度額があるのかと思いまして。あの助けてくれるやつ、月に最高いくらまでですか。
  たくさんつかいすぎると、とちゅうでうちきりになるのでしょうか。しんぱいです。
  父の酸素の機械が二十四時間動いてます。量が多くても、頭打ちにならず全部みてもらえますか。
  I run servers at home as a hobby and use a ton. Is there a ceiling on how much they'll cover?
