format: 1
fuel: electricity
question:
  ja: 再エネ賦課金の減免は誰が受けられますか
  en: Who can have the renewable levy reduced?
say:
  ja: 電気を大量に使う事業者で、国の認定を受けた場合に減免されます。条件や申請の期限は、資源エネルギー庁にご確認ください。
  en: Businesses that use a great deal of electricity and are certified by the government. Please ask the Agency for Natural Resources and Energy for the conditions and deadlines.
traits: [quotes-usage]
sources:
  - publisher: 四国電力
    title: 再エネ賦課金の案内
    url: https://www.yonden.co.jp/business/price/renewable.html
phrasings: |
  賦課金の減免制度
  電力多消費事業者の賦課金軽減認定について
  levy exemption for heavy industrial users
  再エネ特措法に基づく賦課金減免の申請期限
  鋳物工場をやっています。電気を大量に使う会社は、太陽光の買い取りに充てる上乗せを減免してもらえると組合で聞いたのですが
  賦課金 減免 対象者
  再エネ賦課金の減免を受けるには
  工場やけど、賦課金まけてもらえる制度あるんか
  賦課金の減免認定について知りたいとのこと
  うちは冷凍倉庫で電気をものすごく使うんです。再エネの負担を軽くする制度があると聞いたのですが
  ふかきんのげんめん
  Q. 再エネ賦課金の減免制度の対象を教えてください
  賦課金が免除されるのはどんな人
  減免の申請先はどこですか、再エネの
  大口需要家の賦課金軽減
  製造業向けの再エネ賦課金の特例
  賦課金の8割減免というのは誰が対象
  中小企業でも賦課金の減免は使えますか
  家庭向けの賦課金減免はありますか
  低所得者は再エネ賦課金を減らしてもらえる？
  賦課金減免の条件
  国の認定で賦課金が安くなる仕組み
  電炉の会社です。再エネ負担の軽減措置について
  賦課金 減免 申請 時期
  同業者が再エネの減免を受けてるそうで、うちも該当するか知りたい
  再エネ賦課金の軽減を受けられる事業所とは
  データセンターは賦課金の減免対象ですか
  減免認定を取るにはどうするのかと聞かれました
  賦課金の特例措置の要件は
  電力多消費産業の再エネ免除
  病院は再エネ賦課金の減免がありますか
  高齢者に賦課金の免除制度はあるの
  Who qualifies for a levy reduction?
  renewable surcharge relief for factories
  How does a business apply for the levy exemption?
  is there a levy waiver for large users
  賦課金の減免制度について
  再エネ賦課金の減免対象は誰
  工場は賦課金を軽減できますか
  減免認定の条件は
  再エネ減免の申請期限
  電力多消費事業者の賦課金特例
  低所得だと賦課金は減免される？
  賦課金の減免はどこに申請する
  鋳物工場で電気を大量に使います。再エネ賦課金の減免があると聞きましたが、どんな会社が受けられますか。
  障害年金で暮らしています。水道は減免があるのですが、再エネ賦課金の減免は誰が対象ですか。
  法人のお客様が賦課金の減免を受けたいとのことです。どう案内すれば？
  再エネの減免て、どないな所が受けられるん？
  同業の冷凍倉庫は賦課金が8割引きだそうです。うちも認定を取れますか。
  社長から賦課金の減免を調べろと言われ、要件がわからず困っています。
  ふかきんのげんめん条件
  データセンターを新設します。再エネ賦課金が軽くなる認定の対象になるでしょうか。
  Our plant uses a huge amount of power. Is there an exemption scheme for the renewable surcharge?
  賦課金 減免制度
  鋳物工場で電気をすごく使うんですが、再エネの負担を軽くしてもらえる認定があると聞いて
  低所得者は賦課金を免除されますか
  同業の社長が賦課金をだいぶまけてもろてる言うんやけど、どういう会社がなれるの
  Can a factory get the levy reduced?
  うちの工場も賦課金を八割引きにできますか
  賦課金の減免申請の締切
  再エネ賦課金の減免制度の対象となる事業者を教えてください。
