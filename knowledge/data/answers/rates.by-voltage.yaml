format: 1
fuel: electricity
question:
  ja: なぜ高圧は低圧より単価が低いのですか
  en: Why is the high-voltage rate lower?
say:
  ja: |
    国は、高圧の単価を低圧のおよそ半分に定めています。その理由の公式な説明は、確認できておりません。
    {rates}
  en: |
    The government sets the high-voltage rate at about half the low-voltage one. I have no official explanation on record.
    {rates}
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  低圧と高圧で何円違う？
  高圧の補助単価が低圧より低く設定されている理由
  高圧はだいたい半分の単価と聞きました
  Low vs high voltage discount rates
  Why do firms on high voltage get fewer yen per unit?
  企業向け高圧は2.3円 家庭の約半分にとどまる
  会社の電気は家より単価の引きが少ないって不公平じゃない？
  低圧と高圧で単価はどう違いますか
  工場の経理の方から。高圧は低圧と補助単価が違う？
  低圧と高圧で値引き単価ちがう？
  なぜ高圧は単価が低いの
  高圧が低圧の半分なのはどうして
  高圧 単価 低い 理由
  低圧のほうが補助が多いのはなぜですか
  工場の値引きが家庭より少ないのはなんで
  高圧だと損じゃないですか
  電圧で単価が違うわけは
  2.3円と4.5円の差は何ですか
  高圧は0.5円しかないのはなぜ
  企業向けが半額なのはおかしい
  なんでキュービクルのある店は補助が少ないん
  高圧と低圧で差をつける根拠
  ビルの電気は家より値引きが小さいのはどうして
  高圧のほうがたくさん使うのに単価が低いのは変
  低圧と高圧の単価差はどれくらい
  高圧は低圧より安い単価なんですか
  高圧も低圧と同じ単価にしてほしい
  家庭が優遇されて高圧が半分の理由
  電圧区分で支援に差があるのはなぜかとのこと
  高圧の単価が低いとご不満です
  こうあつは なんではんぶん
  自宅と工場の明細を見比べたら、工場のほうは引かれる単価が半分くらいなんです。どうしてですか
  うちは小さなスーパーで高圧なんやけど、隣の低圧の店の半分しか引かれへんのは何でや
  高圧契約の支援単価が低圧を下回る理由をご教示ください
  低圧と高圧でなぜ2倍違う
  高圧の補助が薄いのはどういう考え方？
  1月の高圧が低圧の半分なのは間違いでは
  同じ電気なのに電圧で値引きが違うの？
  高圧は冷遇されてる？
  病院は高圧だから単価が低いと言われた。なぜ
  高圧だけ少ねえのはなしてだ
  低圧の単価のほうが高いのはなんで
  高圧と低圧 差 なぜ
  高圧の値引きはなぜ家庭用より小さいのでしょうか
  Why is the high-voltage rate lower?
  why do factories get half the household rate
  How come low voltage gets more per unit?
  reason for the gap between low and high voltage
  Our building is high voltage and gets less. Why?
  is high voltage really only half
  高圧の単価が低いのはなぜ
  低圧と高圧で値引きに差がある理由
  なぜ企業向けは半分なの
  高圧だけ補助が少ないのはどうして
  電圧で支援単価を分ける根拠
  低圧のほうが優遇されているわけは
  高圧が半額程度なのは不公平では
  どうして高圧は家庭と同じ単価じゃないの
  町工場を経営しています。電気代は月80万円です。自宅より工場の値引き単価が低いのはなぜですか。
  社長に、なぜ高圧は低圧の半分なんだと聞かれました。理由を教えてください。
  高圧のお客様が低圧との単価差の理由をお尋ねです。どう説明すれば？
  なんで高圧は半分しか引いてくれへんの。
  高圧はもともと安いから補助も少ないと聞きました。それが理由ですか。
  介護施設で暖房は止められないのに、高圧というだけで単価が小さいのが腑に落ちません。
  こうあつの補助なんですくない
  キュービクルを入れたら支援の単価が下がりました。同じ電気なのにどうして差をつけるんですか。
  Our factory is struggling as much as any household. Why does high voltage get only half the rate?
  高圧の補助が家庭の半分なの、企業に冷たくない？なんで
  高圧が半額なのは不公平では、理由は
  低圧と高圧で値引きに差をつける理由
  Why do high-voltage customers get half?
  なぜ工場の電気は補助が少ないの
  自宅は4.5円なのに会社のキュービクルのほうは2.3円で、同じ電気なのにこの差は何ですか
  高圧が半額なのはどうして
  企業向けの単価が低いのは不公平では
  なぜ高圧は家庭より単価が低いのですか。
