format: 1
question:
  ja: 燃料費調整と国の値引きはどんな関係ですか
  en: How is the adjustment related to the subsidy?
say:
  ja: 国の値引きは、多くの場合、燃料費や原料費の調整単価に含めて差し引かれます。ただし二つは別の仕組みで、調整は値引きがない月も続きます。
  en: The discount is usually built into the fuel or raw-material adjustment. They are separate all the same, and the adjustment carries on in months with no discount.
forFuel:
  gas:
    say:
      ja: 国の値引きは、多くの場合、原料費の調整単価に含めて差し引かれます。ただし二つは別の仕組みで、調整は値引きがない月も続きます。
      en: The discount is usually built into the raw-material adjustment. They are separate all the same, and the adjustment carries on in months with no discount.
  electricity:
    say:
      ja: 国の値引きは、多くの場合、燃料費の調整単価に含めて差し引かれます。ただし二つは別の仕組みで、調整は値引きがない月も続きます。
      en: The discount is usually built into the fuel adjustment. They are separate all the same, and the adjustment carries on in months with no discount.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  調整額って補助金のこと？
  国の支援と燃料費調整の関係について
  公表されている調整単価は値引き反映後のものですか
  燃調と激変緩和の区別がつかない
  補助が止まっても燃調は残るんですよね？
  酷暑支援と燃料調整額は別物？
  Is the fuel adjustment the same thing as the subsidy?
  燃調と補助の違い
  本事業の実施中も燃料費調整制度は通常どおり適用されますか
  Is the quoted fuel adjustment before or after the government relief?
  Will the fuel cost adjustment still exist once the aid stops?
  燃料費調整額と補助金は別もの？
  燃料費調整と国の補助金は別のものなんでしょうか。関係がいまいち飲み込めません。
  燃料調整費と国の補助って別物なんですか？
  燃調と国の補助は別の仕組み？
  もしもし、コンロの点検の時にもらった紙に原料費調整ってあるんですけどね、これと政府の値引きはどういう関係なんでしょう
  口座振替の手続きで久しぶりに明細を見たら燃料費調整額がマイナスになってました。これは何ですか、国の補助と同じもの？
  国の値引きは燃料費調整額の中に入っていると書いてありました。ということは燃調イコール補助金なんですか？夫に聞いたら別物だと言うし、二つの関係がよく分かりません。
  燃調と補助金って別物？
  燃調 補助 関係
  燃料費調整額は国の補助のことですか
  調整額と値引きは一緒のもんなんか
  補助が燃調に含まれるとはどういう意味かとのこと
  値引きは調整額に入ってますと言われたけど、調整と補助って同じなの違うの、こんがらがって
  ねんちょうとほじょのちがい
  Q. 原料費調整と政府支援の違いを教えてください
  支援が終わったら燃料費調整もなくなりますか
  調整単価には補助が入っていますか
  燃料調整費のマイナスが国の支援ってこと？
  値引きと原料費調整は両方適用されるの
  補助と燃調は二重に引かれますか
  調整額と激変緩和は別枠？
  燃料費調整と支援金のつながりを説明したい
  How does the subsidy relate to the fuel adjustment?
  is the discount part of the adjustment line
  fuel adjustment vs government relief
  燃料費調整と補助は同じもの？
  値引きは燃調に含まれますか
  調整額と国の支援の違い
  補助が終わると燃料費調整もなくなる？
  原料費調整と割引は別々？
  燃調単価は補助込みですか
  支援中も燃料費調整は続くの
  調整額のマイナスが補助金のこと？
  明細の燃料費調整というのが、ニュースで言っている補助なんでしょうか。母に聞かれて答えられませんでした。
  自分で料金を計算しています。公表の調整単価から、さらに国の値引きを引いていいのか迷っています。
  燃料費調整と国の値引きの関係をお尋ねです。どう説明すれば？
  燃料の調整と補助金て、別もんなん？
  補助は燃料費調整の中に入っていると聞きました。二つは同じ制度ですか。
  調整と支援がごっちゃになっていて、どう関係しているのかさっぱり。
  ねんちょうと補助のかんけい
  春に補助が切れますよね。そのとき原料費調整の仕組みも一緒に終わるんですか。
  Is the fuel adjustment the same as the subsidy?
  My landlord says the relief is "inside the fuel adjustment". How are the two related?
  燃料費調整制度と国の支援との関係
  友達が、国のあれは調整なんとかのことだよって言うんです。その二つって同じものなんですか。
  国がまけてくれるんが終わったら、あの燃料の調整いうやつも一緒に無うなるんかいな。
  夏の明細で、調整の欄に国の支援を含むと小さく書いてありました。この二つはどういう間柄なんですか。
  ちょうせいなんとかと、くにのたすけは、べつべつのものですか。こんがらがっています。
  上司に、燃調と政府のやつを分けて説明しろと言われて弱ってます。どう関わり合ってるんでしょう。
  My flatmate insists the fuel adjustment thing and the government help are one and the same. Are they?
  国のあれは調整なんとかの中に隠れてると聞いたんです。もともと別のものを一緒にしてるってこと？
  調整のとこが引かれとる月は、国がまけてくれとる月やと思てええんか。あの二つの関係が分からん。
  燃料費調整と国の補助は同じ制度ですか
  支援は燃調とは別枠で引かれるの？
  補助を除いた燃調はどう考えればいい
  国の値引きは調整額に入ってると言われたんですが、じゃあ調整額イコール補助金と思っていいんですか
  特別措置単価と燃料費調整単価の関係
  Is the subsidy inside the fuel adjustment?
  公表の調整単価は補助込みの数字ですか
  入電中、単価表の数字が補助を引く前か後か、原料費調整との関係を聞かれています
  補助は燃料費調整額に含まれていますか
  補助が終われば原料費調整もなくなる？
  燃料の調整で引かれてるのと国が引いてくれるのと、同じものなのか別々なのかがよく分からなくて
  補助と燃調で二重に引かれますか
  請求書に原料費調整額というのがあって、プラスの月もあればマイナスの月もあります。これが政府の補助のことなんでしょうか？それとも全然別のものですか。
  燃料費調整単価のお知らせに記載の単価は、国の値引きを反映した後のものですか。
  検針票に原料費調整いうのがあって毎月数字が変わってる、これが補助のことなんか、それとも別もんなんか、素人に分かるように言うてくれと
  電気の値引きは燃料費調整額の中に入っているという理解で合っていますか。
