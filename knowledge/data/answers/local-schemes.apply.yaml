format: 1
question:
  ja: 自治体の支援はどう申請しますか
  en: How do I apply for local help?
say:
  ja: 自治体の支援は、申請が要るかどうかも方法も、制度ごとに違います。実施している都道府県か市区町村にご確認ください。
  en: Whether and how to apply differs from one local scheme to another. Please ask the prefecture or city that runs it.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  自治体独自の光熱費支援には申請が必要ですか
  市の電気代補助 申請
  How do I apply for my town's power bill aid?
  県の支援は申請が必要ですか
  市の独自の補助に申請はいるの
  府の支援金は手続きがいりますか
  自治体支援 申請方法
  県の電気代補助はどこで申し込みますか
  市の光熱費助成の手続きを教えてください
  町から電気代の支援の案内が来たんですが、あれは自分で申し込まないといけないんでしょうか
  市のやつはどこに出したらええん
  県の支援金の申請先を知りたいとのこと
  Q. 自治体の支援を受けるための手続きは
  区の助成の締め切りはいつですか
  市の補助の申請に必要な書類は
  しの ほじょの もうしこみ
  都の光熱費支援は自動ですか、申請ですか
  県の高騰対策支援金はオンラインで申請できますか
  国のは手続き不要と聞きましたが、市のほうも何もしなくていいの
  役場の電気代助成の申請書はどこでもらえる
  自治体の補助はそちらで代わりに申請してくれますか
  府の事業者向け支援 申込み 窓口
  市の助成の受付期間を過ぎたかもしれません。まだ申請できますか
  村の暖房費補助はどうやってもらうの
  県の補助金の申請のやり方が分からなくて困っています
  市役所の何課で光熱費の助成を申し込めますか
  地元の支援金は申し込み制？
  商工会で県の電気代補助を勧められました。どう手続きすれば
  自治体独自の分は届け出が要りますか
  区の電気代支援 応募方法
  町の助成は郵送でも申請できる？
  県のは申請せなもらわれへんのか
  How do I apply for the prefecture's energy grant?
  Does the city's aid need an application?
  Where do I send the form for my ward's utility allowance?
  deadline for the local subsidy application
