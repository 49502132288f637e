format: 1
question:
  ja: 値引き中は多く使ったほうが得ですか
  en: Does it pay to use more during the discount?
say:
  ja: いいえ。値引きは使った分の料金の一部ですので、多く使えばお支払いは増えます。節約すると値引きは減りますが、お支払いはそれ以上に減ります。
  en: No. The discount covers only part of what you use, so using more costs more. Saving shrinks the discount, but shrinks your bill by more.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  たくさん使ったほうが得なんですか
  補助があるうちにいっぱい使えばお得？
  節電したら補助が減って損しませんか
  値引き期間中は我慢せず使ったほうがいい？
  should I use more while the subsidy is on
  値引き中 多用 得か
  補助の間は使わないと損ですか
  今のうちにようけ使といたほうが得やろ
  多めに使ったほうがお得かとのこと
  国が出してくれるなら、暖房つけっぱなしのほうが得ってことですよね
  つかったほうがとく？
  Q. 支援期間中は使用量を増やしたほうが有利ですか
  節約するとかえって損になりますか
  補助があるから使い放題ですよね
  値引きを多くもらうために使用量を増やすべき？
  我慢するだけ損なんでしょうか、割引中は
  たくさん使えば支払いは逆に減りますか
  夫が、今は使えば使うほど儲かると言って毎日湯船をためます。本当に得なの
  支援中に節電するのはもったいない？
  割引の月に乾燥機をどんどん回したほうがお得ですか
  ケチると補助を取りそこねて損？
  使わな損、いうことですか
  値引き目当てに多く使う意味はありますか
  省エネしたら補助が減るぶん結局高くつく？
  補助金を最大限もらうには多く使うのが正解ですか
  使用量を増やすと家計は得をするのかと聞かれました
  ガスをじゃんじゃん使ったほうが元が取れる？
  割引中は節約をやめたほうが賢いですか
  いっぱい使って補助で稼げますか
  多く使う＝お得という案内でよいか
  節約したら負けなんですかね、この補助
  対象月は電気を余分に使うと得しますか
  Is it better value to use more now?
  am I losing out by saving energy during the subsidy
  Do I come out ahead if I leave the heating on?
  worth using extra gas to get more discount?
