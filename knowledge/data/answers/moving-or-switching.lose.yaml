format: 1
question:
  ja: 転居や切り替えで値引きはなくなりますか
  en: Will I lose it by moving or switching?
say:
  ja: いいえ。お引っ越しや切り替えで、値引きの対象から外れることはありません。新しいご契約先が制度に参加していれば、電気も都市ガスも同じ単価で値引きされます。
  en: No. Moving or switching does not itself end the discount. If the new supplier takes part, electricity and city gas get the same rate.
memo:
  ja: 切り替わる月の扱いに、全国共通の規定は見つかっていません。
  en: No general rule was found for the month of the change.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  転勤で消える？
  補助期間中の乗り換えは損？
  電力会社を替えても国の値引きは途切れない？
  来月引っ越すので補助が途切れないか心配です
  乗り換えると補助がリセットされるって聞いた
  会社変えたら補助のうなるんか
  新電力から大手に戻すと値引きに空白ができる？
  Will I lose the relief by changing providers?
  Heard that switching resets the support
  cust transferring to another retailer, any gap in discount?
  転出したら終わり？
  電力の切り替え、補助終了まで待つべき？
  もっと安い会社に移ろうか迷ってるけど、国の割引が切れるなら嫌だなあ
  内地さ引っ越すんだけど国の割引なくなるんだべか
  先月ガスをよそに替えたんじゃが、補助は前のとこで打ち切りかのう
  同じマンションの別の階に移るだけでも補助は一回途切れる？
  前の家で値引きしてもらったから、新しい家ではもう使えないとかある？
  Should I hold off changing retailers until the subsidy is over?
  Changed gas company last month, does the discount start over?
  電力会社を乗り換えたら補助はなくなりますか
  ガス会社変えたら値引き消えるんちゃうかと思て踏み切れへん
  If I switch providers in February, do I lose the discount?
  電力会社を乗り換えると補助が途切れたりしない？
  会社変えたら補助もパーになるんちゃうん
  他社へ乗り換えると値引きが途切れるのではと心配されています
  引っ越しで残りの月の値引きが消えてしまうのかとのご質問です
  ガスだけ他社に替える予定で、補助に空白ができないか確認したいそうです
  前の家で値引きを受けていたら転居先ではもう受けられないのかとのことです
  補助が終わるまで乗り換えを待ったほうがいいのかと相談されました
  「よそのガス屋に替えたら補助なくなるんちゃうの」
  「会社の都合で転勤なのに、補助まで打ち切られるんですか！」
  「乗り換えた途端に国の値引きが切れるなんて話、あるわけないよな？」
  「東京から大阪へ移って会社も変わります。国の割引は途切れませんか」
  ガス会社を変更するタイミングで国の値引きがリセットされたりする？
  住み替えを予定中。支援の期間内に動くと不利になる？
  If he switches retailer now, is there a gap in the discount?
  Angry caller thinks leaving us for a rival will cost him the subsidy. Will it?
  カードのポイント目当てで電力会社を乗り換えようと思っています。補助の期間中に替えると、値引きが途切れたりしませんか。
  新電力から大手に戻すつもりです。子どもの入学準備でお金がかかるので損はしたくありません。補助が終わるまで待ってから替えたほうが得ですか？
  My card expires next month, and I'm also moving from Kyoto to Yokohama. Will I lose the subsidy when I close one account and open another?
  訪問の人に言われるままガスをよそに替えてしもたんやけど、国の値引きは前のとこに置いてきたことになるん？
  A guy at the mall talked me into getting my power from my phone carrier. Will I lose the government money in the changeover?
  携帯ショップで勧められて電気をそっちにまとめることにしました。途中で会社が変わると補助は途切れますか
  比較サイトで安いところを見つけたけど、今乗りかえたら補助の残りを捨てることになる気がして踏み切れません
  団地の建て替えで隣の棟へ移ります。同じガス会社のままですが、お客さま番号が変わると値引きはリセットですか
  もしもし、違約金なしって言うから来月よその電気に替えるんですけど、途中で替えたら補助が途切れたりしません？
  家電量販店で勧められて電力会社を乗り換えようか迷っています。ただ母が「補助の最中に変えたら権利がなくなるよ」と言うんです。期間の途中で切り替えると損しますか。
  ガスを電気とまとめませんかって勧められとるんやけど、今変えたら国のやつもらい損ねへん？
  Switching providers next month, do I lose the subsidy?
  途中で電力会社乗り換えたら補助消えますか
  乗換で補助消える？
  引っ越すと打ち切りですか
  Q. 契約先の変更により支援が受けられなくなることはありますか
  よそ行ったら値引きパーになるんか
  転居で権利を失うのではとのこと
  せっかく補助が始まるのに、ちょうどその時期に転勤なんです。動いたら対象から外されてしまいますか
  ひっこしたら なくなる？
  会社を替えると国の割引は止まりますか
  今切り替えたら支援の分を損する？
  住所変更で補助が無効になりませんか
  Does moving house cancel my subsidy?
  Would changing supplier disqualify me?
