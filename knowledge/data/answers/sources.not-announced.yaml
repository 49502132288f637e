format: 1
question:
  ja: 「未発表」と「0円」はどう違いますか
  en: How does "not announced" differ from 0 yen?
say:
  ja: 未発表は、その月に支援があるかどうかの国の発表を、まだ確認できていないという意味です。0円は、支援がないと分かっている月です。未発表の月を、値引きなしとは案内しないでください。
  en: Not announced means that no government announcement for that month is on record yet. 0 yen means that the month is known to have no subsidy. Do not tell a caller that an unannounced month has none.
more:
  ja: "{later}"
  en: "{later}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/business
traits: [for-clerks]
phrasings: |
  未発表とは
  未発表と0円の違い
  未発表って値引きなしのこと？
  「支援なし」と「未発表」はどう違う
  Q. 未発表と表示された月は0円と案内してよいですか
  未発表て出たけど、ゼロいうことか
  なぜ0円じゃなく未発表と出るの
  みはっぴょう の いみ
  未発表の月の扱い
  未定と対象外の区別
  先の月を入れたら未発表と返ってきました。お客様には補助はありませんと言ってしまっていいんでしょうか
  未発表表示の意味を教えて
  0円と出る月と未発表と出る月があるのはなぜ
  未発表はデータ漏れですか
  未発表イコール終了？
  未発表のときの言い方
  まだ発表されていません、は無いという意味？
  ゼロ円は確定で未発表は未確定ってこと？
  金額が出ずに未発表となる理由
  新人が未発表をなしと案内していたが合ってる？
  未発表ステータスの定義
  値引きなしと未発表を同じに扱っていい？
  未発表って出る月は後から金額がつくこともあるという意味？
  回答の未発表の読み方がわからない
  未発表の月は試算に0で入れていいのか
  発表なしと支援なしは別物？
  0円表示の意味は
  未公表と書かれているのはどういう状態
  未発表と公式未確認は違うもの？未発表のほうの意味
  対象外と未発表、お客様への伝え分け
  ボットの言う未発表って何
  What does not announced mean?
  Is not announced the same as zero?
  Why does it say unannounced instead of 0 yen?
  no subsidy vs not announced
  Can I treat an unannounced month as no discount?
  4月分は未発表、11月分は0円と出ました。同じ意味ですか。
  未発表の月は値引きなしと案内していい？お客様が待ってます。
  未発表てゼロいうことちゃうの？
  先輩が未発表は0円扱いと言います。本当ですか。
  表に0円と未発表が混ざっていて違いがわからない
  春の分を聞かれて未発表と出ました。この表示の意味は？
  予算表を作ります。未発表の欄はゼロと読むべき？
  新人です。支援なしと未発表はどう使い分けますか。
  ボットの回答で0円の月は確定で、未発表は未定ということ？
  未発表の意味
  未発表は補助なし？
  0円表示は何を指す
  未定とゼロの区別
  未発表ってどういう状態
  なしと未発表は別？
  Is "not announced" the same as zero?
  One month says 0 yen, another unannounced. What's the difference?
  未発表は補助なしという意味？
  四月の欄が未発表なんですが、お客様にはゼロですと言っていいですか
  Does "not announced" mean zero?
  未発表と表示される月を「値引きはありません」と伝えてもいい？
  画面の未発表は、支援が終わると決まったという意味ですか
  未発表イコール補助ゼロと理解していいでしょうか
  来年度が未発表になってるのは、ないのか分からないのかどっち
  「未発表」の正しい言い換え方を教えて
  0円ではなく未発表と出るのはなぜ
  未発表 0円 違い
  春以降は「未発表」とありますが、なしと案内して差し支えないですか
  0円と出る月と未発表と出る月の違い
  未発表の月はお客様に何と言えばいい
  未発表は値引きゼロという意味ですか
