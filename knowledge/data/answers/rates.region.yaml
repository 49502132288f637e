format: 1
question:
  ja: 単価は全国どこでも同じですか
  en: Is the rate the same all over Japan?
say:
  ja: 国の値引きの単価は全国一律です。地域による違いや、寒い地域、離島などへの割り増しはありません。
  en: The government's rate is the same all over Japan. No region differs, and cold areas and remote islands get no extra.
replaces:
  - rates.region-differs
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  単価は全国同じ？
  Is the unit discount uniform across regions?
  「東京のほうがようけ引いてもろてるんとちゃうの、単価は一緒？」
  支援単価は全国一律という案内で大丈夫？
  離島でも同じ単価ですか
  沖縄でも国の単価は本土と同じかとの確認です
  Is the rate identical in every prefecture?
  全国一律ですか
  どこに住んでも単価は同じ？
  単価 全国共通？
  大阪も東京も同じ値引きですか
  北海道でも同じ単価ですよね
  京都でも同じだけ引かれる？
  奈良も兵庫も一緒の単価？
  日本中どこでも同じ額ですか
  田舎でも都会と同じ単価？
  47都道府県で共通ですか
  九州も本州と同じ補助ですか
  関西と関東で同じ単価？
  名古屋でも単価は一緒ですか
  実家の青森も同じ値引き単価でしょうか
  どこの県でもおんなじなん？
  エリアに関係なく一律？
  西日本も東日本も同額ですか
  地方でも同じだけ補助される？
  全国同じかとのお尋ね
  他県でも同じ単価かと聞かれました
  ぜんこく おなじ？
  息子が福岡におるんですけど、あっちもうちと同じだけ引いてもらえるんですよね
  来月仙台へ転勤なんですが、値引きの単価はこちらと同じと思っていいですか
  支援単価は全国で統一されていますか
  ガスの単価も全国一律？
  島でも本土と同じ値引きですか
  住所にかかわらず同じ単価で合ってる？
  どの地域も平等ですか、補助の単価
  市内も郡部も一緒？
  四国も同じ単価だよね
  この冬の単価は全国どこでも共通ですか
  東北も同じだべか
  電力エリアが別でも単価は同一？
  全国一律の補助なのでしょうか。初歩的な質問ですみません
  広島でも同じ18円ですか
  滋賀や和歌山でも同じ？
  Is the rate the same nationwide?
  same discount in Osaka and Tokyo?
  Does Hokkaido get the same rate as everyone?
  is it a flat national rate
  Do rural areas get the same per unit?
  same everywhere in Japan, right
  My son is in Fukuoka. Is his rate the same as mine?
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
