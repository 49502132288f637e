format: 1
question:
  ja: どこの役所が実施していますか
  en: Which ministry runs it?
say:
  ja: 経済産業省の資源エネルギー庁が実施する、全国共通の国の制度です。自治体の独自の支援とは別のもので、値引きはご契約先の電力会社やガス会社を通じて行われます。
  en: It is a national scheme, run by the Agency for Natural Resources and Energy at METI. It is separate from any local government's help, and the discount comes through your supplier.
forFuel:
  gas:
    say:
      ja: 経済産業省の資源エネルギー庁が実施する、全国共通の国の制度です。自治体の独自の支援とは別のもので、値引きはご契約先のガス会社を通じて行われます。
      en: It is a national scheme, run by the Agency for Natural Resources and Energy at METI. It is separate from any local government's help, and the discount comes through your supplier.
  electricity:
    say:
      ja: 経済産業省の資源エネルギー庁が実施する、全国共通の国の制度です。自治体の独自の支援とは別のもので、値引きはご契約先の電力会社を通じて行われます。
      en: It is a national scheme, run by the Agency for Natural Resources and Energy at METI. It is separate from any local government's help, and the discount comes through your supplier.
replaces:
  - local-schemes.national
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  所管省庁
  実施主体は誰
  経産省の事業？
  資源エネルギー庁はどんな役割を担っていますか
  光熱費の補助はどこの役所がやってるの
  Which ministry runs the energy subsidy?
  Is this a METI initiative?
  国がやってるの？
  担当の省はどこ
  値引きは国の制度？
  国と県と電力会社、主催してるのはどれなんですか
  ほんでこの値引きはどこの誰がやってはるん
  who is in charge of the scheme
  What role does the Agency for Natural Resources and Energy play?
  どこの省庁の事業ですか
  所管はどこの省庁？
  どこの省庁がやっている事業ですか
  経産省の事業なのかと確認されました
  管轄はどこ
  実施機関
  何省の制度ですか
  Q. 本事業を所管している行政機関を教えてください
  どこのお役所がやってはるの
  厚労省の制度かとのお尋ね
  書類に担当の官庁を書く欄がありまして、環境省なのか経産省なのか分からなくなりました
  エネ庁がやってるんですか
  どこの やくしょ？
  運営しているのはどこですか
  責任を持っている省庁は
  内閣府の事業でしょうか
  取り仕切ってるのは国のどの部署
  主管官庁を確認したい
  資源エネルギー庁って何をしてるところ？この補助の担当？
  Which government body is behind it?
  What agency administers the discount?
  Is it run by the economy ministry?
  国の支援と市区町村の制度の違い
  広報に載っていた町の電気代補助が国のと別なのか分からない
  回覧板に市が電気代を助けるって書いてあったんだけど、国のとは別口？
  My ward newsletter mentions an electricity allowance, is that separate?
  図書館のカードを作りに区役所へ行ったら、エネルギー価格高騰対策のポスターがありました。あれは国のとは別の、区だけの制度なんですか？
  認可外の保育園を運営しています。園長仲間から、市によっては施設の電気代やガス代を独自に補助していると聞きました。国の制度とは別物ですか？
  あのー、商工会で、県が事業者向けに電気代を助けてくれるのがあるって聞いたんですが、国のとは違うんですか
  実施主体 国 自治体 どっち
  この値引きは国の制度ですか市の制度ですか
  これは県がやっているんですか
  明細の値引き、知事さんがやってくれてるのかと思ってたんですけど、国なんですか
  これ大阪だけのやつなん、国のやつなん
  市の施策か国の施策かとのお尋ね
  Q. この支援は自治体の事業ですか
  東京都の制度ですよね、この電気代の値引き
  市役所がやってる補助なんですか
  くにの せいど？しの せいど？
  府の補助なのか政府の補助なのか教えて
  うちの市だけの値引きですか
  全国の制度ですか、地域限定ですか
  このガスの値引きは町がしてくれているの
  県民だけの特典なんでしょうか
  区の支援と今回の値引きは同じものですか
  今引かれているのは国の分ですか県の分ですか
  市長のおかげで安くなったって近所の人が言うんだけど、市の制度なの
  自治体の補助と国の支援は別物？
  この補助は都道府県ごとの制度ですか
  国と自治体のどちらの支援か分からない
  役場の事業か国の事業か
  電気ガス支援は地方の制度なんですか
  これは国がやっとるんか県がやっとるんか
  広報に載っていたので市の制度だと思っていました。違いますか
  Is this a national or a city scheme?
  Is the discount from the prefecture?
  Is it just a Tokyo programme?
  central government or local government?
  この値引きは市がやってるんですか、国ですか。広報には載っていなくて。
  県の制度なのか国の制度なのかとのことです。
  これ大阪府がやっとるん？国なん？
  都知事の政策だと夫が言います。東京都の事業なんですか。
  来月隣の県へ行くので気になりました。この補助は自治体単位のもの？
  市役所で聞いたら知らないと言われました。市の制度じゃないのかな
  母が町長さんのおかげと喜んでいます。町の支援なのでしょうか。
  ニュースを途中から見ました。政府のものか地方のものか教えて。
  1月からの割引は、県がやる助成と同じものですか。別の国の制度？
  国の制度？自治体の制度？
  市独自の補助ですか
  実施は国か県か
  これは区の事業なの
  全国の制度か地域の制度か
  都の補助とは別物？
  地方自治体の施策ですか
  Is this national or local?
  A friend says it's a Tokyo programme. Is it run by the city or the state?
  この補助はどこの省がやっているんですか。書類に書く必要があって。
  所管の官庁をお尋ねです。
  どこのお役所の仕事なん？
  環境省の事業と聞きました。合ってますか。
  国の制度とはいうけど、担当の役所がわからない
  夫は厚労省、私は経産省だと思います。どちらですか。
  ニュースでエネ庁と出ていました。そこが運営しているの？
  1月の社内説明で実施主体を聞かれそうです。教えて。
  子どもの調べ学習です。値引きを管轄する機関は？
  実施主体はどこ
  担当の役所
  経産省の制度？
  運営している機関
  管轄はどこですか
  何省の事業
  Which ministry runs it?
  I need it for a report. What agency is in charge?
  実施主体について
  本事業を所管する省庁はどこですか。
  市役所に行ったら、それはうちじゃないと言われました。あのまけてくれるのは、どこのお役所の仕事なの？
  県がやっとるんか国がやっとるんか、寄り合いで誰も知らんかったんや。あれの元締めはどこや。
  稟議書に所管を書く欄がありまして。光熱費のあれを担当してるのは何省になりますか。
  あのやすくなるのは、なんというおやくしょが、やっているのでしょうか。
  I'm citing it in an essay due on Monday. Which ministry or agency is actually in charge of this?
  お礼の葉書を出したいと祖母が言うんです。あのまけてくれるのをやってるお役所はどちらですか。
  資源エネルギー庁がやってる制度なんですか
  エネ庁と経産省、どっちの事業？
  お知らせに資源エネルギー庁と書いてあるのは何でですか
  この補助の担当は環境省ですか
  運営してるお役所の名前を教えて
  経産省はこの値引きにどう関わってるの
  What does METI have to do with this?
  市の事業ですか
  お礼の手紙を書きたいんですが、これをやってくれてるのは何省ですか
  所管省庁はどこ
  これは大阪府がやってるの、それとも国なん
  Which ministry is in charge?
  実施主体
  エネ庁って何の関係があるの
  どこの省庁がやってる？
  どこの省庁がやってるやつ
  所管官庁
