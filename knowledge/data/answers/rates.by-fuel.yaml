format: 1
question:
  ja: 電気とガスではどちらの値引きが大きいですか
  en: Is the discount larger on gas or electricity?
say:
  ja: |
    電気とガスは単位が違うため、どちらが大きいかは、それぞれのご使用量で決まります。
    {saving}
  en: |
    Gas and electricity are measured in different units, so it depends on how much of each you use.
    {saving}
more:
  ja: "{rates}"
  en: "{rates}"
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  国の値引きが外れたら電気とガスどっちが響く
  電気と都市ガスで支援単価の水準が異なる理由を教えてください
  ガスの18円って電気よりずっと大きいけど単価の単位が違うの？
  「電気とガスやったら、どっちがようけまけてくれんねん」
  ガスの補助単価は電気より大きいの？
  ガスと電気ではどちらの補助が手厚いのかとお尋ねです
  電気の単価とガスの単価は同じ数字なのかとのことでした
  Caller wants to know which gets the bigger rate, gas or power
  電気とガス、家計への効き目が大きいのはどっちの補助？
  電気とガスどっちが多く引かれる？
  ガスのほうが補助が大きいの？
  電気のほうが得ですか
  電気 ガス 値引き どちらが大
  ガス18円で電気4.5円ならガスが4倍お得？
  なんでガスのほうが単価が高いの
  電気の補助がガスより少ないのはなぜ
  暖房はガスと電気どっちが補助で得になる
  値引き額が大きいのは電気代とガス代のどちら
  ガスと電気で補助に差があるのは不公平では
  この冬はガスと電気どっちが安くなる
  1月はどちらの値引きが大きいですか、電気とガスで
  普通の家だと電気とガスどっちの補助が効く
  ガスばっかり優遇されてない？
  電気とガスで値引きは同じ額ですか
  電気とガス、どっちがようけ安なるん
  ガスの値引きは電気より少ない？
  補助の比重は電気とガスのどちらが上
  どちらが多く引かれるのかとのお尋ね、電気とガスで
  ガスのほうが手厚いのかと聞かれました
  でんきとがす どっちがおとく
  数字だけ見るとガスのほうがずっと大きいですよね。実際に安くなる額もガスのほうが上なんですか
  エアコンとガスファンヒーターがあるんですが、国の値引きが大きいのはどっちのほうでしょう
  電気と都市ガスの支援額の大小を教えてください
  4円と1円ならガスの勝ち？
  電気代とガス代、補助金の恩恵が大きいのはどちらでしょうか
  ガスと電気の値引きを比べたい
  夏は電気のほうが値引きが大きかった？ガスより
  電気よりガスのほうが割引率がいい？
  どっちの請求のほうが下がるの、ガスと電気
  ガスと電気だばどっちが得だ
  電気とガスの単価は比べられますか
  ガスの18円と電気の4.5円はどっちが大きい値引き
  補助が多いのはガス？電気？
  電気だけ値引きが小さい気がする、ガスに比べて
  Which gets more off, gas or electricity?
  is the gas discount bigger than the power one
  Why is the gas rate higher than electricity's?
  gas vs electricity subsidy, which is worth more
  Does 18 yen on gas beat 4.5 on power?
  which bill drops more, power or gas
