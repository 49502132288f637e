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
  補助金の対象は？
  誰でももらえる？
  私も値引きされますか
  支援の条件は
  会社も対象ですか
  ガスも対象？
  電気は対象ですか
  お店でも補助ある？
  対象外はある？
  補助に上限ある？
  収入は関係ありますか
  高齢者も対象？
  外国人ももらえますか
  一人暮らしでも対象？
  アパートも対象になる？
  工場は補助される？
  どの地域が対象
  全世帯ですか
  生活保護でも対象？
  個人だけ？
  企業向けもあるの
  どんな家庭が該当
  補助金をもらえない人は
  高圧契約は対象？
  一軒家も値引きある？
  資産の制限は
  団地でも受けられる？
  クリニックは該当？
  うちは当てはまりますか
  対象になる契約
  本事業の支援対象者の定義をお示しください
  当社は従業員300名の製造業ですが、支援の対象に含まれますか
  住民税課税世帯であっても値引きは適用されますか
  低所得世帯向け給付金を受給した場合も本支援の対象となりますか
  年間契約量は事業所単位と法人単位のどちらで判定されますか
  コージェネレーションで自家消費するガスは対象に該当しますか
  外資系企業の日本法人や大使館にも適用されますか
  契約者が未成年の場合の適用可否について
  工事現場の臨時電力は本事業の対象範囲に含まれますか
  地方公共団体が契約する庁舎・図書館・体育館の取扱い
  一需要家あたりの支援額に限度は定められていますか
  料金のお支払い方法によって支援の対象外となることはありますか
  市税に未納がある事業者も対象となりますか
  契約名義人と実際の居住者が異なる場合も適用されますか
  障害者手帳の有無は支援の要件に含まれますか
  本支援から除外される需要家の一覧
  開業1年未満の事業者でも適用要件を満たしますか
  50Hz地域と60Hz地域で対象に違いはありますか
  【2026年最新】電気・ガス補助金の対象者は？もらえる条件を総点検
  年収1000万円超でもOK？光熱費補助に所得の壁はあるか
  【法人向け】低圧・高圧の支援対象を整理
  給付金は非課税世帯のみ、では電気代の値引きは誰まで？
  豪邸も別荘も一律に 線引きなき料金支援
  令和8年度 電気・ガス料金支援の対象世帯・対象事業者
  民泊・シェアハウス運営者は国の値引きを受けられるか
  保育園・幼稚園も恩恵 支援対象の施設まとめ
  商店街の個人店にも届く？ガス補助の適用範囲
  ガス大口契約「1000万」の壁 対象から外れる企業とは
  65歳以上限定は誤解 電気代支援を受けられるのは
  技能実習生の住まいと光熱費補助の資格
  給付金のときは所得で弾かれたんだけど、今度の値引きはうちも入るのかな
  生活保護で家賃の扶助を受けてますが、電気の補助からは外されませんか
  節電ポイントに参加してなかった家でも支援の対象ですよね
  ガソリンスタンドを経営してるんですが、店の電気は補助の範囲に入ります？
  コンビニ払いの人は値引きの対象外なんてことないよね
  親が施設に入って実家は誰も住んでないけど、契約が残ってれば該当する？
  ラーメン屋でガスをがんがん使うんですが業務用でも面倒みてもらえますか
  去年退職して今は失業中です。こんな私でも対象に入りますか
  ワーホリで来てる友達が自分も値引きしてもらえる立場か知りたがってる
  娘が進学で下宿を始めたけど、十代の契約者でも大丈夫なんでしょうか
  うちは子なし共働きで、こういう支援はいつも蚊帳の外なんですが
  貯金がそこそこあると資格なしになったりします？
  自宅とアトリエで二口契約してるけど片方しか認められないの
  東京に住んでないと関係ない話かと思ってた
  山奥の集落なんだけど、こんな所まで補助は行き届くの
  田んぼの揚水ポンプの電気なんかも含めてくれるのかね
  自販機だけの契約があるんだけど、あれも支援に入るのかしら
  上場企業だとさすがに遠慮しろってなりますか
  世帯主じゃなくて妻の名義なんですけど問題ないですか
  在宅ワークで仕事にも使ってる場合、家庭扱いで対象になるの
  遺族年金をもらっていると値引きの資格がなくなるのでは
  使えば使うだけ無制限に補助してくれるってこと？
  夫が米軍勤務で基地の外に住んでます。うちは含まれますか
  仮設住宅で暮らしている被災者にも適用されるんでしょうか
  困ってる人だけが受けるもので、普通のサラリーマンは無関係ですよね
  補助が出るのは電気だけで都市ガスは入ってないんじゃないの
  スーパーを三店舗やってて全部高圧なんだけど、どの店もいける？
  なんか条件を満たさないと安くしてもらえないんでしょ
  お客様から、うちの学習塾は当てはまるのかとお尋ねです
  URの賃貸で東電と直に契約してる人も範囲に入るよね
  うっとこ零細の鉄工所やけど、対象に入れてもらえるんやろか
  稼ぎが多いとあかんとか、そんな決まりあるん
  おらほの牛舎の電気も対象さなるべが
  島に住んどるばってん、うちも該当するとやろか
  会社やっとる人は補助の対象にならんのけ
  年金しかもろうとらんけど、わしも入っとるんか
  じいちゃんちの離れも対象になるずら？
  補助金の大正者はだれですか
  所得性限ってありますか
  ほうじんでも たいしょうになる？
  だれが ねびき してもらえますか
  わたしは りゅうがくせいです しえん だいじょうぶですか
  個人事業種でも補助うけれる？
  ゴルフ場やパチンコ店みたいな娯楽業は除かれてたりする？
  赤字決算の会社でも受ける権利はあるんでしょうか
  who gets the subsidy
  does it apply to me
  is gas covered
  any conditions?
  who is excluded
  Can small shops benefit as well as homes?
  We earn over ten million yen, are we ruled out?
  I'm on welfare, does that disqualify me from the bill discount?
  Do I need permanent residency to be entitled?
  Are schools and hospitals within scope?
  Is it restricted to tax-exempt households like the cash handout was?
  Our plant takes power at 6.6 kV. Does it meet the criteria?
  Is there a maximum per customer?
  Nobody lives in my late father's house, would it still count?
  Is Okinawa part of the national coverage?
  elegibility for expats
  Can large corporations receive it or just SMEs?
  2026 energy relief: find out whether your household qualifies
  I'm retired with no children, is this meant for people like me?
  Does trucked LNG fall under the programme?
  Are farms and greenhouses included?
  the contract is in my employer's name, still eligible?
  residential only or commercial as well
  Do unemployed people get the support too?
  Are tenants treated the same as homeowners?
  自分は対象になるのか
  私は支援の対象？
  what about businesses
  and companies?
