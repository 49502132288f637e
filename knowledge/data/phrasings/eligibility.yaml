format: 1
questions: |
  対象者
  うちも対象？
  所得制限ある？
  誰が受けられるの
  法人もOK？
  年収の条件
  上限はありますか
  別荘は
  外国籍でも大丈夫？
  年金暮らしでも該当する？
  全国一律で使えるの
  適用要件
  対象外になるのはどんな人
  個人事業主も含まれる？
  高圧も入る？
  賃貸でもいける？
  非課税世帯だけ？
  学生でも受けられますか
  たいしょうはだれ
  しょとくせいげん
  年齢は関係ある？
  空き家も該当しますか
  離島は除外？
  1000万の線引きって何
  大企業はだめなの
  住民票がない家でも平気？
  お寺や神社は
  契約が2つあったら両方？
  低圧動力も範囲内？
  受ける資格
  子どもがいなくても適用される？
  限度額の有無
  北海道に住んでても該当？
  共働きだと外れる？
  単身赴任先の部屋は
  事務所 可否
  青天井なの？
  町工場でも使えるんか
  公営住宅の入居者は含む？
  店舗兼住宅の扱い
  値引きの対象となるお客さまの範囲を教えてください
  支援を受けるにあたり収入の基準はありますか
  都市ガスの年間契約量による制限について
  年間契約量がちょうど1000万の需要家は該当しますか
  発電事業用のガスは支援の対象ですか
  売電用に使うガスが除かれるのは本当ですか
  高圧で受電している事業所は適用を受けられますか
  業務用・工業用のガスも含まれますか
  学校法人や社会福祉法人は対象になりますか
  官公庁の施設にも適用されますか
  ローリーで供給されるLNGは対象でしょうか
  お住まいの地域によって対象外となることはありますか
  値引きされる使用量に上限は設けられていますか
  複数の拠点を持つ企業はすべての契約が対象ですか
  資本金や従業員数の要件はございますか
  電気と都市ガスの両方で支援を受けられますか
  生活保護受給中の世帯も値引きの対象ですか
  在留資格によって適用に違いはありますか
  二世帯住宅はそれぞれ補助の対象になりますか
  家庭向けに限った措置なのでしょうか
  あなたは該当する？電気代補助の条件チェック
  光熱費支援、受けられる人・受けられない人
  富裕層にも恩恵 所得を問わぬ料金補助
  中小企業も対象に 政府のガス代支援
  飲食店オーナー必見 お店も負担軽減の対象？
  セカンドハウスと激変緩和措置
  大口需要家は蚊帳の外 都市ガス支援の境界線
  フリーランスの仕事場にも国の値引きは及ぶか
  留学生のための電気・ガス補助 適用条件
  農家のハウスや畜舎も支援の範囲か
  夫の年収が高いのでうちは外されそうで心配です
  アパートで自分で契約してますが対象なのかわかりません
  80代の母が年金だけで暮らしていて該当するのか不安
  小さな美容室をやってます。補助は家庭だけでしょうか
  日本国籍がないので支援から漏れる気がしています
  無職で住民税を払っていないけど値引きしてもらえるのかな
  週末しか使わない家だと割引は無理ですよね
  電気だけの契約でガスは引いてないけど対象か気になる
  持ち家じゃないとダメなのかと思ってました
  たくさん使う家は途中で補助が頭打ちにならないか心配
  低所得者限定って聞いたけどほんと？
  ガスは補助の対象じゃないって言われた
  会社名義だと値引きされないらしいですね
  首都圏の人しか受けられないと噂で聞きました
  高齢者のいる家だけの支援だそうですが
  ガスは年に一定量を超えた家庭は除外ってブログで見た
  一世帯一契約までって本当ですか
  病院や介護施設も負担軽減されるんだって？
  うちの店も補助の対象になるんかいな
  年寄りふたりの家でも当てはまるべか
  わしらみたいな自営業でもええんかのう
  田舎に住んどっても対象になると？
  金持ちでも値引きしてもらえるん？
  沖縄も国の補助の対象になるわけ？
  借家でも該当するだかね
  法人客 適用可否 確認
  高圧6600V 激変緩和 対象か
  客：収入要件の有無
  外国人契約者 補助 可？
  大口ガス 除外基準
  テナント 直接契約 対象可否
  社宅 個別契約 支援 該当？
  酷暑乗り切り 対象世帯
  がいこくじんでも ほじょ うけられますか
  としがすも たいしょうですか
  ねんきんせいかつでも ねびきされる？
  おみせのでんきもたいしょう？
  補助金の対照になる人
  都市ガスにも補助ってあるの
  電気も支援に入ってる？
  コインランドリーや銭湯はガス補助の対象？
  NPOや自治会館でも割引が効きますか
  扶養に入っていても関係なく適用？
  ひとり親家庭じゃなくても受けられる？
  キュービクルのあるビルは該当するか
  少ししか使わない家でも補助の対象になる？
  47都道府県どこでも実施されていますか
  光熱費の支援は全員が対象ですか
  ホテルや旅館業は業種で弾かれますか
  倉庫やガレージの電気にも国の支援はつく？
  who qualifies
  am I eligible?
  income limit?
  businesses too?
  is there a cap
  nationwide or only some regions
  second homes
  Can foreign residents get the utility relief?
  Is the subsidy means-tested?
  Do pensioners qualify for the energy support?
  Are high-voltage customers included?
  Does city gas count, or only electricity?
  I rent my flat and hold the contract, not sure I qualify
  What is the annual contract volume limit for gas?
  Is gas used for power generation excluded?
  heard it's only for low earners
  Does my cafe get the government discount?
  Eligibility criteria for corporate accounts
  on a student visa, worried I'm left out
  Who is in and who is out of Japan's bill aid
  factory acct, covered y/n
  do you have to be a citizen
  Are churches and charities entitled to it?
  Is my holiday cottage covered by the power subsidy?
  any age requirement
  does it apply in rural Kyushu as well
  We have two meters. Do both qualify?
  Is there a ceiling on subsidised usage?
  self-employed, home office, do I count
  is every household entitled
