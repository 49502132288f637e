format: 1
question:
  ja: 全国どの地域でも対象ですか
  en: Does it apply everywhere in Japan?
say:
  ja: はい。全国共通の国の制度ですので、お住まいの地域にかかわらず、電気と都市ガスが対象です。
  en: Yes. It is a national programme, so electricity and city gas are covered wherever you live.
forFuel:
  gas:
    say:
      ja: はい。全国共通の国の制度ですので、お住まいの地域にかかわらず、都市ガスが対象です。
      en: Yes. It is a national programme, so city gas is covered wherever you live.
  electricity:
    say:
      ja: はい。全国共通の国の制度ですので、お住まいの地域にかかわらず、電気が対象です。
      en: Yes. It is a national programme, so electricity is covered wherever you live.
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  全国一律で使えるの
  離島は除外？
  北海道に住んでても該当？
  お住まいの地域によって対象外となることはありますか
  首都圏の人しか受けられないと噂で聞きました
  田舎に住んどっても対象になると？
  沖縄も国の補助の対象になるわけ？
  47都道府県どこでも実施されていますか
  nationwide or only some regions
  does it apply in rural Kyushu as well
  どの地域が対象
  50Hz地域と60Hz地域で対象に違いはありますか
  東京に住んでないと関係ない話かと思ってた
  山奥の集落なんだけど、こんな所まで補助は行き届くの
  島に住んどるばってん、うちも該当するとやろか
  Is Okinawa part of the national coverage?
  北海道や沖縄でも対象ですか
  沖縄の離島でも対象になるかねー
  全国一律？　電気・ガス支援の対象地域と対象者
  沖縄の離島に住んでいますが全国どこでも適用ですか
  東京以外でも受けられますか
  対象エリア 全国？
  奈良県でも値引きされますか
  うちは鹿児島の端っこなんですけど、都会と同じように対象になりますか
  京都に住んでてもいけるん
  兵庫県のお客様から地域は対象かとのこと
  Q. 支援は全国で実施されますか
  雪の降らない暖かい地方も対象ですか
  四国でもやってますか
  実家が秋田なんです。あちらでも同じ支援は受けられるんでしょうか
  どこに住んでいても対象？
  小笠原や奄美のような島も入りますか
  いなかでも たいしょうですか
  関西も対象地域に入ってる？
  Does it apply in Hokkaido?
  Is it available all over Japan?
  北海道に住んでいます。もう氷点下です。こちらでも補助はありますか。
  東京だけの話だと聞きました。鳥取でもやってますか。
  離島のお客様から、対象地域かとのことです。
  こっちは青森だけんど、値引きあるんだべか。
  ニュースは東電の例ばかり。九州は関係ないのかと不安
  実家は四国の山奥です。正月に帰るので教えたい。田舎でも受けられる？
  寒冷地限定の支援ですか。うちは暖かい宮崎です。
  大阪在住で電気代が先月1万円でした。関西もエリアに入っていますか。
  妹は名古屋、私は仙台です。どの県でも実施されるんでしょうか。
  全国どこでも対象？
  対象エリア
  福岡でも受けられる？
  地域の限定はある？
  地方でも割引されますか
  沖縄も国の補助の対象？
  住む場所は関係ある？
  Is it nationwide?
  I'm up in Hokkaido. Is it available outside Tokyo?
  支援の対象地域
  お住まいの都道府県によって対象外となることはありますか。
  全国が対象？実施エリアを確認
  ニュースはいつも東京の話ばかりでしょう。鳥取の山の中に住んでても、国のあれはあるんですか。
  うちは五島の小さか島ですばってん、こげん所にもあの安うなるとは届くとですか。
  寒い地方だけの話だと夫が言うんです。宮崎みたいな暖かい県でも、やってくれるんでしょうか。
  わたしのすんでいるまちでも、やっていますか。やっていないけんも、あるのですか。
  関西の友達は知ってたのに、こっちでは誰も話題にしてなくて。あれって地域限定のものなんですか。
  I teach in a tiny village in Shikoku. Is this just a big-city thing or does it reach us out here?
  奈良県も対象？
  淡路島に住んでるんですが、こういうのは都会だけの話でしょ
  息子が青森におるんやけど、これは大阪だけの話なんか、向こうでもやってるんか
  Does it apply outside Osaka?
  Is the subsidy nationwide?
  I live in Hokkaido. Is my area included?
  Is this just for big cities like Tokyo?
  Are rural prefectures covered as well?
  関西限定の値引きですか
  離島でもやってますか
  Is it only for Kansai?
  和歌山の山奥やけど関係あるんかいな
