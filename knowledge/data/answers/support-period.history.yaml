format: 1
question:
  ja: これまでいつ値引きがありましたか
  en: When has there been a discount so far?
say:
  ja: |
    {history}
    その間のほかの月には、値引きはありません。
  en: |
    {history}
    The months between them had none.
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
  過去の実施期間を一覧で
  今まで何回やりましたか
  2023年以降で補助があった月は？
  以前にもこういう支援はあった？
  2025年はどの時期に値引きされてた
  これまでの補助の履歴
  今回で何度目ですか
  補助のあった時期となかった時期を整理したい
  亡くなった父の領収書を片付けています。金額がばらばらなので、ここ数年で補助があった時期を教えてください。
  海外赴任から4年ぶりに戻りました。留守の間にも何度か値引きがあったそうですが、いつやっていたんですか。
  過去に実施された期間を全部知りたいと法人の経理の方からです。どう答えますか。
  今までなんべんくらいやったん？やったりやめたりで覚えられへん。
  大学のレポートで物価対策を調べています。電気ガスの支援が行われた年と月を順に知りたいです。
  前にも何回もやってたと妻が言うんですが、私は全然気づきませんでした。いつありましたか。
  かこに補助があったのわいつ
  家計簿を3年分見返しているけれど、どの月が補助つきだったのかさっぱりで。
  List all past subsidy periods
  I'm sorting three years of bills for my accountant. When has the discount run so far?
  これまで補助があった時期を全部教えて
  電気ガスの支援は今回で何回目ですか
  過去に値引きがあった月の一覧がほしい
  2023年から今までの実施期間を並べてください
  以前にもこういう補助はありましたか
  2024年はいつ値引きがありましたか
  2025年に支援があったのは何月と何月？
  激変緩和のころから数えて何度やっていますか
  補助があった時期となかった時期を整理したい
  令和6年度はどの月が対象でしたか
  昔もガス代の割引ってやってたんですか
  中断と再開の経緯を時系列で
  おととしも支援はあったんでしたっけ
  歴代の電気代補助の期間を知りたい
  今年は何月に値引きがありましたか、全部
  過去の冬にも毎回補助が出ていましたか
  いままで夏の支援は何回ありました？
  支援の実施履歴を教えてください
  ここ三年で値引きされていた期間はどこですか
  何度も始まったり終わったりしてますが、いつやってたんですか
  これまでの各回の対象月を年表にして
  令和5年以降の補助の実施時期は
  Which periods have had the subsidy so far?
  How many rounds have there been since 2023?
  Was there a discount like this in earlier years?
  これまでの実施経緯と対象期間
  押し入れから四年ぶんの明細が出てきました。国がまけてくれてたのは、何年の何月だったか全部教えて。
  あったり無かったりで覚えきれんわ。今までやっとった時期を、順番に並べてくれへんか。
  卒論の年表に入れたいんです。光熱費のあれは、これまでに何回、いつといつ行われてきましたか。
  いままでに、やすくなっていたのは、どのとしの、どのつきだったのでしょう。
  I'm charting my bills since 2022 for fun. Which stretches of time had the government help on them?
  引っ越しが多くて記録がばらばらなんです。国がまけてくれてた時期を、最初から順に教えてください。
  補助は途切れずに続いてきたのですか
  途中で休んでいた時期はありますか
  これまで、やったりやめたりしてたんですか
  開始から今まで連続して実施されていますか
  中断をはさんだのはいつといつ？
  ずっと値引きされっぱなしだったわけではないの？
  Was there some scheme a few years ago that made bills lower?
  Has it run continuously since it was introduced?
  I remember cheaper bills on and off in past years, when exactly were those?
  Were there gaps between the earlier rounds?
  しばらく海外にいたのですが、その間に補助はいつ実施されていましたか
  ここ3年ほどで値引きのあった時期を教えて
  日本を離れていた数年のあいだの支援の経緯を知りたい
  最近まで知らなかったんですが、過去にはいつやっていたの
  これまでの実施月を古い順に
  何年の何月に補助があったのか振り返りたい
  今までの補助の年表
  2024年は何月に補助がありましたか
  海外赴任から三年ぶりに戻ったんですが、留守のあいだ日本ではいつごろこういう補助をやってたんですか
  これまで合計何か月補助がありましたか
  Have there been earlier rounds of this?
  Is this the first time the government has cut utility bills?
  How many times has this subsidy run?
  Did Japan offer similar relief in past years?
  List all the periods that had a discount
  Was there anything like this in previous winters?
  補助がなかった月を全部挙げて
  2023年以降の実施履歴
  ずっと切れ目なく続いていたんですか
  Back in 2023 my bills were really cheap for a while and I never knew why, was something running then
  今年は何回補助がありましたか
  補助の空白期間はいつでしたか
  過去の実施時期をまとめて
  今回で何度目の補助ですか
  以前にもこういう値引きはありましたか
  Has Japan done this before?
  家計簿を整理していて、ここ数年でどの時期が補助のあった時期だったか印を付けたいんです
  前にもこんなのあったっけ
  今回で何回目？
  補助がなかった月はいつ？
  経理の方から。監査で聞かれたので、2023年に始まってから今までに値引きがあった月となかった月を全部一覧で知りたいそうです。急ぎとのこと
  「前にもこんなんあったんかいな、わし初めて聞いたわ」と70代の男性。今回で何回目で、一番最初はいつからだったかお答えしたいです
  2023年に始まってから今までの実施期間を全部教えてください。
  前にもこんなんあったかいな
