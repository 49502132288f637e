format: 1
question:
  ja: 賃貸や公営住宅、仮住まいでも対象ですか
  en: Are rented, public and temporary homes covered?
say:
  ja: はい。賃貸や社宅などでも、電気や都市ガスのご契約ごとに値引きされます。お住まいの種類や住民票は条件に挙げられておらず、大家さまへのご依頼も要りません。
  en: Yes. In a rented or company home too, each electricity or city-gas contract is discounted. The kind of home and where you are registered are not among the conditions, and there is no need to ask the landlord.
forFuel:
  gas:
    say:
      ja: はい。賃貸や社宅などでも、都市ガスのご契約ごとに値引きされます。お住まいの種類や住民票は条件に挙げられておらず、大家さまへのご依頼も要りません。
      en: Yes. In a rented or company home too, each city-gas contract is discounted. The kind of home and where you are registered are not among the conditions, and there is no need to ask the landlord.
  electricity:
    say:
      ja: はい。賃貸や社宅などでも、電気のご契約ごとに値引きされます。お住まいの種類や住民票は条件に挙げられておらず、大家さまへのご依頼も要りません。
      en: Yes. In a rented or company home too, each electricity contract is discounted. The kind of home and where you are registered are not among the conditions, and there is no need to ask the landlord.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  ちんたいでも ほじょ うけられる？
  賃貸でもいける？
  住民票がない家でも平気？
  公営住宅の入居者は含む？
  アパートで自分で契約してますが対象なのかわかりません
  持ち家じゃないとダメなのかと思ってました
  借家でも該当するだかね
  社宅 個別契約 支援 該当？
  I rent my flat and hold the contract, not sure I qualify
  アパートも対象になる？
  団地でも受けられる？
  仮設住宅で暮らしている被災者にも適用されるんでしょうか
  URの賃貸で東電と直に契約してる人も範囲に入るよね
  Are tenants treated the same as homeowners?
  住民票を移していなくても受けられますか
  賃貸アパートでも対象ですか
  借家でも安くなる？
  賃貸アパートで、契約は自分名義です。持ち家じゃなくても大丈夫？
  賃貸住まいで、電気もガスも自分名義で契約しています。持ち家じゃなくても対象？
  I'm a tenant with my own contract, do I get it?
  賃貸アパートで契約はご本人、持ち家でなくても補助はあるかとのこと
  県営住宅にお住まいで、公営でも値引きされるのかと聞かれました
  URの団地も国の支援に含まれるのか知りたいそうです
  下宿中の娘さんの部屋にも補助が付くのかとお母様からのお尋ねです
  仮設住宅に入居中だが電気代の値引きは受けられるかとのこと
  建て替え中の仮住まいは補助の対象になる住まいかと聞かれています
  住民票を実家に置いたままだと補助が受けられないのではと気にされています
  会社の借り上げ社宅で契約は個人、値引きはあるのかとのこと
  市営住宅 個別契約 補助の対象？
  ワンルーム賃貸でも国の値引きある？
  学生寮、部屋ごとに本人契約。支援対象でいい？
  災害のみなし仮設 補助 対象可否
  住民登録と使用場所が違う 値引きに影響は
  「文化住宅の借家やけど、国の支援あるんかな」
  「府営の団地でも安うしてくれはるの、あの国のやつ」
  「住民票こっちに移してへんけど補助いけます？」
  お怒りです。「賃貸の人間は補助の仲間はずれなのか」
  Renting, contract in her own name. Does the subsidy cover her?
  public housing resident, eligible for the govt support?
  Do people in temporary disaster housing qualify for the subsidy?
  Not registered as a resident at this address, is that a problem for the discount?
  賃貸のマンションでも値引きされますか
  アパート住まいでも対象になりますか
  学生で、住民票は実家に置いたままです。家電は先輩のお下がりで揃えました。こんな自分でも安くなる対象に入ってますか
  学生で親の扶養に入ってて、住民票も実家のまんまなんですけど、下宿のぶんも対象なりますか
  学生で住民票実家のままだけど対象なる？
  賃貸 個別契約 対象？
  都営住宅でも値引きされますか
  借りてる部屋で、電気は自分で申し込んで払ってます。持ち家の人と同じように引かれますか
  長屋の借家でも安うなるん
  分譲マンションで各戸契約だが対象かとのこと
  Q. 賃貸住宅に住んでいても対象ですか
  住民票と違う住所に住んでいても大丈夫ですか
  家の建て替えで半年だけアパート暮らしなんです。仮の住まいでも値引きはありますか
  官舎に住んでいて契約は自分です。対象？
  マンション住まいでも補助は受けられる？
  I rent an apartment and pay the utility directly. Covered?
  Does it apply in a UR flat?
  賃貸アパートで、電気は自分で契約しています。持ち家じゃなくても安くなりますか。
  市営住宅に先月入りました。家賃が安い分、補助はだめでしょうか。
  住民票を移していないが対象かとのことです。
  借家やけどええのん？ガス代は自分で払ろてるで。
  建て替えで3月まで仮住まいです。その間も値引きされますか。
  社宅ですが光熱費は個人契約です。割引があるか気になる
  戸建てだけと聞きました。分譲マンションは入らないんですか。
  地震のあと仮設住宅にいます。寒さがこたえます。支援は受けられますか。
  住民票は実家のままで東京に住んでいます。ニュースの補助は付く？
  賃貸でも対象？
  URの団地も入る？
  公営住宅への適用
  アパートでも割引ある？
  持ち家限定ですか
  住民票の場所は関係ある？
  県営住宅でも安くなりますか
  Do renters qualify?
  I rent a flat and pay the utility directly. Does the type of home matter?
  賃貸住宅にお住まいの場合も対象ですか。
  公営住宅・社宅の入居者への適用
  持ち家でなくても補助は受けられる？
  持ち家じゃなくて、古いアパートを借りて住んでるんです。借りてる身でも国はまけてくれますか。
  市営の団地に四十年おるんやけど、こういうとこの住人でも、あの安なるやつは来るんかいな。
  家の建て替えで半年だけ仮の住まいにいます。住民票は動かしてないんですが、あれは受けられますか。
  しゃたくにすんでいて、でんきはじぶんではらっています。それでもやすくなりますか。
  国のあれは一戸建ての人だけだと同僚が言うんです。賃貸のマンション暮らしだと関係ないんでしょうか。
  I rent a tiny place near the station and don't own anything. Do renters get that help as well?
  転勤族で、ずっと借り上げの部屋を転々としてます。電気は自分の契約ですが、こういう住まいでも入ります？
  住民票は実家に置いたまま東京で暮らしてる学生です。今の部屋の電気に、国のあれは付きますか。
  地震のあと仮設に入っとるんやけど、こういう仮の家の電気代でも、まけてもらえるんやろか。
  県営住宅は家賃を安くしてもらってるでしょう。だから光熱費のほうは無しってことはないわよね？
  UR団地は対象ですか
  住民票は実家に置いたままで大阪のアパートに住んでるんですけど、それでもいけますか
  I rent a flat and pay the gas company directly. Do renters get it?
  建て替えの間だけ借りてる家でも引かれますか
  大東建託のアパートで、ガスは自分名義です。対象ですか
  ワンルームを借りて直接おたくに払ってるけど引かれる？
  借家人は家主を通さないと補助を受けられないの
  賃貸だと管理会社にお願いする必要がありますか、契約は私です
  文化住宅の間借りやけどガスはわしの契約や、いけるか
  大家の許可がなくても値引きは付きますか
  ハイツ住まいで検針票は自分あてに来ます。補助はある？
  市営住宅に住んでいても引かれますか
  町営の団地でガスは自分で払ってます。対象？
  レオパレスでも自分で契約してたら対象？
  大家さんに頼まんと安くならへんの？借家なんやけど
  持ち家じゃないとだめ？
  I live in a flat provided by my employer and hold the utility contracts myself. Eligible?
  Does public housing count for the discount?
  We're in temporary accommodation with our own gas account
  Do I have to own my home to qualify?
  Staff apartment, bill in my name. Do I get the subsidy?
  My registered address is elsewhere. Is this flat still covered?
  We're in company housing but the gas account is our own, does that count
  震災のあとからずっと借り上げの住宅におるんですが、自分の家やなくても構わんのですか
  住民登録してない住所でも対象？
  社宅に住んでいてガスは自分で契約しています
  分譲マンションも対象？
  府営住宅やけど関係ある？
  仮設住宅の電気代も引かれますか
  賃貸でももらえる？
  市営住宅 対象か
  学生で住民票を移してないんですが、下宿先でも値引きされますか?
  賃貸でもOK?
  市営住宅ですけど対象ですか
