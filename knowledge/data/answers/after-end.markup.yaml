format: 1
question:
  ja: 値引きの分、先に値上げしていませんか
  en: Were prices raised to offset the discount?
say:
  ja: 国の値引きは、国の負担で単価から差し引くもので、その分を値上げするしくみではありません。なお、単価は燃料の価格に合わせて毎月上下します。
  en: The government pays for the discount, and it does not work by raising prices first. Unit prices do move each month with the cost of fuel.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  補助の分だけ値上げしてるんじゃないの
  便乗値上げしてませんか
  値引きの前に単価を上げたでしょう
  先に上げてから引いてるだけでは
  便乗値上げ 疑い
  補助が出るのを見越して値上げした？
  値引きと同時に値上げしてチャラにしてない？
  上げといて引くんやったら意味ないやん
  補助金に合わせて料金を吊り上げていませんか
  見せかけの値引きじゃないんですか
  二重価格みたいなことしてない？
  元の値段を高くして割引に見せてるのでは
  国の補助がある月だけ単価が高くなってる気がする
  補助に乗っかって値上げしたやろ
  値引き分をこっそり料金に足してませんか
  支援開始の直前に値上げしたのはわざと？
  11月に値上げして1月から値引きって、出来レースでは
  補助があるからって強気の値段にしてるでしょ
  値引きを口実に単価を上げてない？
  補助と相殺する値上げをしていますか
  便乗値上げではないかとのご指摘
  値上げしてから引いているだけだろうとお怒りです
  補助の分を先に乗せているのではと疑っておられます
  びんじょうねあげしてない？
  スーパーの閉店セールと同じで、先に値札を上げてから割り引いてるんじゃないかと主人が言うんです
  国からお金が出ると決まったとたんに単価が上がりましたよね。あれは狙ってやったんですか
  ネットで、電力会社は補助のぶん値上げするから意味がないと読みました。本当ですか
  政府支援に合わせた料金の引き上げは行っていませんか
  補助金が出ると電力会社が便乗して値上げするというのは本当でしょうか？
  どうせその分高うしてから引いとるんじゃろ
  水増ししてから値引きしてる？
  割引前の単価を盛ってませんか
  補助の時期に合わせて基本料金を上げてない？
  値引きされても同じだけ値上げされてたら同じよね
  マッチポンプじゃないの、上げて下げて
  支援に便乗した価格設定では
  冬の補助の前に駆け込みで値上げした？
  かさ上げした料金から引いてるんでしょ
  値引きの裏で値上げしてるって噂
  補助を当て込んで高くしてるんだべ
  定価を上げて割引するやり口ですか
  補助金ぶん上乗せしてから請求してるのでは
  Did you raise prices to cancel out the discount?
  are you marking it up first and then discounting
  Is this a fake discount?
  suppliers just hike rates when there's a subsidy, right
  Was the price inflated ahead of the subsidy?
  Caller suspects we padded the unit price before taking it off
  is the company using the subsidy as cover for a price hike
  you put it up just before the discount began, didn't you
  補助の分だけ先に値上げしてない？
  便乗値上げではないですか
  値引き前に単価を吊り上げたでしょ
  上げてから引いてるだけでは
  見せかけの割引じゃないの
  支援に合わせて元値を高くしていませんか
  二重価格みたいなことしてる？
  補助額を料金に上乗せ済みなのでは
  補助が始まる直前に単価が上がっていました。通販のセールみたいに、先に上げておいて引いてるんじゃないですか。
  疑うようで悪いけど、タイミングが良すぎます。国の値引きを見越して値上げしましたよね。
  値引き分をあらかじめ値上げしているのではとお疑いです。どう説明すれば？
  どうせ先に上げといて、引いたふりしとるんやろ。
  動画で、電力会社は補助と同じ額を事前に値上げしていると見ました。本当ですか。
  夫が、割引なんて元の値段を盛ってるだけだと言うんです。そんなことありますか。
  びんじょう値上げしてませんか
  補助のたびにこっそり元の単価を高くされている気がしてなりません。
  Did you raise prices first to cancel out the discount?
  The unit price crept up just before the subsidy. Are you marking it up and then "discounting" it?
  補助の直前に値上げしとくの、閉店セール商法じゃん
  値引き分こっそり単価に乗せてるだろこれ😏
  上げてから引く。はい実質ゼロ
  補助金に合わせた便乗値上げの匂いがする
  Raise the price first, then "discount" it. Classic.
  補助が来る月に限って単価上がるの偶然ですかねえ
  どうせ値引きを見越して先に高くしてあるんでしょ
  二重価格みたいなことしてない？補助の裏で
  国が引いた分だけ会社が上げてたら笑う
  値引き前にこっそり定価を上げる通販と同じ手口では
