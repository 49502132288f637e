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
