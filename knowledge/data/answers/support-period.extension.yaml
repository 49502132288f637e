format: 1
question:
  ja: 延長や、その先の予定はありますか
  en: Will it be extended, or is more planned?
say:
  ja: "{later}"
  en: "{later}"
phrasings: |
  延長ある？
  来年も続く？
  えんちょうされますか
  春以降の見通し
  継続 未定？
  支援期間が延長される可能性はありますか
  2027年4月以降の支援の実施予定
  政府、光熱費支援の延長を検討
  与党内に補助継続論
  来年の夏も補助がないと困ります
  テレビで延長が決まったと言ってました
  今回が最後の支援だという噂
  延長有無 最新情報
  次回ラウンド 未発表？
  でんきだいのねびき らいねんもある？
  追加の電気代支援は予定されていますか
  再延長の見込みはどうでしょう
  any extension
  next round?
  Will the support come back next summer?
  Government weighs prolonging energy subsidies
  anything announced for spring 2027
  延長しますか
  4月以降はどうなる予定？
  2027年もある？
  令和9年3月以降も本措置は継続される見込みですか
  来年度の事業継続について政府の方針は示されていますか
  経産相「延長は状況見て判断」 春以降は白紙
  2027年夏も値引きはある？今後のシナリオを予想
  春に出産予定なんですが、その頃もまだやってるでしょうか
  残暑が厳しいし10月まで延ばしてくれないかなあ
  お客様に「次もあるの」と聞かれたら未定と答えていいですか
  続報を見かけないけど延長の話は流れたの？
  半年後も残ってる制度なのかどうか
  補正予算が通ったら期間も延びるんでしょうか
  冬が明けたあとの予定って何か出てます？
  来年もあるっちゃろか、電気の支援
  支援の園長は決まりましたか
  will it be extended past February
  I'm away until April, will it have finished by then?
  The petrol subsidy got extended, did the electricity one too?
  Has the government confirmed another phase?
  6月以降は？
  Any chance they bring it back next summer?
  延長されるって職場の人が言ってたけどほんまなん？
  4月以降も続きますか？
  延長が決まったと聞きましたが本当ですか
  次の冬もやってくれるんでしょうか
  4月も続く？
  any word on whether they'll bring it back next summer
  次の発表はまだ？
  補助がないと厳しいです。延長の話は出ていませんか
  今回で最後ですか
  来年度 支援の予定
  次の夏もやってくれはるんかなあ
  飲食店の方、来期の予算を組みたい。4月以降も支援は続く？
  延長が決まったという発表は出ていますか
  来年の冬についてはもう何か決まってる？
  また夏にもあるのかと質問されています
  春以降の延長はあるのかとのご質問
  来年も同じ時期にやる予定かと尋ねられました
  次の支援の日程は決まったのかとのこと
  "Are they bringing it back next summer?"
  any word on an extension into spring
  4月に出産予定で、しばらく里帰りします。実家の母が補助は延長されるらしいと言ってますが、期間が延びるのは決まったんですか？
  雪国在住です。こちらは4月でもストーブが要りますし、5月の連休までこたつが出ています。国の値引きは春先まで続きますか。延長の話は出ていないのでしょうか。
  2027年の夏も補助はありますか
  3月使用分以降も延長される？
  来年の春からの支援は決まってますか
  この冬のあとも続くんでしょうか
  令和9年度 支援 継続 予定
  来年の夏も暑いらしいけど、そん時もやってくれるんかいな
  延長の発表ってありました？
  今回のが終わった後、次の予定は出ていますか
  中東のことが落ち着かないなら期間も延びるんじゃないかと主人が言うんですが
  2月で終わらずもうひと月延びたりしない？
  来年の冬もやる予定かとのこと
  Is anything planned after March 2027?
  will they prolong it into spring
  Has a summer 2027 round been announced?
