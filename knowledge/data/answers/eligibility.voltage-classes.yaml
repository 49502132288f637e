format: 1
fuel: electricity
question:
  ja: 低圧・高圧・特別高圧はどう違いますか
  en: What are low, high and extra-high voltage?
say:
  ja: 目安は契約電力で、50キロワット未満が低圧、2,000キロワットまでが高圧、それより上が特別高圧です。一般のご家庭は、通常は低圧です。
  en: As a guide, a contract under 50 kW is low voltage, up to 2,000 kW is high, and above that is extra-high. An ordinary home is normally low voltage.
more:
  ja: 高圧は約6,000V、特別高圧は7,000Vを超える電圧で受電します。国の値引きの対象は低圧と高圧です。
  en: High voltage is supplied at about 6,000 V and extra-high at over 7,000 V. The discount covers low and high voltage.
sources:
  - publisher: imidas
    title: 電圧の区分の解説
    url: https://imidas.jp/genre/detail/F-110-0154.html
phrasings: |
  特別高圧とは
  低圧 高圧 違い
  低圧とは
  高圧って何ですか
  うちは低圧ですか高圧ですか
  低圧と高圧と特別高圧の区分を教えて
  お知らせに低圧とか高圧とか書いてあるんだけど、何のことやらさっぱりで
  普通の家はどっちになるんですか、低圧？
  低圧いうんは何のことや
  契約の電圧区分の見分け方
  Q. 自分の契約が低圧か高圧か分かりません
  何キロワットから高圧になりますか
  特別高圧は何ボルトから？
  高圧と特高の境目
  低圧の意味を聞かれています
  一般家庭は低圧でいいんですよね
  小さい店なんですが、低圧と高圧のどちらに当たるんでしょう
  単価の表が二段になっていて、自分が低圧と高圧のどっちを見ればいいのか分からないんです
  ていあつ こうあつ ってなに
  高圧と特別高圧はどう違うの
  電圧の種別 定義
  うちの工場がどの区分なのか知りたいとのこと
  低圧契約とはどんな契約ですか
  血圧みたいな話が書いてあるけど、低圧って電気が弱いってこと？
  契約電力で区分が決まると聞きましたが基準は
  キュービクルがあると高圧になるんですか
  特高ってどういう意味
  アパートの部屋は低圧に当たりますか
  50kWが低圧と高圧の境ですか
  総務に来たばかりで基本的なことですみません。高圧受電というのはどういうものですか
  家庭用は何圧？
  What does low voltage mean?
  Am I on low or high voltage?
  difference between high and extra-high voltage
  How do I know my voltage class?
  Is a normal house low voltage?
  ニュースで低圧と高圧で額が違うと言ってました。普通の家はどっちですか。
  お知らせに低圧とあります。電気に疎くて。どういう意味でしょう。
  高圧と特別高圧の境目をお尋ねです。
  低圧やら高圧やら、何がちゃうの？
  店を継いだばかりです。うちの契約がどの区分か見当がつかない
  エアコンを200ボルトにしました。これで高圧になるんですか。
  オール電化は高圧だと夫が言います。本当ですか。
  総務1年目です。1月の資料を作るので電圧区分の目安を教えてください。
  母に特高って何と聞かれました。答えられなくて。
  高圧と低圧の違い
  家庭は低圧？
  特別高圧の定義
  電圧区分の見分け方
  契約電力いくつから高圧
  ていあつって何ですか
  The notice lists two voltage classes. Which is a normal house?
  低圧・高圧・特別高圧の区分について
  What does low voltage mean here?
  高圧と特別高圧の境目は
  どのくらいの規模から特高と呼ぶの
  低圧と高圧を分ける基準を教えて
  特別高圧の定義は何ですか
  自社の契約が高圧か特高か見分けたい
  契約電力による区分の目安
  Where is the line between high and extra-high voltage?
  契約電力がどれだけなら特別高圧になるの
  お客様が低圧って何ですかとおっしゃってます
  低圧と高圧、何が違う？
  低圧と高圧 見分け方
  低圧と高圧の見分け方
