format: 1
question:
  ja: どこの役所が実施していますか
  en: Which ministry runs it?
say:
  ja: 経済産業省の資源エネルギー庁が実施している、国の制度です。値引きは、ご契約先の電力会社やガス会社を通じて行われます。
  en: It is a national programme, run by the Agency for Natural Resources and Energy under the Ministry of Economy, Trade and Industry. Your supplier applies the discount.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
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
