format: 1
question:
  ja: 国の値引きは日割りになりますか
  en: Is the discount prorated?
say:
  ja: いいえ。国の値引きは日割りにはなりません。基本料金が日割りになるような短い月や長い月も、その検針の実際のご使用量に応じて計算されます。
  en: No. The discount is not prorated. Even in a short or long period whose basic charge is, it follows the actual usage at that reading.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  引越し 補助金 日割り
  支援の値引きは日数で按分しますか
  期間が短いと補助も減らされる？
  Is the discount pro rata in a short month?
  My first bill covers only nine days, and my washing machine hadn't even arrived yet. Is the discount prorated for a short billing period?
  母が亡くなり、実家のガスを検針から10日で止めました。基本料金は日割りになるようですが、補助も日数で割られるのですか。
  エアコンもない部屋に5日だけ住んで出たんよ。5日ぶんの請求でも値引きは丸々なん？それとも30分の5にされるん？
  入居して最初の請求が12日分だけでした。冷蔵庫もまだ届いてなかった頃です。1ヶ月に満たないときの値引きはどういう扱いですか？
  地区の巡回日が変わるというハガキが来て、次だけ3週間で締めるそうです。その半端な回の国の値引きはどういう扱いになりますか
  They changed our reading route, so we get one stub bill of about three weeks. Does the discount shrink just because there are fewer days?
  夫が「期間が短い回は補助も日数で割られて損」と言い、私は「使った量で決まるから日数は関係ない」と言ってます。どっちが正しいですか
  たった5日しか使ってない回の請求なんだけど、補助も30分の5に削られるんかな
  えっと、閉栓が5日だったんで最後の請求が一週間分しかないんですけど、補助も日割りで減らされるんですか
  滞納で一週間止まっとった月、基本料金が日割りになっとったんやけど、国の支援も日数で削られるん？
  引き落とし日の案内と一緒に検針日変更の通知が来て、今月だけ24日間だそうです。日割計算の月の補助の扱いを教えて
  開栓してもらったのが20日で、最初の請求が10日分の日割りでした。こういう短い月の値引きも日割りになるんですか
  日割りの月って補助へるの
  入居して10日分しかない請求、値引きも日割り？
  請求期間が1ヶ月に満たないと割引つかないって本当ですか
  2月って28日しかないじゃないですか。短いぶん固定のところも支援も按分されるんですか
  今月の12日に入居して、最初の検針が20日でした。9日分しかない請求なのに基本料金が半端な額になっています。日数が短い月は、料金や国の値引きも日割りになるんですか？
  値引き 日割り 有無
  補助も日数で割られますか
  半月しかおらんかったら値引きも半分なん
  支援額は日割りかとのお尋ね
  月の途中から住み始めたんです。国の割引も住んだ日数のぶんだけに削られるんでしょうか
  ねびきもひわり？
  Q. 使用期間が1か月に満たない場合、値引きは日割り計算されますか
  日数が少ない月は補助が按分されるの
  国の支援は1日いくらで計算しますか
  割引を日割りにされると損なんですが、されますか
  解約月の補助は日割計算？
  期間が短いと値引き単価も下がりますか
  日数によって支援額が調整されることはある？
  10日分の請求だと補助は3分の1になるんですか
  Is the subsidy prorated by days?
  do I get only part of the discount for a part month
  pro rata relief on a short bill?
  お引越しに伴い使用期間が1か月に満たない場合の値引きについて
