format: 1
question:
  ja: なぜやめるのですか。続けてください
  en: Why end it? Please keep it going
say:
  ja: ご負担をおかけしております。値引きの期間は国が決めており、当社では延ばせません。ご意見は国の窓口、0120-013-305で平日9時から17時に受け付けています。
  en: I understand your concern. The government sets the period, and we cannot extend it. Its help line takes comments on 0120-013-305, weekdays 9 to 5.
more:
  ja: "{later}"
  en: "{later}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: tokorozawa-mirai.co.jp
    title: 支援単価の案内
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  終わると困るんだけど
  補助金がなくなるのはつらい
  はしごを外されたら困る
  打ち切りへの苦情 返し方
  「なんでやめてしまうねん、殺生やで」
  「国がやめても、おたくが続けてまけてくれたらええやん」
  激高されています。「年寄りを見捨てるんか、補助を打ち切るな」
  長年のご契約者。会社負担で値引きを継続しろという要望にどう答える？
  「まだ寒いのに終わりにされたら困るわ」
  「のうなってから家計が火の車や、どないしてくれんの」
  物価が高いままなのに終了するのはひどいとお怒りです
  国がやらないなら会社が値引きを続けるべきだとおっしゃっています
  どうして補助をやめたのか納得がいかないと言われています
  儲かっているのだから自腹で続けてほしいとのご要望
  補助を終わらせるなら解約するとおっしゃってます
  caller upset that the discount was cut off, what do I say
  He says we should keep the discount going at our own cost
  なんで補助をやめるんですか
  値引きを続けてください
  終わらせないでほしい
  2月で打ち切りなんてひどい
  継続要望 補助
  まだ物価高なのにどうして終了するの
  ずっと続けるべきだ
  春以降も続けてもらわないと困る
  やめんといてえな
  なぜ夏の支援を打ち切ったのか
  おたくの判断でやめたんですか
  終了には反対です
  もっと長くやってくれ
  せめて3月使用分まで延ばしてください
  打ち切るなんて弱い者いじめだ
  補助を続けてほしいとのご要望
  終了に納得できないとのお申し出
  やめないで ほじょ
  年金は増えないのに何もかも高くなって、そのうえこれまでやめるんですか。何とか続けてくださいよ
  こっちは4月まで雪があるんだ。2月でやめるなんて東京の人の考えだべ
  支援の継続を強く希望します
  誰が終わりにすると決めたんだ、撤回してほしい
  助かってたのに何でやめちゃうの
  会社の力で延長してよ
  終わりにする理由がわからない
  元に戻してくれ、あの値引き
  中途半端にやめるくらいなら続けろ
  Please don't end the discount
  why are you stopping it when prices are still high
  It's unfair to cut it off in February
  keep the subsidy going
  I want to complain about it ending
  Why did they stop the summer support?
  補助をやめないでください
  なんで打ち切るんだ
  ずっと続けてほしい
  値引きを延長しろ
  物価高なのに終わらせるなんてひどい
  どうして支援をやめてしまうの
  おたくの力で継続できないの
  年金は減るし米は高いし、どうやって暮らせというんですか。補助だけはやめないでください。
  こちらは4月まで雪なんですよ。2月で切るなんて納得できません。続けてもらわないと困ります。
  なぜ終わらせるのか、続けるべきだと強いご不満です。どう対応すれば？
  なんでやめんねん。続けてくれな困るわ。
  議員の給料は上げるのに補助は打ち切りだそうですね。おかしいでしょう、継続してください。
  子ども3人抱えてやっと一息ついたのに、もう終わりなんてあんまりです。
  ほじょ金やめないでおねがい
  30年おたくを使ってきました。国がやめても値引きを続けるくらいしてくれてもいいじゃないですか。
  Please don't end the subsidy
  Everything costs more and my wages are flat. Stopping this now is ridiculous, keep it going.
  補助打ち切りとか鬼かよ👹
  物価下がってないのに支援だけ終わらせるな
  三か月でやめるくらいなら最初からずっとやってくれ
  春で終了って、庶民を見捨てる気満々じゃん
  電気代の補助、恒久化してください。お願いします🙏
  はしご外すの早すぎるって
  なんでやめちゃうの、まだ全然苦しいのに
  #電気ガス補助の継続を求めます
  海外に配る金はあるのに補助は打ち切りですか
  やっと一息つけると思ったらもう終わりの話。ふざけんな
  3月もまだ寒いんだから切らないでよ😡
  終了反対。せめて給料が上がるまで続けろ
  値引きやめるとか正気の沙汰じゃない
  ちょっと出してすぐ引っ込める、ほんとやめてほしい
  選挙終わったら補助も終了ですか、そうですか
  ガスの支援なくさないで〜😭
  打ち切り決めた人、自分で請求書払ってみてほしい
  ずっと続けてくれたっていいじゃんね、この値引き
  Ending the subsidy while prices are still sky high is cruel
  Please don't scrap the discount, we still need it 🙏
