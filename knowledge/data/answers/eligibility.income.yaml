format: 1
question:
  ja: 所得制限はありますか
  en: Is there an income limit?
say:
  ja: いいえ。この値引きに所得の制限はないとされています。非課税世帯などに限った給付金とは別の制度です。
  en: No. The discount is said to have no income test. It is separate from the cash benefits for low-income households.
memo:
  ja: 解説サイトによる情報で、公式の記載は確認できていません。
  en: From explainer sites; no official wording was found.
sources:
  - publisher: qvou.com
    title: 電気・ガス料金支援の解説
    url: https://qvou.com/media/electricity-gas-benefit
phrasings: |
  所得制限ある？
  年収の条件
  非課税世帯だけ？
  しょとくせいげん
  支援を受けるにあたり収入の基準はありますか
  富裕層にも恩恵 所得を問わぬ料金補助
  低所得者限定って聞いたけどほんと？
  客：収入要件の有無
  income limit?
  Is the subsidy means-tested?
  heard it's only for low earners
  収入は関係ありますか
  資産の制限は
  給付金は非課税世帯のみ、では電気代の値引きは誰まで？
  貯金がそこそこあると資格なしになったりします？
  稼ぎが多いとあかんとか、そんな決まりあるん
  所得性限ってありますか
  Is it restricted to tax-exempt households like the cash handout was?
  年収が高いと対象外？
  非課税世帯じゃないともらえないんでしょ？
  Is it only for low-income families?
  非課税世帯だけのもんやと思っとったけど違うん？
  Is it means-tested?
  非課税世帯だけの話だと思ってた
  年収が高いと対象外になりますか
  共働きで稼ぎが多いと支援から外されるのかと聞かれました
  住民税を払っている世帯には値引きがないと近所で聞いたそうです
  補助に年収の線引きある？
  貯金や資産が多いと支援は受けられない？
  「ようけ稼いでる家は補助あかんのやろ？」
  「どうせ低所得の人だけでしょ、うちは値引きの対象外なんでしょ！」
  今年退職金が入ったお客さま。所得が増えると補助はなくなる？
  High earner wants to know if the subsidy is means-tested
  年金と少しの家賃収入があり、住民税は払っています。給付金のときは対象外でした。電気ガスの値引きも所得で切られるのでしょうか。
  給付金は課税世帯だからってもらえなかったんです。電気代の補助のほうも、うちみたいな共働きは所得ではじかれますか
  共働きで世帯年収が1200万ほどあり、これまで手当の類はことごとく所得制限で外されてきました。どうせ今回の電気ガスの補助も非課税世帯だけなんでしょう？うちは関係ないと思っていいですか。
  夫の年収が1000万を超えていて、こういう支援はたいてい対象外にされます。今回の電気ガスのもうちは関係ないのでしょうか。
  いつも所得制限に引っかかります。今度もだめ？
  給付金はいつも所得で外れるけど、これは？
  夫の年収が高いのでうちは外されそうで心配です
  共働きだと外れる？
  We earn over ten million yen, are we ruled out?
  遺族年金をもらっていると値引きの資格がなくなるのでは
  所得要件 有無
  収入で制限されますか
  年収いくらまでという決まりはありますか
  児童手当のとき所得で切られたんですよ。これにもそういう線引きがあるんでしょう
  稼ぎで決まるんか
  Q. 所得による制限はありますか
  非課税世帯限定の制度なのかとのこと
  課税証明とかで収入を審査されるんですか
  生活が苦しい家だけの話なんですよね
  しゅうにゅうの せいげんは ありますか
  Is there an earnings threshold?
  Is it limited to poor households?
