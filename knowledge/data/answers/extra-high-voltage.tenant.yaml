format: 1
fuel: electricity
question:
  ja: 特別高圧の建物のテナントも対象ですか
  en: Are tenants of an extra-high-voltage building covered?
say:
  ja: いいえ。特別高圧の建物は国の値引きの対象外ですので、テナントの電気代にも値引きはありません。テナント向けの支援を行う都道府県もありますので、ご確認ください。
  en: No. An extra-high-voltage building is not covered, so its tenants get no discount either. Some prefectures help such tenants, so please ask yours.
more:
  ja: 例として東京都は、特別高圧の施設に入居する中小企業に支援金を出しています。
  en: Tokyo, for example, has its own payment for small-business tenants of such buildings.
sources:
  - publisher: totoka.jp
    title: 特別高圧の支援金の解説
    url: https://www.totoka.jp/column/【北海道】特別高圧電力利用事業者緊急支援金/
  - publisher: 東京都中小企業振興公社
    title: 特別高圧電力の支援金の案内
    url: https://www.tokyo-kosha.or.jp/support/josei/jigyo/tokkolpg/shienkin5th.html
phrasings: |
  特別高圧の商業施設に入居するテナントへの支援金
  工業団地で特高を共同受電していて補助がなく困っています
  Aid for tenants of extra high voltage buildings
  モールに店を出してて、館全体が特高だから国の値引きは無いと言われたんです
  ショッピングモールに入ってる雑貨屋です。水道代の精算のとき、館が特高だから国の値引きはないと言われました。特高は本当に対象外？
  特別高圧のモールに入ってる店です。何か救済ないの
  特高ビル テナント 対象？
  特別高圧のビルに入っている事務所も値引きされますか
  駅ビルで花屋をしています。建物が特別高圧だそうですが、うちの電気代は安くなりますか
  特高のモールの店子でも引いてもらえるん
  特別高圧の施設の入居店舗から対象かとのこと
  Q. 特別高圧で受電する建物のテナントは対象ですか
  百貨店の中の店で、館は特高です。国の補助は回ってきますか
  うちは小さな店ですがビル全体は特別高圧です。対象になりますか
  高層オフィスの一室を借りていて、管理会社に特高受電だと言われました。値引きはありますか
  とっこうの びるの てなんと
  特別高圧のタワーマンションの住人も値引きされますか
  特高の物流倉庫に区画を借りています。支援はつく？
  フードコートの店です。施設が特別高圧でも子メーターの分は引かれますか
  建物が特高でもテナントは低圧の単価で値引きされますよね
  地下街の店舗 特別高圧 補助
  オーナーから特別高圧なので還元するものがないと言われました。テナントには出ないのですか
  特高契約の商業施設 入居者 国の支援
  空港内の売店で、建物は特別高圧です。うちの分は対象？
  大型ビルが2万ボルト受電で、そこに入居しています。補助は受けられますか
  特別高圧の病院の中で売店をやっています。電気代の値引きはありますか
  路面店は引かれているのに特高のモールの店は引かれません。そちらも対象ですか
  入っているビルが特高の場合、借りている側はどうなる
  特高のショッピングセンターに出店中のお客様です
  特別高圧の工場の一角を間借りしている会社も支援されますか
  アウトレットのテナントやけど、施設が特高でも補助あるんか
  特別高圧受電ビルの賃借人への適用
  Our shop is in a mall on extra-high voltage. Do we get it?
  Do tenants of an EHV building get the discount?
  We lease an office in a tower with special high-voltage supply. Covered?
  tenant, building is extra-high voltage
  モールに出店しています。建物は特別高圧だそうです。うちの店は補助されますか。
  特高ビルの入居企業から、値引きはとのことです。
  小さい店なら特別高圧の建物でも対象と聞きました。本当？
  駅ビルが特高らしいけど、中の店もあかんの？
  先月高層ビルに移転しました。特別高圧なので割引がないのではと心配
  管理会社に当館は特高なので値引きなしと言われました。テナントもですか。
  百貨店で惣菜を売っています。電気代は月15万円。館が特別高圧だとどうなる？
  ニュースで中小も対象と。特高の物流施設を借りている場合は？
  1月の予算を組みます。特別高圧のビルの一室ですが支援は入りますか。
  特高ビルのテナントは？
  特別高圧の商業施設の店舗
  特高の建物に入居中の補助
  特別高圧モール内でも割引？
  特高物件の借主の扱い
  ビルが特別高圧だと店子も対象外？
  特高受電の施設の専門店は
  Do tenants of extra-high-voltage buildings get it?
  My shop is in a mall on extra-high voltage. Anything for me?
  大型モールに出店していて、モールは特高らしいです。うちの分は？
  百貨店の中に売場を借りてて、館は特別高圧やから無いよと言われたんですが、店子の私らも無いんですか
  駅ビルの中の店です。ビルが特別高圧だと聞きましたが値引きはないの
  タワマンで建物が特高受電だと住民は対象外？
