format: 1
fuel: electricity
question:
  ja: 高圧の契約も対象ですか
  en: Are high-voltage contracts covered?
say:
  ja: はい。高圧の電気も、事業用の都市ガスも、値引きの対象です。高圧の単価は、低圧とは別に決められています。
  en: Yes. High-voltage electricity is covered, as is city gas for business. High voltage has a rate of its own.
more:
  ja: "{rates}"
  en: "{rates}"
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 関西電力
    title: 激変緩和対策事業の案内
    url: https://biz.kepco.jp/elec/seido/gekihenkanwa/
phrasings: |
  高圧も入る？
  高圧で受電している事業所は適用を受けられますか
  高圧6600V 激変緩和 対象か
  キュービクルのあるビルは該当するか
  Are high-voltage customers included?
  高圧契約は対象？
  スーパーを三店舗やってて全部高圧なんだけど、どの店もいける？
  Our plant takes power at 6.6 kV. Does it meet the criteria?
  工場の高圧契約も対象？
  高圧で受電している町工場ですが、支援の対象に含まれますか。
  法人 高圧契約 対象可否
  高圧で受電している食品スーパーも国の値引きに該当するかとのこと
  総合病院 高圧受電 国の補助は該当？
  町工場をやっており、社用車を2台EVにしました。受電は高圧です。家庭だけでなくうちのような法人も対象でしょうか。
  町工場の総務です。キュービクルがあって高圧で受けています。社長から、うちみたいな法人も国の支援の対象に入っているのか確認しろと言われました。入っていますか。
  町工場で高圧なんですけど、うちみたいな法人も入ってますか
  高圧 対象可否
  高圧電力にも値引きはありますか
  6600ボルトで受けてますが支援されますか
  敷地にキュービクルを置いてる倉庫です。国の値引きはつきますか
  低圧だけじゃなく高圧も入ってるんですよね
  高圧のお客様から対象かとのお問い合わせ
  Q. 高圧契約は支援の対象ですか
  業務用高圧の契約なんやけど引いてもらえるん
  電気主任技術者さんに、おたくは高圧だからと言われまして。それでも補助は出るんでしょうか
  こうあつでも ねびきある？
  高圧電力Aの契約は該当しますか
  設備を増やして低圧から高圧に変えたんです。引き続き対象になりますか
  特別高圧ではなく普通の高圧です。対象ですか
  高圧小口 支援あり？
  自社ビルが高圧受電です。値引きされますか
  高圧の事業所も国の補助を受けられると聞きましたが合ってますか
  今回の支援は高圧も含む？
  Is a high-voltage contract covered?
  We have our own cubicle transformer, do we qualify?
  HV account, eligible?
  工場にキュービクルがあります。先月は80万円でした。高圧でも補助されますか。
  高圧契約のお客様から、対象かとのことです。どう案内すれば？
  低圧だけだと聞いたのですが。うちのスーパーは高圧です。
  うち高圧やけど値引きあるんかいな。冷凍庫止められへんし。
  設備を増やして来月から高圧になります。支援から外れないか心配
  6600ボルトで受電している事務所です。1月からの割引に入りますか。
  ニュースは家庭の話だけでした。高圧受電のホテルにも適用はある？
  特別高圧はだめだそうですね。ふつうの高圧なら大丈夫ですか。
  総務に異動したばかりです。請求書に高圧電力Aとありますが該当しますか。
  高圧も対象？
  高圧電力への適用
  業務用高圧は割引される？
  キュービクル受電でも補助ある？
  こうあつ契約は入りますか
  高圧小口の扱い
  6.6kV受電は支援対象か
  Is high voltage covered?
  Our factory has a high-voltage contract. Do we qualify?
  高圧でご契約のお客さまへの適用について
  高圧受電の事業所は支援対象となりますか。
  Are high-voltage contracts included?
  スーパーの店長をしてまして、裏にキュービクルがあるんです。ああいう受け方の電気も国はまけてくれる？
  うちの鉄工所は六千ボルトで引いとるんやけど、家庭とちゃう太いほうの契約でも、あれは付くんか。
  介護施設の事務に入ったばかりで、請求に高圧と書いてあります。これも国の手助けの内に入りますか。
  I just took over the books at a warehouse on a high-voltage contract. Does that help reach us too?
