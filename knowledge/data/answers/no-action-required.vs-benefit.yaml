format: 1
question:
  ja: 給付金とはどう違うのですか
  en: How is it different from the cash benefit?
say:
  ja: 給付金とは別の制度です。現金の支給ではなく料金からの値引きで、申請や確認書の返送は必要ありません。
  en: It is separate from cash benefits. It is a discount on the bill, with no application or form to return.
traits: [quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: qvou.com
    title: 電気・ガス料金支援の解説
    url: https://qvou.com/media/electricity-gas-benefit
phrasings: |
  給付金と違って書類ゼロ 電気代補助は自動適用
  前の給付金は確認書を返送したけど、今回の電気のもそういうのある？
  The cash benefit needed a form, does this one?
  給付金のときは確認書を返送したんですけど、今度の電気代のも何か書いて出さないと安くならないんでしょうか
  本制度は物価高騰対応の給付金とは別の事業ですか
  給付金と同じもの？
  給付金との違い
  これは非課税世帯の給付金のことですか
  Q. 物価高騰対策給付金と電気・ガス料金支援は別の制度ですか
  あの三万円のやつとは違うんか
  市の給付金と混同されているお客様。違いを説明したい
  市役所から給付金のお知らせが来たんですが、テレビで言ってる電気代の補助ってこれのことでしょうか
  きゅうふきんと おなじ？
  定額給付金みたいなものですか
  電気代給付金という名前の給付があるの？
  子育て世帯への給付と光熱費の値引きは同じ話？
  給付金と補助金、何がどう違うのかわからない
  コロナのときの十万円と同じ種類の支援ですか
  五万円の給付金とこの値引きは別物？
  現金給付とは別枠なんですか
  低所得者向けの給付と一緒の制度かとのこと
  お隣は給付金をもらったと言い、うちは値引きだけ。同じ制度じゃないんですか
  支援金と給付金は別ですか
  年金生活者支援給付金と関係ありますか
  給付金の一種と考えていい？
  給付金だの値引きだのややこしくて、どれがどれやら区別がつきません
  臨時給付金の電気版ってこと？
  住民税非課税のあれと電気ガスのこれ、どう違うと
  給付と値引きの違いを一言で
  定額減税や給付金と同じものでしょうか
  ガス代の支援は給付金に含まれているんですか
  Is this the same as the cash handout?
  Difference between this and the low-income benefit?
  Is it the kyufukin that the city office wrote about?
  I'm confused: one scheme or two, the benefit payment and the bill discount?
  same thing as the 30,000 yen payout?
  非課税世帯の給付金の話も聞きます。電気代の補助と同じものですか。
  給付金と混同されています。違いをどう説明すれば？
  給付金いうのとこれ、別もんなん？
  市から給付金の確認書が来ました。これがガスの値引きのことですか。
  母がこの支援を3万円の給付金だと思っています。違いますよね。
  ニュースで給付だの補助だの、区別がつかなくて混乱する
  子ども一人2万円の手当と、光熱費の支援は同じ制度？
  前の給付金は役所で手続きしました。今回の値引きとどこが違う？
  物価高の給付金の一部が電気代の割引だと聞きました。本当？
  これは給付金ですか
  物価高給付と同じ？
  補助と給付金は別？
  定額給付金とどう違う
  臨時給付金のこと？
  値引きと給付の区別
  Is this the same as the cash benefit?
  I keep hearing about kyufukin. How is this different?
  低所得世帯向け給付と同じ制度ですか。
  前に役所から確認の紙が来て三万円もらったでしょう。今度の電気のあれも、あれと同じ仲間なの？
  非課税の家に配るお金と、光熱費まけてくれるやつと、頭ん中でごっちゃや。別もんなんか？
  コロナの十万円みたいなものだと母は思ってます。国の電気のやつは、ああいう配るお金と何が違うの？
  きゅうふきんというのと、でんきがやすくなるのは、おなじもののことですか。
  窓口で物価高の給付と混同されるお客様が多くて。あちらとこの手助けの違いをどう言えばいいですか。
  My city sent out a cash handout last spring. Is this energy thing part of that or something separate?
  ニュースで子ども一人いくら配るって話と一緒に出てきたんです。電気のあれも、その給付の一部ですか。
  うちは前の配るお金はもらえんかった口や。今度の光熱費のんは、あれとは別の話なんか？
  役場から物価高のお金の案内が来たんですが、電気が安くなるあれとは、また別のものなんですか。
  低所得世帯への給付とは別物？
  支援金って書いてあるから給付金のことやと思てたんやけど違うの
  役所から確認書が来るあの十万円とかと同じ種類のものですか
