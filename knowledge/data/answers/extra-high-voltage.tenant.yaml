format: 1
question:
  ja: 特別高圧の建物のテナントも対象ですか
  en: Are tenants of an extra-high-voltage building covered?
say:
  ja: いいえ。特別高圧の建物には国の値引きがないため、テナントの電気代にもありません。テナント向けの支援を行う都道府県もありますので、ご確認ください。
  en: No. A building on extra-high voltage gets no national discount, so its tenants get none. Some prefectures help such tenants, so please ask yours.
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
