format: 1
question:
  ja: うちのような普通の家庭も対象ですか
  en: Is an ordinary home like mine covered?
say:
  ja: はい。電気や都市ガスをご契約のご家庭は、値引きの対象です。プロパンガスは対象外です。
  en: Yes. Homes with an electricity or city-gas contract are covered. Propane is not.
more:
  ja: ご契約先の会社が国の制度に参加していることが前提です。
  en: The customer's supplier must be taking part in the programme.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  節電ポイントに参加してなかった家でも支援の対象ですよね
  うちも対象？
  am I eligible?
  私も値引きされますか
  一軒家も値引きある？
  うちは当てはまりますか
  困ってる人だけが受けるもので、普通のサラリーマンは無関係ですよね
  does it apply to me
  自分は対象になるのか
  私は支援の対象？
  うちは対象？
  うちも安くなる？
  私も対象になりますか
  働いていると関係ないのかな
  うちには関係ない話ですか
  Do I get it too?
  うちも対称ですか
  うちみたいなのでも入るんかな
  「私はパート勤めですが、国の値引きを受ける資格はあるの？」
  一般家庭 対象？
  普通の戸建てですがうちも値引きされますか
  ごく普通の家なんですけど、あの補助はうちにも来ますか
  隣の奥さんが安くなるって喜んでたんです。うちも同じように引いてもらえるのかしら
  わしんとこも入っとるんかいな
  自分の家も対象なのか確認したいとのこと
  我が家も支援を受けられるのでしょうか
  ニュース見て電話したんですけど、これって私も当てはまります？
  都市ガスと電気を普通に使ってる家です。対象ですよね
  特に何もしてない家やけど、うちも安うなるん
  わたしも たいしょう ですか
  一般のご家庭のお客様、対象と案内してOK？
  息子に聞いてみろと言われましてね。うちの家もその値引きに入ってるんでしょうか
  うちの契約は補助の対象になってますか
  こういうのいつも縁がないんですけど、今回はうちも入ってるのかなと思って
  Is my household covered?
  We're just an ordinary family, do we get it?
  Will I get the discount as well?
  家庭用の契約なら対象でいいんですよね
