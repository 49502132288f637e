format: 1
question:
  ja: 補助を未払いの料金に充てられますか
  en: Can the subsidy go towards my arrears?
say:
  ja: いいえ。この支援は対象の月の料金を値引きするもので、未払い分への充当や、支払期限の延長はありません。お支払いのご相談は、担当の窓口をご案内します。
  en: No. It only lowers the bills of the months covered, and neither pays off arrears nor extends a due date. I can put you in touch with our payments desk.
memo:
  ja: お支払いの相談は、料金の担当へ取り次いでください。
  en: Transfer questions about paying to the payments team.
traits: [quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  滞納分に補助を充当できる？
  未納があるんですが支援で相殺できますか
  補助で支払期限は延びますか
  Q. 支援を過去の未払い料金の支払いに使えますか
  たまってるガス代、国の補助で何とかならんの
  先月分が払えていないので補助をそちらに回してほしいとのこと
  三か月ほど払えていなくて止められそうなんです。国の支援があるって聞いたんですが、それで穴埋めできませんか
  国の支援で支払いを待ってもらえる？
  延滞してる分も国が肩代わりしてくれるの
  みのうぶんに ほじょ つかえる？
  補助が出るまで支払いを猶予してほしい
  督促状の金額から支援分を引いてもらえますか
  未収金に値引きを当てられるか
  滞納をチャラにしてくれる制度ですか
  支援があるなら供給停止は免れますよね
  補助金を使って分割払いにできますか
  失業して秋の分がたまっています。冬の値引きをそっちの返済に使えたら助かるのですが
  払い遅れの分と補助を差し引きして
  国の支援で未払いを帳消しにできないかとのご相談
  借りになってる電気代に充ててもらえんかね
  この制度に支払い猶予は含まれますか
  補助を前借りして滞納を払いたい
  止められた電気を支援金で再開できますか
  古い請求の残りを国の補助で払えますか
  支援期間中は延滞しても待ってくれるんですか
  督促が来たけど補助で埋まるよね
  未納の解消に使える支援なのかと聞かれました
  年金が入るまで払えません。国の補助があるんだから期限をのばしてもらえるでしょう
  ツケになってる分に回してくれ、補助を
  残債と相殺 可否
  遅れている料金の足しに補助を使いたいです
  Can the subsidy pay off my overdue bills?
  Does the support give me more time to pay?
  I'm two months behind. Can you offset the discount against that?
  Will the government aid clear my debt with you?
  apply subsidy to unpaid balance?
  先月のガス代を払えていません。補助をその分に回せますか。
  未納分を支援で相殺したいとのことです。
  たまっとる電気代、国の金で埋めてくれへん？
  補助で滞納がチャラになると聞きました。本当ですか。
  失業して2万円未払いです。値引きを先に充ててもらえたら助かる
  1月から支援があるなら、それまで支払期限を延ばせますか。
  督促状が来ました。子どももいて困ります。補助金で払ったことにできる？
  父に秋の未納があります。国の支援で穴埋めは可能？
  ニュースの7千円を、遅れている請求から引いてください。
  未払いに充当できる？
  滞納分と補助の相殺
  支援で延滞分を払える？
  値引きを過去の未納へ
  補助で支払い猶予はある？
  ツケを補助金で消せるか
  未収金への充当
  Can it go toward my arrears?
  I owe two months. Can the subsidy clear that debt?
  恥ずかしながら秋の分がふた月たまってまして。国が出してくれるお金を、そっちの穴埋めに回せますか。
  督促の紙が来とるんやけど、国のあれが始まるんやったら、それでツケを帳消しにしてくれへんか。
  失業中に払えなかったぶんが残ってます。助けてくれるやつと相殺してもらうことはできるんでしょうか。
  まだはらっていないぶんがあります。くにのおかねで、それをはらったことにできますか。
  I fell behind while I was off sick. Can the government money go toward what I still owe?
  先々月の分を待ってもらってる身で言いにくいんですが、国の助けをその古い請求のほうに使えませんか。
  止められる一歩手前なんや。国から出る分で、たまっとるやつを先に消してもらうことはでけんか。
  夏の分がまだ払えずに残ってるんです。冬に国が出してくれる分で、そっちを埋められませんか。
