format: 1
question:
  ja: 検針できなかった月の値引きはどうなりますか
  en: What if the meter could not be read?
say:
  ja: 値引きはその月のご使用量で計算しますが、推定のご使用量になった月の扱いは確認できておりません。担当に確認してご案内します。
  en: The discount follows the month's usage, but I cannot confirm how an estimated month is treated. I will check with our billing team.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  推定検針の月 補助の出し方
  「メーター見んと見込みで出した月は、値引きどう勘定すんの」
  不在で検針できず前月並みで請求。支援額はどの使用量で計算する？
  雪で検針できず推定になったが、補助はどう算出されるのかとのこと
  認定の使用量をあとで精算したら補助も計算し直すのかと尋ねられました
  Meter reading was estimated. How is the subsidy worked out then?
  推定検針 値引き 扱い
  メーターを読めなかった月の補助はどうなりますか
  検針員が入れず見込みの使用量でした。割引は？
  認定使用量でも値引きされますか
  門が閉まってて検針できんかったらしい。国の分はどうなるん
  推定値で請求された月の支援額についてのお尋ね
  車がメーターの前に停まってて読めなかったと紙が入ってました。この月の値引きはどう計算されるんでしょう
  すいていのしようりょうのねびき
  概算請求の月の補助
  Q. 検針ができなかった場合、値引きはどのように算定されますか
  翌月に精算されるとき値引きも精算されますか
  メーター故障で協定使用量になった月の支援は
  大雪で検針が飛んだ月の割引の扱い
  前月と同じ量とみなされた請求にも補助は入る？
  オートロックで検針できず仮の数字になっています。値引きへの影響は
  未検針月 支援額 算定
  スマートメーターの通信不良で推定になった場合の値引き
  見込みより実際が多かったら補助は追加されるの
  検針票に「推定」と書いてあります。国の値引きはどの量で計算？
  犬がおって検針の人が入れんかったんよ。補助はどうなるかね
  仮の使用量で計算された割引はあとで直りますか
  みなし使用量と補助金
  検針不能だったお客様の値引きの案内
  実測してない月の支援はどうやって出すの
  災害で検針が中止になった月の値引き
  暫定の請求でも国の分は引かれるのかと聞かれました
  They couldn't read my meter. What about the discount?
  subsidy on an estimated bill
  Will the discount be corrected when the estimate is trued up?
  no meter access this month, how is relief calculated
  検針できなかった月の補助は？
  推定使用量でも値引きされる？
  認定検針の場合の割引
  メーターが読めない月の支援はどうなる
  見込みで請求された月の値引き
  推定検針の精算と補助
  未検針だと割引は翌月？
  協定使用量のときの支援額
  大雪でメーターが埋まって検針できなかったそうです。推定の請求になりますが、補助はどうなりますか。
  旅行中に門を閉めていて検針員さんが入れませんでした。その月の値引きは付くんでしょうか。
  推定検針になったお客様から値引きの扱いを聞かれました。どう案内すれば？
  検針でけへんかった月は、補助どないなるん？
  検針が飛んだ月は補助が消えると聞きました。本当ですか。
  外壁工事の足場でメーターが見られず前月と同じ量にされました。支援で損しないか心配です。
  すいていけんしんの割引
  スマートメーターの通信不良で概算になったと連絡がありました。国の値引きはどう計算されますか。
  What about the discount on an estimated bill?
  The reader couldn't get past our locked gate. How does the subsidy work for a month with no reading?
