format: 1
question:
  ja: 検針日が1日だと何月分が対象ですか
  en: Which months count if my meter is read on the 1st?
say:
  ja: |
    {reading-date}
    検針日が毎月1日の場合は、事業者によって対象の月が1か月ずれることがあります。ご契約の内容を確認してご案内します。
  en: |
    {reading-date}
    For a meter read on the 1st, the months covered can shift by one, depending on the supplier. We will check your contract and let you know.
memo:
  ja: 1日検針の扱いは事業者ごとに異なります。自社の扱いを確認してください。
  en: Suppliers treat readings on the 1st differently. Check your own company's practice.
sources:
  - publisher: tokorozawa-mirai.co.jp
    title: 支援単価の案内
    url: https://tokorozawa-mirai.co.jp/?p=5821
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  1日検針の場合
  繰上検針だと何月分
  Meter is read on the 1st, which month is that?
  検針日が毎月1日のお客さまにおける対象月の取り扱い
  繰上検針の需要家における使用月と請求月の読み替え方
  毎月一日に検針される契約だと支援の月がずれるのかとのこと
  1日検針の客 補助の月の数え方
  繰上検針だと補助の月はどうなる
  「ついたち検針やと値引きがひと月ずれるてほんま？」
  Meter is read on the 1st. Which usage month does that count as for the discount?
  工場は毎月1日の0時に自動で計量されます。2月1日に締まったものは国の表の1月の列と2月の列、どちらを見るのでしょう
  毎月1日が検針日ですが対象月はいつ
  1日検針だと値引きは何月から
  1日検針 対象月 ずれ
  検針日が1日の高圧契約はどの月が対象ですか
  1月1日検針の分は値引きされますか
  12月1日検針は12月使用分になる？
  4月1日の検針まで対象になりますか
  一日検針の扱いを教えて
  ついたちが検針日なんやけど、いつの分から安なるん
  計量日が毎月1日の場合の適用月
  1日計量の工場です。補助は何月分から
  1日検針は1か月遅れるって本当？
  1日検針の需要家の支援期間
  月初1日に締まる契約の値引き月は
  繰上検針の場合の対象期間
  繰上検針 補助 何月から何月
  1日検針のお客様から対象月の質問です
  検針日が1日だと他の人と違うのかとのこと
  ついたちけんしん ほじょ
  うちのビルは毎月1日に自動で検針されるんですが、国の案内の月をそのまま当てはめていいんでしょうか
  検針票を見たら毎月きっかり1日なんです。こういう家は何月の請求から引かれるの
  1日検針は例外だと聞きました
  2月1日検針分は何月使用分の単価ですか
  3月1日検針で終わり？4月1日まで？
  検針日が各月1日のお客さまへの適用時期をご教示ください
  1日検針だと最後の値引きはいつ
  毎月1日検針の店舗 冬の支援
  1日にメーター見に来る家は別扱いなの？
  検針日1日 注意点
  月の初日が検針日だとどうなりますか
  1日検針でも同じ月が対象？
  夏の補助、1日検針はいつの請求だった
  初日検針の契約は値引きがずれますか
  My meter is read on the 1st, which bills get the discount?
  first-of-the-month reading and the subsidy
  Does a reading on 1 January count?
  are meters read on the first treated differently
  Our plant is metered on the 1st of each month. Which months apply?
  reading day is the 1st, does the round shift
  1日検針の場合の対象月は
  毎月1日が検針日だとずれますか
  月初検針の高圧はいつの分が対象？
  ついたち検針の扱い
  繰上検針だと何月分から？
  1月1日検針は値引きに入りますか
  計量日が1日の契約の適用期間
  検針日1日は1か月遅れるの？
  工場の経理です。うちは毎月1日に検針されるのですが、補助の対象は何月分になりますか。
  マンションの検針がいつも月の初日です。友人宅とは請求の月も違うようで、1日だと対象月は変わりますか。
  検針日が1日のお客様から対象月を聞かれています。通常どおりの案内でいいですか。
  うち検針がついたちなんやけど、何月分が安なるん？
  1日検針だけ期間がずれると同業者から聞きました。本当でしょうか。
  クリニックの電気は1日計量です。予算を出すのに、どの月が対象かわからず困っています。
  検診日が毎月1日なんですが対象わいつ
  月初の1日で締まる契約なので、1回分取りこぼさないか心配です。
  My meter is read on the 1st. Which months apply?
  Our office has first-of-the-month readings. Does that shift the subsidy period?
  検針日が毎月1日です。どの月から値引きされますか
  1日検針の場合は対象期間がずれますか
  うちは毎月ついたちが検針ですが、補助は何月分から何月分まで？
  高圧で計量日が1日の契約は何月の請求が対象ですか
  毎月1日検針だと12月に使った分は値引きに入るのでしょうか
  検針が月初の1日なんですけど最初の割引はいつ
  1日検針のお客様にはどの月を案内すればいいですか
  一日検針の工場です。最後の対象は何月になりますか
  検針日1日の人だけ扱いが違うと聞きました
  繰上検針で毎月1日です。支援の対象月を確認したい
  毎月1日にメーターが締まる場合、2月使用分はどれに当たりますか
  1日が検針日だと4月の検針も対象になることがある？
  My meter is read on the 1st of each month. Which months are covered?
  Does a first-of-the-month reading shift the subsidy period?
  スマートメーターで毎月1日0時に検針される場合
  繰上検針の需要家の対象月は
  Our meter is read on the 1st, does that shift things?
  1日が検針日だと12月1日からの分が対象？
  毎月ついたちが検針ですが対象月は
  1日検針の高圧契約の適用月
  うちの工場は昔から毎月1日にメーターを締めてるんですが、よそと同じ月で考えていいんでしょうか
  月初1日の検針は1か月ずれると聞いた
  検針日が毎月1日の場合、何月分の料金から適用されますか。
  会社の電気のメーターが毎月1日検針だそうで、この場合12月使用分というのは何月何日から何日までのことになるのか、施設担当の方が確認したいと
  当社の高圧契約は毎月1日検針です。他社の案内を見ると適用月が1か月ずれているものがあり混乱しております。1日検針の場合はどの月の請求から適用になりますか。
