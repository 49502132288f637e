format: 1
question:
  ja: 値引きは期間限定ですか
  en: Is the discount temporary?
say:
  ja: |
    はい。国がその都度、期間を区切って行っている値引きです。
    {end}
  en: |
    Yes. The government runs it for a set period each time.
    {end}
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  光熱費の補助は期間限定ですか
  Is the programme permanent or temporary?
  本事業は時限的な措置でしょうか
  ずっと続くわけじゃないの？
  国の値引きは期間限定ですか、恒久的なものですか
  期間限定なの？
  一時的なものですか
  この値引きは臨時の措置ですか
  今だけですか
  安いのは今だけ？
  時限措置？
  期限つきの支援ですか
  期間限定 値引き 確認
  いずれは終わるものなんですよね
  ずっとではないんですよね
  一時しのぎの補助ってこと？
  この冬限りの話ですか
  数か月だけの措置なんですか
  終わりのある制度ですか
  国の割引は一時的かとのお尋ね
  限定的なものなのかと聞かれました
  キャンペーンみたいに期間が決まってるんですか
  きかんげんていですか
  どうせ今のうちだけなんやろ
  ちょっとの間だけの話かいな
  暫定的な対応という理解でよろしいでしょうか
  緊急の一時的な支援なんですか
  単発の支援ですか
  今回かぎりの値引き？
  期限があるんですか、この補助
  安くなるのはうれしいけど、これって一時のことなんでしょう？
  ヘルパーさんがこれは臨時のものだと言うんです。そうなんですか
  料金がずっと下がるんじゃなくて、しばらくの間だけってことですね
  恒久的な値下げではないということですか
  電気代の補助は一時的な政策なのでしょうか。初歩的ですみません
  短期間だけのもの？
  冬の間だけの臨時割引ですか
  いつかはなくなるの？
  期間を区切った事業ですか
  当面の間だけの措置？
  スポットの支援なのか確認したいそうです
  いっときだけなんだべ
  値下げじゃなくて期間限定の割引なのね
  Is it only temporary?
  is this a limited-time thing
  So it's just a stopgap?
  Does the discount have an expiry?
  It's a one-off measure, right?
  only for a few months, is it
  Caller asks whether the relief is time-limited
  期間限定の措置ですか
  一時的な値引きなんですよね
  時限的な支援？
  今だけの割引ですか
  臨時の補助という理解でいい？
  期限つきの制度でしょうか
  この冬限りのものですか
  いずれ終わる値引きなの
  安くなるのはありがたいです。ただ携帯の割引みたいに最初だけってことですよね、期間限定ですか。
  オール電化にするか夫婦で迷っています。今の補助は一時的なものと考えたほうがいいですか。
  恒久的な値下げではなく一時的なものかと確認されています。はいで良いですか。
  これ今だけなんやろ？
  どうせ数か月だけの措置だと父が言っています。そうなんですか。
  家賃も上がったので固定費を見直し中です。この割引は期限のあるものなんですよね。
  きかんげんていの値引きですか
  安いのに慣れてしまいそうで怖いです。あくまで臨時なんですよね。
  Is the discount only temporary?
  I'm comparing apartments and running costs. This is just a limited-time measure, right?
  値引きは恒久的な措置ですか。
  あくまで時限措置？補助の位置づけ
