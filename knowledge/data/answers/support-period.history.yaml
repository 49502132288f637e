format: 1
question:
  ja: これまでいつ値引きがありましたか
  en: When has there been a discount so far?
say:
  ja: "{history}"
  en: "{history}"
phrasings: |
  過去の実施時期一覧
  第何弾まであるの
  空白の月はどこ
  支援が行われなかった期間はありますか
  これまでに何回延長されましたか
  年表で振り返る値引きの開始と中断
  中断していたのはいつからいつまで
  2023年は一年中補助があったの？
  秋に値引きが実施されたことはある？
  timeline of past rounds
  Which months had no support?
  did they do it last year too
  いつやってた？
  去年もあった？
  激変緩和対策事業の当初の期限と延長の履歴
  2023年1月以降、通算で何か月実施されましたか
  令和6年から令和8年まで 補助があった月・なかった月
  2026 schedule: every month with a bill discount
  how many times has it been renewed
  How long was the gap between summer and winter?
  途切れていた時期はいつ
  R7年度 実施月 一覧ほしい
  やったりやめたりで訳が分からないので、これまで実施された時期を順番に教えてもらえますか
  去年 補助ついてた月 全部
  支援 空白期間はどこからどこまで
  家計簿を整理中のお客様。今年支援があった月を順に教えて
  今回で通算何度目の実施になる？
  前回の終了から今回の開始まで何か月あいた？
  途切れずにずっとやってたわけではないの？
  今年は何月と何月に値引きがあったか知りたいとのことです
  過去の実施時期をひととおり知りたいと言われています
  補助のなかった月を挙げてほしいそうです
  list the months that had a discount last year
  カードの履歴を整理していて、過去の光熱費を表にしています。2023年から今までで、補助があった時期となかった時期を知りたいです。
  It seems to stop and start. I'm sorting old household records, so which stretches has it actually been on for?
  やったりやめたりでもう訳が分かりません。これまで実施された時期を順番に教えてください
  半年ほど船に乗っていて留守でした。その間に電気ガスの値引きをやっていた月はありましたか
  太陽光の見積もりで過去の電気代を比べたいんです。政府の補助が入っていたのは去年の何月から何月まででしたっけ
  家計簿を3年分見返していて、安い月と高い月がまだらなのに気づきました。補助があった月に印をつけたいので、これまで実施されていた時期を順番に教えていただけますか。
  過去の支援を全部教えて
  今までに何回ありましたか
  2023年から2026年までの実施履歴
  2025年に補助があった月は？
  2024年は何月に値引きがあった？
  これまでの回を古い順に
  確定申告の整理しとるんやけど、ここ三年で値引きのあった月をざーっと言うてくれる？
  歴代の実施期間 一覧
  これで何度目の補助になるのかとのこと
  補助の歴史を知りたい
  List every round since 2023
  which months of 2025 had the subsidy
  How many rounds have there been?
