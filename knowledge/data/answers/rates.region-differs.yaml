format: 1
question:
  ja: 地域によって単価は違いますか
  en: Does the rate differ by region?
say:
  ja: いいえ。国の値引きの単価は全国一律で、寒い地域や離島などへの割り増しもありません。
  en: No. The government's rate is the same nationwide, with no extra for cold regions or remote islands.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  寒冷地に対する支援単価の加算はありますか
  九州と関東で補助の単価が違うなんてことはある？
  単価 地域差あり？
  「北海道みたいな寒いとこは単価高いん？」
  転勤の多い方。関西と九州で値引き単価は変わりますか
  都会と田舎で補助の単価に違いある？
  住んでいる県によって単価が違うのかと聞かれました
  雪国は単価を割り増ししてもらえるのかとのお問い合わせ
  関東と関西で補助の単価に差をつけているのかとご不満です
  "Do colder regions get more per unit?"
  地域で単価は違いますか
  県によって値引きに差がある？
  単価 地域差
  寒冷地は補助が多いの？
  東京のほうが値引きが大きいんですか
  北海道は上乗せがある？
  関西は単価が低いって本当？
  住む場所で補助の額は変わる？
  雪国加算はありますか
  都会のほうが優遇されてる？
  エリアごとに単価が決まってるの
  電気代の高い地域は補助も多い？
  西と東で値引きが違うんか
  暖かい地方は単価が少ないんですか
  離島は割り増しされますか
  市によって国の値引き単価が変わりますか
  東北は冬の単価が高い？
  都道府県別の単価はありますか
  地域差があるのかとのお尋ね
  よその県のほうが多いのではと言われました
  ちいきで ちがうの
  札幌の姉のほうがたくさん引かれてるみたいなんです。寒いところは単価が違うんでしょうか
  うちらの地方だけ少なくされてるんとちゃうやろな
  供給エリアにより支援単価は異なりますか
  豪雪地帯には特別な単価がある？
  大阪と名古屋で単価に差は
  九州は補助が少ないの？
  50ヘルツと60ヘルツの地域で違う？
  地方だと単価が下がりますか
  こっちは寒いんだから多めに引いてくれるんだべ
  地域ごとに補助金の額が違うのでしょうか
  京都と奈良で値引きは変わる？
  被災地は国の単価が高くなりますか
  山間部は単価が別ですか
  Does the rate vary by region?
  do cold prefectures get extra
  Is Tokyo's discount bigger than Osaka's?
  different rates in different areas?
  Is there a top-up for Hokkaido?
  does where I live change the rate
