format: 1
question:
  ja: 最初はいつ、どう始まったのですか
  en: When and how did it first begin?
say:
  ja: 最初の値引きは、2023年1月の使用分からです。物価の高騰を受けて、2022年10月に政府が決めた経済対策で始まりました。
  en: The first discount was on January 2023 usage. It came from the economic package that the cabinet adopted in October 2022 against rising prices.
more:
  ja: "{history}"
  en: "{history}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/business
  - publisher: 東急パワーサプライ
    title: 激変緩和対策事業の案内
    url: https://www.tokyu-ps.co.jp/home/denkigas/information/2023/09151400/
phrasings: |
  導入の経緯
  きっかけは何だったの
  ウクライナ侵攻から生まれた補助制度
  岸田政権が作った制度だそうですね
  background and history
  heard it was a response to the Ukraine war, true?
  2022年10月の経済対策で誕生 値引き制度の原点をたどる
  円安とLNG高騰が生んだ家計支援策の正体
  大学のレポートで扱うので制度ができたいきさつをまとめたい
  朝礼で話すネタに、この支援の成り立ちをかいつまんで
  始まった経緯は
  大学のレポートでエネルギー価格対策を扱います。この補助が導入された背景と実施主体をまとめたいです。
  どういう経緯で始まった政策なんですか
  どういう経緯でできた制度なのかと聞かれました
  最初に始まったのはいつ
  制度の開始年
  何年からやってるの
  Q. この支援が初めて実施されたのはいつですか
  そもそもいつからある制度なん
  一番初めの値引きは何年何月かとのこと
  もうずいぶん前からやっている気がするんですが、いちばん最初はいつごろでしたかね
  初回は2023年？
  さいしょは いつから
  制度が生まれたきっかけ
  発足は令和何年ですか
  コロナの頃からありましたっけ
  創設時の経済対策は何
  元をたどるといつの政策ですか
  第一回目の開始時期
  始まって何年になりますか
  できた当時の事情を知りたい
  この補助の起源は
  初めて導入されたときの話を聞かせて
  When was the subsidy first introduced?
  What year did it originally start?
  How did it all begin?
  初回は何年だった
  一番最初に補助が始まったのは何年何月
  When did the electricity relief first begin?
  Since what year has this been going?
  導入されたのはいつ
  激変緩和が最初に始まったのは何年の何月でしたか
  一番最初に始まったのは何年の何月？
  この支援、最初に始まったのは何年でしたか
  支援はそもそも何年前からやっているのかとのこと
  What year did these discounts first begin?
  この手の支援って最初に始まったのは何年のことでしたっけ。コロナのころからずっと続いてる気がして
  前にも安くなった記憶があります。そもそも最初は何年でしたか。
  制度が始まった経緯をお尋ねです。
  これ、いっちゃん最初はいつやったん？
  ウクライナの頃にできたと聞きました。発端はそれで合ってますか。
  子が生まれた年にもあった気がします。初回がいつか思い出せない
  卒論で扱います。この補助の起こりを教えてください。
  海外にいて知りませんでした。何年前からある制度ですか。
  ニュースで再開と言ってました。もともとはいつ導入されたの？
  夫はコロナの時からと言います。第1回はいつ、どんなきっかけで？
  制度の始まり
  初めて実施されたのはいつ
  補助の創設時期
  導入のきっかけ
  何年にできた制度？
  一番最初の値引きは
  支援の起源
  When did the scheme first begin?
  I hear it's been around a while. How did it originally start?
  もう何回もやってる気がするけど、いちばん初めって何年前のどんな時でしたっけ
  そもそもこの補助っていつごろ生まれたものなの
  何年か前からある気がしますが、いちばん初めはいつ？
  物価高が騒がれだしたころに始まったんでしたっけ
  どの内閣のときにスタートした制度ですか
  元をたどるといつからの支援なんでしょう
  この値引きの起こりを教えてください
  いちばん最初の補助はなんで始まった
  この補助は何年からやってる？
  そもそもの始まりはウクライナの頃でしたっけ
  When was it first introduced?
  Since when has this support existed?
  こういう値引きって、そもそも最初はいつやったんかな
  ずいぶん前からある気がするけど、一回目は何年の話？
  初めてこの補助が出たころって何があったんでしたっけ
  コロナのあとぐらいから始まったんやったかな、この制度
  第一回の支援はどういういきさつでスタートしたの
  何年前から国がガス代を引くようになったんですか
  制度ができた経緯
  岸田さんのときに始まったやつですよね、最初は何年でした
  制度が最初にできたのは何年
  第1回の補助が始まったきっかけ
  コロナの終わりごろからやってた気もするんですが、そもそもの始まりはいつだったんでしょうね
  When did the government first start this subsidy?
  When did Japan first start subsidising utility bills?
  学校の公共の授業で物価高対策について発表することになりました。電気とガスの補助金が最初に始まったのはいつで、どんなきっかけだったのか教えてください。
