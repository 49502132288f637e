format: 1
question:
  ja: 冬に料金が高くなるのはなぜですか
  en: Why are bills higher in winter?
say:
  ja: 冬は水道の水が冷たく、同じお湯を沸かすにも多くのガスや電気を使うためです。暖房も加わるので、値引きのある月でも高くなることがあります。
  en: Mains water is colder in winter, so the same hot water takes more gas or electricity. Heating adds to that, so a bill can rise even in a month with the discount.
forFuel:
  gas:
    say:
      ja: 冬は水道の水が冷たく、同じお湯を沸かすにも多くのガスを使うためです。暖房も加わるので、値引きのある月でも高くなることがあります。
      en: Mains water is colder in winter, so the same hot water takes more gas. Heating adds to that, so a bill can rise even in a month with the discount.
  electricity:
    say:
      ja: 冬は水道の水が冷たく、同じお湯を沸かすにも多くの電気を使うためです。暖房も加わるので、値引きのある月でも高くなることがあります。
      en: Mains water is colder in winter, so the same hot water takes more electricity. Heating adds to that, so a bill can rise even in a month with the discount.
sources:
  - publisher: 京葉ガス
    title: 冬のガス使用量についてのよくある質問
    url: https://faq.keiyogas.co.jp/print/faq/1662?site_domain=koukai
phrasings: |
  冬だけ異常に高い
  冬場にガス料金が高くなる要因は何ですか
  寒波で暖房費かさむ 支援の効果かすむ
  1月の請求がやたら高いのはどうして
  Why does gas cost so much in winter?
  My heating costs are through the roof, why?
  水温の低下で冬のガス代がかさむのはなぜか
  2月の電気代が一年で最も高くなるワケ
  しばれる日が続いたにしても、この電気代は高すぎでないかい
  今年の冬、電気代おかしいの私だけですか
  First winter in Japan, are utilities always this pricey?
  1月だけ突出して高いのはなんで
  エアコン暖房を使い始めたお宅。補助があっても請求は上がるもの？
  冬のガス料金がこんなにふくらむのは普通？
  年明けの請求がぐんと増えたわけを聞きたいそうです
  新築のオール電化に越して初めての冬です。ハウスメーカーの営業さんには光熱費が下がりますよと言われ、政府の支援もあると聞いていたのに、4万5千円の請求が来ました。妻が青ざめています。考えられる原因は何でしょうか。
  今年の冬なまら高くないかい？ほくでんの請求3万超えたんだわ。国でお金出してるって聞いたっけ安くなると思ってたのに、なしてこうなるのさ。
  First winter in Japan and I nearly fell over when I opened my power bill: 24,000 yen for a 1LDK. I only run the aircon in the evenings and I was told there's a subsidy on right now. Why is it still this expensive?
  冬 ガス代 高い 理由
  寒くなると料金が上がるのはどうして
  冬場はなんでこないガス食うんや
  毎年冬だけ請求が増えるのはなぜかとのこと
  お風呂の入り方は夏と一緒なんですよ。なのに寒くなったとたんガス代が上がるのが不思議で
  ふゆにたかくなるのはなぜ
  Q. 冬季に使用量と料金が増える理由を教えてください
  水が冷たいとガス代が上がるって本当？
  暖房はエアコンなのに冬はガスまで高いのはなんで
  真冬の電気代が夏より高いわけ
  冷え込んでから光熱費がぐっと増えました
  冬は給湯にお金がかかるのはなぜ
  12月から2月にかけて毎年高いのはどうしてですか
  雪の季節になると請求が重くなる理由
  床暖房の時期は料金が上がるものですか
  Why do my bills climb in the cold months?
  gas costs way more in winter, why
  does cold weather make hot water more expensive
  冬にガス代が高いのはなぜ
  寒くなると電気代が上がる理由
  冬場だけ料金が跳ねる
  1月2月が毎年高いわけ
  同じお風呂でも冬は高いの？
  暖房の季節は請求が増えますか
  冬は夏より光熱費がかかるのはどうして
  気温が下がるとガス代が増える？
  暖房は灯油でガスはお風呂と台所だけです。それでも冬になると高くなるのはなぜですか。
  沖縄から長野に嫁いできました。寒くなったとたん請求が増えて驚いています。冬はどうして高いんでしょう。
  冬に料金が高くなる理由をお尋ねです。どう説明すれば？
  なして冬はこったらガス代かかるんだべ。
  冬は水が冷たいからガス代が上がると母が言います。本当ですか。
  毎年寒い時期になると光熱費がふくらんで、憂うつです。
  ふゆのガス代たかいなぜ
  シャワーの時間は一年中同じです。子どもも小さいままなのに、12月から高くなるのはなぜ？
  Why are bills higher in winter?
  I only use gas for showers and cooking. Why does it cost so much more once it's cold?
  冬のガス代えぐい。夏の三倍😱
  寒くなった途端に電気代が倍になった⛄
  毎年冬になると請求書でひっくり返る
  12月のガス代、暖房つけ始めただけでこれかよ
  冬の光熱費ほんと意味わからんくらい高い
  湯船ためる季節になったらガス代爆上がり🛁
  オール電化の冬、請求がホラー
  北国の冬は電気代が家賃超えるんよ
  シャワーの時間同じなのに冬だけガス代跳ねるの何なの
  こたつ出しただけなのに冬の電気代こわ
  寒波のせいか請求が大暴れしてる❄️
  床暖の幸せと引き換えにガス代が死んだ
  冬ってだけでなんでこんなに取られるの
  秋まで平和だったのに冬の請求で目が覚めた
  冬将軍より冬のガス代のほうが怖い
  一人暮らし初めての冬、光熱費の高さに震えてる
  Winter gas bills here are brutal 🥶
  First cold month and my power bill doubled, lovely
  冬の電気代はなぜ高い
  12月になるとガス代が上がるのは
  寒い時期に光熱費が増える仕組み
  冬は給湯でガスを食うの？
  真冬の請求が夏の何倍にもなる理由
  冬季に料金が高くなるのは普通ですか
  雪の季節は電気代が上がる？
  寒波でガス代は増えますか
  エアコン暖房だと冬に高くなるわけ
  毎年1月がピークなのはなんで
  ガス暖房は持っていません。家族の人数も同じです。なのに寒くなると毎年ガス代が上がるのはどうしてですか。
  南の国から来た嫁が、冬の請求に驚いています。なぜ冬は高いのか説明してあげたいです。
  エコキュートの家です。夏は安いのに、冬になると電気代がぐっと増えます。理由は何でしょう。
  冬は補助があっても高いよと先輩ママに言われました。寒いとどうして料金がかさむんですか。
  寒くなってから高いとのお客様に、季節の要因をどう説明すればいいですか。
  冬んなるとガス代高なるんはなんでやろ。
  しばれる時期はなんでこんなに電気代かかるのさ。
  お風呂が唯一の楽しみなのに、冬は請求が増えるので入るのをためらいます。
  冬になるとなんでたかくなるのガス
  設定温度は夏と同じ40度です。それでも冬のほうがお湯代が高いのはなぜ？
  Why does gas cost more in cold months?
  It's my first winter in Sendai and I wear a coat indoors. How come bills climb so much in this season?
  気温が下がるとガス代が上がる法則、今年も発動
  冬の請求書は心臓に悪い🫀
  鍋と風呂の季節、ガス代が本気出してきた🍲
  エアコン暖房って冷房よりこんなに金かかるの
  毎冬恒例、光熱費で絶望する会
  11月の倍って。冬こわい
  雪降ってから電気代の伸びがえげつない☃️
  設定温度低めにしてても冬は高いんだよなあ
  冬眠したい。光熱費が高すぎるから🐻
  夏は三千円台だったガスが冬は一万超え、同じ家とは思えん
  お湯で皿洗いしてるだけで冬のガス代ってこうなる？
  寒い季節だけ請求がセレブ級
  冬場の電気代、暖房のせいとわかっていても高い
  Every winter the gas bill triples and every winter I'm shocked
  Heating season has entered the chat 💸❄️
  ファンヒーター解禁した月の請求、破壊力すごい
  冬だけ別の料金表なのかと疑うレベルで高い
  猫のために暖房入れたら冬の電気代がとんでもないことに🐈
  追い焚きの季節はガス代が天井知らず
  初雪とともに光熱費も積もっていく
  冬のエコキュート、急に金食い虫になるのなんで
  寒いだけでもつらいのに請求まで上がる冬きらい
  Why does winter have to cost this much 😩
  毎年こたつを出すころになると請求がどんと来るんです。寒くなると、どうしてこうも上がるんですか。
  沖縄から長野に嫁いで初めての十二月です。冬ってだけでガス代が倍になるのは、どういうわけ？
  風呂の回数は夏と一緒やで。せやのに寒なったとたんガスが高なるんは、なんでなんや。
  子どもに聞かれて答えられませんでした。お湯を沸かすお金が、冬場だけ多くかかるのはなぜですか。
  さむくなると、いつもおかねがたくさんかかります。ふゆはどうしてたかいのでしょう。
  母が冬が来るたび請求を見て寝込みそうになります。この季節だけ跳ねるのには何か理由があるんですか。
  雪っこ降り出すと決まって高ぐなるんだ。ストーブは灯油なのに、なして冬はガスも電気も上がるんだべ。
  職場でみんな一月二月の請求が怖いって言ってます。真冬ってそんなに高くなるものなんですか、なんで？
  新婚で、秋までは余裕だったのに冷えてきたら一気に赤字です。やっぱり寒さのせいで上がるんですか。
  I'm from Singapore and this is my first cold season. Why do bills shoot up as soon as it gets chilly?
  大寒のころの請求を思うと今から憂うつです。同じ家に同じ人数なのに、冬はどうして高くつくの？
  シャワーの温度も時間も変えてへんのに、木枯らしが吹いたらガス代が上がるんは何でなん。
  お客様から毎年この時期にお叱りを受けます。寒い季節に料金が増える理由を分かりやすく言うと？
  南の島から進学してきて驚いてます。本州の冬って、なんでこんなに光熱費がかかるんですか。
  霜が降りだすと請求も上がるのは毎年のことだけんど、ありゃあどういう理屈だね、教えてくりょ。
  十月までは五千円台だったのに、コートを出したら一万円です。冬になると上がるのは何のせい？
  北風が吹くと財布まで寒くなるわね。寒い時期のガス代って、どうして毎年こんなに増えるのかしら。
  My gas bill tripled once it got cold, is that seasonal?
  It was cheap all summer and now it's huge, is winter always like this?
  This is my first winter in Japan, why has the bill shot up?
  Does cold weather really make hot water cost more?
  Same showers as in August but far more expensive in December
  Why do utility bills climb every time the temperature drops?
  冬はなぜお湯にお金がかかるの
  暖房を入れたら請求が急増するのは普通の現象？
  I moved here in June and only paid a few thousand a month, then the cold came and it tripled, is that just the season
  12月から2月にガス代がかさむのはなぜ
  1月と2月の光熱費がいつも高い理由は
  冬の電気代が夏より高いのはなぜ
  ガスファンヒーターを買ってから請求が見たことのない額で、寒い時期はこういうものなんでしょうか
  1月の請求が毎年高いのはなぜ
  寒くなるとガス代が倍になるのはなぜ
  冬場の光熱費が上がる理由
  水温とガス代は関係ありますか
  夏は三千円くらいで済むのに、毎年こたつを出すころになると一万円を超えるんです。シャワーの時間は同じなのに
  給湯だけなのに冬に高くなるのは変では
  12月に入ってガス代がぐんと上がるのは季節のせい？
  暖房は灯油なのに冬のガス代が増える
  Why is gas so pricey in cold weather?
  南の国から来て初めての冬なんですが、11月から急にガスのお金が増えました。日本では冬はそうなりますか
  ガス代、冬になると高くなるのはなぜ？
  冬になるとガス代が上がるのはどうしてかと聞かれています。
