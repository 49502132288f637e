format: 1
fuel: electricity
question:
  ja: 特別高圧はなぜ対象外なのですか
  en: Why is extra-high voltage left out?
say:
  ja: 特別高圧が対象外とされた理由は、確認できておりません。制度については国の窓口にお尋ねください。中小企業などには、自治体が支援する場合があります。
  en: We have not been able to confirm why it was left out. Please ask the government's help line. Some local governments help smaller firms instead.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  特別高圧が値引きの対象外となる理由を教えてください
  高圧は対象、特別高圧は対象外　線引きの背景
  特高はなんで外されとるん
  Why is special high voltage excluded?
  特別高圧 対象外 なぜ
  大型商業施設や病院はなぜ外れた？　特別高圧契約と電気代補助
  なぜ高圧までで、特別高圧には国の値引きがないのでしょうか
  年金もらいながら鋳物屋の顧問をやっとります。社長が2万ボルト受電の工場は蚊帳の外だとぼやいとるが、なんで特別高圧だけ別扱いなんだね。
  特高 除外 理由
  どうして特別高圧は入らないんですか
  高圧までは出るのに特高だけ外すのは不公平でしょう。訳を聞かせてください
  なんで特高はあかんねん
  特別高圧が対象外の理由を求められています
  Q. 特別高圧が支援の対象とならないのはなぜですか
  電圧で線を引く根拠は何ですか、特高の除外
  役員に説明しないといけないんです。特別高圧に国の値引きがない理由は何でしょう
  国はなぜ特高を支援しないの
  とっこうは なぜ だめなの
  大工場の電気が補助されないのはどうして
  特別高圧を除いた経緯を知りたい
  特高が外されたのは大企業だからですか
  同じ電気なのに特別高圧だけ対象外なのは納得できない
  特別高圧 なぜ 値引きなし
  2万ボルトだと何で駄目なんですか
  特高を対象にしない政府の考えは
  病院なのに特別高圧というだけで外されるのはなぜ
  特別高圧が対象から漏れた背景
  何で高圧はよくて特高は駄目なの
  特高除外の趣旨を教えてください
  中小でも特高だと出ないのはどういう理屈ですか
  特別高圧に支援がないのはなんでですか
  特高が入ってへん理由は何や
  What's the reason extra-high voltage is left out?
  Why does high voltage get it but not EHV?
  How come special high voltage gets nothing?
  rationale for excluding EHV
  高圧は出るのに特別高圧は出ません。うちも苦しいです。どうしてですか。
  特高が除外の理由をお尋ねです。どう答えれば？
  なんで特高だけ外すねん。いちばん払ろてるのに。
  役員会で聞かれます。特別高圧が支援されないわけを教えてください。
  大企業だから特高は外れたと聞きました。それが理由？
  隣の工場は値引きがあるのに特高の当社は無し。理屈がわからない
  ニュースで特別高圧は除くと。何か事情があるのでしょうか。
  1月も特高は対象外ですね。国はなぜそう線を引いたの？
  特別高圧でも中小はいます。燃料高は同じなのに入れない根拠は？
  特高除外の理由
  なぜ特別高圧はだめ？
  特別高圧を外した背景
  特高だけ無いのは不公平では
  どうして高圧まで？
  特別高圧が入らない経緯
  特高に補助しないわけ
  Why is extra-high voltage excluded?
  Our costs rose too. What's the reason for leaving out the top voltage class?
  特別高圧だけ蚊帳の外なの解せぬ
  なんで特高を外したんだ、工場こそ苦しいのに
  大きい工場ほど電気代で死にかけてるのに特高除外の理屈が不明
  特別高圧だけ除かれた理由
  What's the reason huge factories get no electricity discount?
  Why does the power subsidy stop at high voltage?
  How come very large electricity contracts miss out?
  On what grounds was tokubetsu koatsu left out?
  Why no relief for the largest buildings' electricity?
  Why were the biggest power users left out?
  大工場の電気が外されてるのはどういう考えから
  特高はなぜ対象外なのか
  特別高圧だけ対象から外れているのはなぜですか。
  特別高圧 なぜ除外
