format: 1
question:
  ja: これまでに総額いくら使われましたか
  en: How much has the state spent on it in all?
say:
  ja: |
    2025年までの回で約4兆5,700億円、2026年1月から3月使用分の回で5,296億円とされています。
    {budget}
  en: |
    The rounds up to 2025 are reported to have cost about 4.57 trillion yen, and the one for January to March 2026 usage 529.6 billion.
    {budget}
more:
  ja: 2026年7月から9月使用分の回には、予備費5,135億円が充てられたとされています。
  en: The round for July to September 2026 usage is reported to have drawn 513.5 billion yen of reserves.
sources:
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871
  - publisher: fujipost.com
    title: 電気・ガス料金支援の予算の解説
    url: https://www.fujipost.com/lifestyle/25504.html
phrasings: |
  国費の累計
  膨らむ光熱費補助、国の支出は兆円単位
  エネ庁 支援事業 予算総額
  国は総額で何兆円つぎ込んだの
  How much has the state spent on it overall?
  累計4兆円超 電気ガス補助が財政に残すツケ
  Analysis: the fiscal cost of shielding homes from energy prices
  総額何兆円かかってるの
  累計4兆円超とも言われる電気・ガス補助、予算はいくら使われたのか
  予算は全部で何兆円かかってるの
  累計の予算額
  これまでの国費の合計
  全部で何兆円？
  Q. 制度開始以来の予算総額はいくらですか
  今までなんぼつぎ込んだんや、国は
  始まってから通算でいくら税金を使ったのかとのこと
  もう何年もやってますよね。積み上げたら相当な額だと思うんですが、国はトータルでいくら出したんでしょう
  2023年からの支出の総額
  ぜんぶで くには いくらつかった
  過去の回を全部足した事業費
  4兆円を超えたって本当ですか
  歴代の補助の予算を合計すると
  国の累積の負担額を知りたい
  延べで何兆円の財政支出ですか
  これまで投じた公費はどのくらい
  激変緩和から今までの予算の合算
  毎回何千億って聞くけど、全部合わせたらいくらになるの
  政府が今日までに使った額
  総事業費 通算
  財政負担は累計でどれほどか調べています
  繰り返しやって国の出費は合計いくらに膨らんだの
  いままでの ぜいきん ごうけい
  Cumulative cost to the government since 2023?
  How many trillion yen in total so far?
  All rounds together, what has the state paid?
  total public spending on it to date
  2023年から累計で何兆使ったんだこの補助
  今までの電気ガス補助を全部足したら発電所建ったのでは
  何回もやって国の総額どえらいことになってそう
  通算でいくら国費が消えたのか誰かまとめて
  何度もやっていますよね。これまで全部で国はいくら使ったの？
  累計の国費をお尋ねです。
  今まで合わせて何兆つぎこんだん？
  通算4兆円超えと聞きました。本当ですか。
  再開のたびに、積み上がった税金の総額が気になる
  レポートに書きます。2023年からの予算の合計は？
  父が過去の分を足すとすごい額だと言います。国全体でいくら？
  ニュースは今回の額だけでした。開始以来の支出を知りたい。
  うちは少しの値引きですが、全部の回で政府が投じた額は？
  これまでの総額
  累計予算
  通算で何兆円？
  過去の国費の合計
  トータルの財政支出
  今まで税金をいくら使った
  全期間の事業費
  How much has it cost in total?
  It keeps coming back. What has the state spent on all rounds?
  塵も積もれば、で今まで何兆円？この補助
  始まってからの合計額を考えると気が遠くなる、国の支出
  Add up every round and it must be trillions by now
  もう何年も繰り返しやってますよね。最初から全部ひっくるめると、国はあれにいくら使ったんですか。
  孫の代の借金が気になる年寄りです。まけてくれるやつに、今までつぎ込んだお金は何兆円になるのかね。
  ようまあ何回もやるわと思てな。始まってからの分を全部足したら、国はなんぼ出しとるんや。
  ディベートの資料を集めてる高校生です。光熱費のあれにかかった国費の累計を知りたいです。
  いままでに、くにはぜんぶで、どのくらいのおかねをつかったのでしょうか。
  新聞の投書に、あの金で発電所が建ったとありました。これまで通算で、それほどの額になってるの？
  同僚と税金の使い道の話で盛り上がりまして。あれの過去の回を合計した出費は、国全体でいかほどですか。
  I got into an argument about public spending at dinner. How much has Japan spent on this since it began?
  大河ドラマを見ながら昔の倹約令の話になりましてね。今の国は、あれに通算でいくら費やしたんですか。
  防衛費と比べてみたいと息子が言うんです。光熱費の手助けに、初回からの合計で何兆円かかってますか。
  ちょびちょび配っとるけど、積もったらえらい額やろ。国が今までに払ろた総額を知りたいわ。
  議会の質問原稿を手伝ってまして。あのまけてくれるやつの、開始以来の支出の合計はどれほどですか。
  うちの分はわずかでも、日本全体で何年も続けたら大変よね。これまで全部でいくら消えたのかしら。
  My dad loves grumbling about waste. Adding up every round so far, what has it cost the country?
