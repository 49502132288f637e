format: 1
question:
  ja: 延滞利息は値引きの前と後どちらにかかりますか
  en: Is late interest charged before or after the discount?
say:
  ja: 対象の月は値引き後の金額でご請求しますが、延滞利息をどの金額で計算するかは確認できておりません。担当に確認してご案内します。
  en: A covered month is billed with the discount already off, but I cannot confirm which amount late interest is worked out on. I will check with our billing team.
memo:
  ja: 料金の担当に、約款の定めを確認してください。
  en: Ask the billing team what the supply terms say.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  延滞利息 値引き前後 どちら
  延滞金は値引き後の金額にかかりますか
  遅延損害金の計算のもとは補助を引く前ですか
  払い遅れの利息は割引前の額で計算されるの
  延滞利息の元になる金額を知りたいとのこと
  うっかり期限を過ぎてしもたんやけど、利息は安なったあとの額につくんか
  えんたいりそくは値引きのあと？
  遅収料金は支援後の料金をもとに計算しますか
  補助の分にまで延滞利息がつくんですか
  Q. 延滞利息の算定対象額に国の値引きは反映されますか
  残高不足で引き落とせなかったんです。利息は値引き込みの請求額で計算されますよね
  延滞利息の計算と補助金の関係
  遅れた分の利子は定価にかかるの、割引後にかかるの
  延滞金 算定基礎 支援控除後？
  支払いが遅れたとき、利息の計算で国の分は引いてくれる？
  値引きのある月の延滞利息はどう計算する
  遅延利息は補助前の高い金額で取られるのかとお怒りです
  入院してて払うのが遅れました。延滞金のもとの額は補助を引いたものでしょうか
  延滞利息が値引き前の額で計算されてる気がする
  利息の対象になる料金は支援を差し引いた後？
  期限後の割増は値引き後ベースですか
  補助があれば延滞利息も少なくなる計算ですか
  延滞料はどっちの金額に率を掛けるの
  滞納利息の計算に値引きは考慮されますか
  経理です。遅延利息の計算基礎が支援控除の前か後か確認したい
  おくれた利息って、まけてもらう前の値段につくん？
  延滞利息は補助込みの額から出すのかと聞かれました
  遅収加算は割引の前と後のどちらで
  先月分の延滞利息、値引きした額をもとにしてますか
  Is late interest based on the discounted amount?
  late fee calculated before or after the subsidy?
  I paid late. Which total is the interest worked out on?
  does overdue interest apply to the pre-discount bill
  interest on arrears and the discount
  延滞の利息は国の分を除いた料金にかかるのか確認したい
  期限切れで払うとき、利息のもとは値引き前の料金？
  延滞利息は値引き前の額にかかる？
  遅延損害金の計算は補助後ですか
  延滞金の元になる金額は
  遅収料金は割引の前か後か
  支払い遅れの利息と支援額の関係
  補助分にも延滞利息がつくの
  遅れた場合の利息は値引き後で計算？
  延滞利息の算定基礎に補助は含む？
  入院していて9月分の支払いが遅れました。延滞利息は補助を引く前と後のどちらの額にかかりますか。
  経理のミスで振込が期限を過ぎました。利息の計算は値引き後の請求額が基準でしょうか。
  延滞利息は値引き前後どちらで計算かとのことです。どう答えれば？
  遅れた利息て、引く前の額にかかるん？
  延滞金は割引前の料金で計算されると聞きました。本当ですか。
  残高不足で落ちなかったんですが、国が出した分にまで利息を取られるのかと心配で。
  えんたい利息は割引まえ？あと？
  今月の明細に延滞利息が数十円ありました。補助を差し引いた金額から出したものですか。
  Is late interest charged before or after the discount?
  I missed the due date while travelling. Is the penalty worked out on the subsidised amount?
