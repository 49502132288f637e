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
