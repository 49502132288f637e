format: 1
question:
  ja: 学校や病院、役所、お寺も対象ですか
  en: Are schools, hospitals, town halls and temples covered?
say:
  ja: はい。公共の施設や学校、病院、お寺なども、都市ガスと低圧・高圧の電気であれば対象となる見込みです。施設の種類は、条件に挙げられていません。
  en: Yes. Public buildings, schools, hospitals and temples should be covered, on city gas or low- or high-voltage electricity. The kind of body is not among the conditions.
forFuel:
  gas:
    say:
      ja: はい。公共の施設や学校、病院、お寺なども、都市ガスであれば対象となる見込みです。施設の種類は、条件に挙げられていません。
      en: Yes. Public buildings, schools, hospitals and temples should be covered, on city gas. The kind of body is not among the conditions.
  electricity:
    say:
      ja: はい。公共の施設や学校、病院、お寺なども、低圧・高圧の電気であれば対象となる見込みです。施設の種類は、条件に挙げられていません。
      en: Yes. Public buildings, schools, hospitals and temples should be covered, on low- or high-voltage electricity. The kind of body is not among the conditions.
memo:
  ja: 除外の条件からの推定です。大きな施設は特別高圧（対象外）のことがあります。
  en: Inferred from the listed exclusions. A large site may be on extra-high voltage, which is not covered.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  お寺や神社は
  学校法人や社会福祉法人は対象になりますか
  官公庁の施設にも適用されますか
  病院や介護施設も負担軽減されるんだって？
  NPOや自治会館でも割引が効きますか
  Are churches and charities entitled to it?
  クリニックは該当？
  地方公共団体が契約する庁舎・図書館・体育館の取扱い
  保育園・幼稚園も恩恵 支援対象の施設まとめ
  Are schools and hospitals within scope?
  お寺の本堂の電気も対象ですか
  自治会の防犯灯や公民館も安くなる？
  お寺や町内会の集会所なんかも対称になりますか
  お寺や町内会の集会所の契約も含まれる？
  学校や病院も対象になりますか
  Are churches and schools covered?
  保育園の電気も引いてもらえる？
  内科クリニックの事務長さんより、医療機関も値引き対象かとのこと
  私立高校の校舎のガスは国の補助に入るのかと照会がありました
  保育園を運営する社会福祉法人も対象かとのお尋ねです
  お寺の本堂の電気も値引きに含まれるかとご住職から聞かれました
  自治会の集会所の契約は支援の対象になるかとのこと
  歯科医院の都市ガス 値引き対象ですか
  特養ホームの厨房と浴場のガス、支援ある？
  公立小学校など官公庁の契約も補助の対象に含む？
  NPOの事務所 支援 該当するか
  「神社の社務所なんですが、宗教法人でも値引きされます？」
  大学の施設課から。キャンパスの都市ガスは支援に該当？
  Are hospitals and schools entitled to the support?
  市役所 庁舎 対象？
  公共施設の電気も値引きされますか
  教育委員会の者ですが、小中学校のガスも支援に入りますか
  寺の住職をしております。庫裏と本堂があるんですが、うちのようなところも引いてもらえるもんでしょうか
  教会の礼拝堂も対象ですか
  デイサービスの事業所から、介護施設も対象かとのこと
  Q. 地方自治体や国の機関も支援の対象ですか
  公民館や図書館にも補助はつくの
  幼稚園の事務です。園長に聞かれたんですが、園の光熱費も安くなるんですよね
  診療所も入っとるんかいな
  市民プールや体育館みたいな公共の建物は？
  Does a city hall or public library get it?
  Is our temple eligible?
  寺の住職です。除夜の鐘の準備で電気を使います。宗教法人も補助されますか。
  保育園の事務です。暖房費が月20万円です。園も対象でしょうか。
  クリニックから、医療機関も値引きかとのことです。
  町内の集会所の電気も安うなるんかね。会計しとるんよ。
  公共施設は除外と聞きました。市立の図書館はだめですか。
  NPOで子ども食堂をしています。非営利だと外れないか心配
  市の財政課です。補正予算を組むので、庁舎に適用があるか知りたいです。
  介護施設を運営しています。寒さでガス代が増えました。施設の契約も入る？
  ニュースは家庭と企業と言っていました。学校はどちらでもないですが対象？
  病院も対象？
  神社や教会は
  自治体の施設への適用
  学校法人も割引される？
  社会福祉法人の扱い
  公民館にも補助ある？
  官公庁は入りますか
  Are schools and hospitals covered?
  I manage a church hall. Do non-profits qualify?
  学校・医療機関・公共施設への適用
  宗教法人や福祉施設も対象となりますか。
  田舎の寺の住職ですが、本堂の暖房がこたえましてな。お寺の電気にも国のあれは付きますか。
  PTAの会計をしていて校長先生に聞かれたんです。学校みたいな所でも、まけてもらえるんですか。
  公民館の鍵を預かっとるんやけど、ああいうみんなの建物の電気代も、国は安うしてくれるんか。
  保育園は対象になりますか
  神社の社務所の者ですが、宗教法人は国のお金は受けられないんじゃないかと総代に言われまして
  市立図書館の電気も値引き対象か
  国立大学の施設は国の補助の対象外ですか
  I manage a non-profit daycare and wondered if places like ours are included
  市の施設課の者です。体育館や給食センターも値引きされるという理解でよろしいでしょうか
  NPO法人の事務所は？
  自治会の集会所のガスも入りますか
  特養を運営してますが施設の光熱費も対象でしょうか
  クリニックは対象
  社会福祉法人で特養を運営しております。電気は高圧、ガスは都市ガスの業務用契約です。家庭向けの支援という印象があるのですが、うちのような施設も対象に入りますか。
  学校や市役所の電気も値引きされるの？
  市立小学校の事務の方からのお電話で、給食室とプールのシャワーで都市ガスを使っているが、公共の施設でも値引きの対象になるのか予算の関係で確認したいそうです
  お寺さん 宗教法人 いける？
  病院も引かれる？
  介護施設も値引きの対象なんでしょうか。
  市の施設管理課の者です。小中学校や公民館の電気とガスについて、地方公共団体の契約も国の支援の対象に含まれるのか、議会答弁の準備のため確認させてください。
  京都で寺を預かっております。本堂と庫裏で電気もガスも使いますが、宗教法人の名義です。税金を納めていない法人は国の支援を受けられないと檀家さんに言われまして。
  病院・クリニックは対象に入りますか。
