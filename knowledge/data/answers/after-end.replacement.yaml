format: 1
question:
  ja: 終了後に代わりの支援はありますか
  en: Is there other help once it ends?
say:
  ja: この値引きに代わる国の支援は、確認できておりません。自治体が独自に支援を行うこともありますので、お住まいの市区町村にお問い合わせください。
  en: I know of no national help that replaces the discount. Some local governments run their own, so please ask your city office.
memo:
  ja: 自社独自の割引の有無は、社内で確認してください。
  en: Check within your company for any discount of its own.
more:
  ja: "{later}"
  en: "{later}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  補助金が打ち切られたら何か代わりの救済はあるの？そのまま上がるだけ？
  終了後に代わりの支援はありますか
  国の補助が終わったら当社で代わりの割引はあるの？
  老犬がいるので留守中も冷房を止められません。エアコンは去年買い替え済みです。補助が終わったら代わりの対策とか何かあるんですか、それとも放置？
  給付金ももう使うてしもたし、これで電気の値引きまで無うなったら、そのあとはなんか代わりがあるんかいのう
  打ち切りのあと代わりの何かあるんですか
  終わったあと代わりの補助はある？
  後継の制度はありますか
  補助終了後 代替策
  値引きの代わりになるものは
  これが終わったら別の支援が始まるの？
  終了後に使える制度を教えて
  春からは何か他の助けがありますか
  代わりに給付金が出たりする？
  補助がなくなった後の救済措置は
  終わったら低所得者向けの支援に切り替わる？
  次は別の形で支援してくれるんですか
  のうなったあと、代わりになんかあるん
  御社独自の割引で引き継ぐ予定は
  国のが終わったら市が代わりにやってくれる？
  終了後の受け皿はあるの
  打ち切り後のフォローは何かある？
  値引きに代わる負担軽減策
  補助のあとに頼れるものはありますか
  代替の支援があるかとのお尋ね
  終了後に他の制度を案内してほしいとのこと
  かわりの しえん ある？
  この値引きでなんとか冬を越せそうなんですが、終わったあとは何か別のものを用意してくれているんでしょうか
  母が一人暮らしで、補助が切れたあとが心配です。代わりに受けられるものがあれば知りたい
  本事業終了後の代替措置についてご教示ください
  4月以降は違う名前の支援になるの？
  終わったらそれっきり？ほかに何もないの
  支援の穴を埋める制度は
  別の割引に移行できますか、終了後
  なくなる代わりに何かもらえる？
  補助金終了後に利用できる支援制度はあるのでしょうか
  代わりのもんは無えのか
  高齢者向けに代わりの補助は残りますか
  終了後 ほかの支援 案内先
  この補助の後釜は
  切れたあとのセーフティネットは
  事業者向けに後継の支援はある？
  値引きが終わったら何で補ってくれるの
  Is anything replacing it?
  what other help is there once it ends
  Will there be a successor scheme?
  any alternative support after March
  Does something else take over when the discount stops?
  She asks what she can get instead afterwards
  is there a substitute for the subsidy in spring
  終了後の代わりの支援は？
  補助の後継制度はありますか
  値引きが終わったら別の助成はある？
  代替策を教えて
  打ち切り後に使える制度
  支援が切れたあとの救済措置は
  これに代わる負担軽減策
  春以降は違う形の援助がありますか
  母子家庭でこの値引きに助けられています。終わったあと、代わりになる支援は何かありますか。
  在宅で医療機器を使うので電気は減らせません。補助がなくなったら他に頼れるものはあるでしょうか。
  終了後に代わる制度はないのかとのことです。どう案内すれば？
  これ終わったら、代わりになんかあるん？
  補助をやめる代わりに別の支援が始まると聞きました。本当ですか。
  3月で切れたら後は何もないのかと思うと心細いです。何か替わりがあれば。
  かわりの補助ありますか終わったあと
  小さな銭湯をやっています。この値引きの終了後、穴を埋めるような施策はありますか。
  Will anything replace the subsidy?
  I'm a student on a small stipend. Once this finishes, is there some other help in its place?
