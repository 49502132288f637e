format: 1
question:
  ja: その月の料金に値引きはありますか
  en: Does that month's bill have the discount?
say:
  ja: "{whether}"
  en: "{whether}"
traits:
  - promises-discount
  - sum-answers-it
phrasings: |
  今月はある？
  夏はあったっけ
  3月も入ってる？
  去年の秋はやってた？
  先月は実施してましたか
  12月は対象月？
  現在、国による料金の値引きは行われていますか
  2024年6月は補助の実施期間内でしたか
  始まったり止まったりで今あるのかわかりません
  10月と11月は補助なしだったそうですね
  1月 値引き 有無
  今日の時点で支援は有効ですか
  8月って補助あったよね
  ゴールデンウィークの頃は値引きやってる？
  国の支援は来月もありますか
  おととしの冬にも支援ってありましたか
  is it still on
  Is there a gas subsidy in March?
  Was there a discount last October?
  not sure if the bill support is active right now
  Is May included in the subsidy period?
  今も補助ある？
  来月も値引きある？
  11月は値引きなし？
  支援は継続中ですか
  7月は支援あり？
  2025年4月から6月にかけて値引きは実施されていましたか
  昔の家計簿を見返してるんですが、令和5年の秋は補助の期間でしたっけ
  お盆の時期って値引きの期間にかかってましたか
  きょう現在、値引き期間の中なのか外なのかはっきりさせたい
  Is the discount available this month?
  Was anything in place in November 2025?
  will there be a discount in May
  5月も値引きはありますか
  来月の請求は安くなる？
  次回の請求から値引きされますか
  今度の検針分は対象？
  今月の請求には補助がありますか
  今月は値引きある？
  今月分は対象ですか
  1月の請求には入りますか
  2月の分も補助はある？
  先月は補助あった？
  去年の秋は支援がなかったの？
  6月は値引きなしでしたか
  今は補助を受けられますか
  今も値引きされていますか
  現在も補助は出ていますか
  補助って今あるの、ないの
  4月に使う分も値引きされる？
  Is this month's bill discounted?
  Is the subsidy still running this month?
  今もやってる？
  Was there a discount in May 2024?
  12月は補助ありましたっけ
  やったりやめたりで、今が補助のある時期なのかどうかもうわからん
  2024年11月と12月は支援がお休みだったというのは合っていますか
  秋は対象期間外？
  Is the discount still running right now?
  去年の11月は補助やってた時期ですか
  今月ってまだ補助あるんだっけ
  来年の1月に使う分は安くなりますか
  2月に使った分も対象？
  令和9年4月も値引きはありますか
  11月に使った電気は安くなるの？
  3月も安くなる？
  3月検針分には値引きがありますか
  1月検針分は補助の対象？
  11月請求分は支援のある月でしたか
  2月使用分は対象期間に入りますか
  今回の検針分から安くなる？
  4月の検針分にも補助はある？
  10月請求分も値引きされますか
  8月分は補助ありでしたっけ
  今届いた請求は補助の期間の分？
  手元の請求書は値引きの始まった後のものですか
  今日の検針票の分はもう対象？
  一昨年の冬は補助あったっけ
  去年の8月は値引きされてた？
  Will January's bill have the subsidy?
  Does the February reading get the discount?
  Was there a subsidy last September?
  Is my March bill covered?
  今月から安くなってるんですよね
  ガスの値引き、今は受けられますか
  今も値引きは受けられるの？
  2月の検針は値引きがある月ですか
  今月検針分 支援あり？なし？
  11月請求 国の割引 有無
  年末の請求は値引き対象月？
  「正月明けの請求には間に合うんか」
  今月はまけてもらえる月でっか
  秋のあいだは補助お休みやったん？
  去年の今時分も補助てあったかいな
  お盆のころのガス代は補助ある時期やったんかいな
  3月に使う分まで面倒みてくれるんやろか
  12月の検針票がお手元にある。この月は支援の期間内？
  保留中です。今日の時点で値引きは実施中？
  苛立っておられます。今やってるのかやってないのか一言で
  不安そうなご様子。「来月もまだ補助はありますよね？」
  2024年の秋は支援期間に入っていた？
  2月に届く請求書は割引のある回ですか
  5月検針のガス代に支援は乗る？
  先月は補助のない月でしたか
  おととしの冬は実施されていましたか
  10月に使った電気、支援の期間内？
  1月検針分、国の支援つく月？
  今度届く請求は補助のある月かと聞かれています
  9月の請求は支援期間だったか確認したいそうです
  4月の検針でもまだ引いてもらえるのかとのこと
  11月分は補助の対象月だったのかと聞かれてます
  去年の夏にも支援はあったのかとお問い合わせです
  今月から補助が再開したのか確認したいとのお電話
  6月は値引きのない時期だったのかと質問がありました
  秋にも値引きの月はあったかとお尋ねです
  電気の補助は来月もあるのかとのお問い合わせです
  subsidy running right now, yes or no
  Is the November bill one of the covered months?
  Was there a subsidy back in June?
  Will it still be going in April?
  Is there a discount on my November bill?
  孫が受験で夜中までヒーターつけとるんだわ。あの値引き、3月いっぱいまではやっとるんかね？
  去年の夏は安くなってた気がするんですが、今もやってるんでしたっけ
  年末年始に親戚が10人泊まりに来ます。12月は国の支援がある月に入ってますか
  家計簿を見返しています。おととしの秋ごろって、光熱費の補助があった時期でしたか
  My parents are staying with us all of March and they love long baths. Will the relief still be going then?
  3月に出産予定で、退院後は家にこもります。そのころはまだ支援の最中でしょうか
  We got money off last summer. Is that on at the moment or did I miss it?
  支払いを待ってもらってる身で聞きにくいんですが、値引きって今月もまだ続いてますか
  去年の10月ってやってましたっけ、家計簿つけてて気になって
  やったりやめたりでわけわからん。今は期間中なん？
