format: 1
question:
  ja: 国のお金はどう料金に反映されますか
  en: How does the money get to my bill?
say:
  ja: 電力会社やガス会社が、国の決めた単価でお客さまの料金を値引きします。その値引きした分を、国が会社に支払うしくみです。
  en: Your supplier takes the discount off your bill at the rate that the government sets. The government then pays the supplier what it took off.
sources:
  - publisher: biz.stayway.jp
    title: 支援事業の解説
    url: https://biz.stayway.jp/hojyo_detail/46417
  - publisher: joseikin-now.jp
    title: 支援事業の解説
    url: https://joseikin-now.jp/?p=75778
phrasings: |
  値引きの原資は国から小売事業者へ交付されるのですか
  値引きした分は国があとで事業者に穴埋めしてるわけ？
  国のお金はいったん事業者に入る仕組み？
  お金を配るんじゃなくて会社のほうに渡してるとか聞きました。全体としてどういうからくりになってるんですか
  お金の流れ
  国から誰に支払われるの
  補助金は会社に入るんですか
  Q. 国の補助金はどのような経路で料金に反映されますか
  国の金はどこ通ってうちに来るんや
  国と会社の間でどう精算しているのかとのこと
  私らは安い請求を払うだけですよね。足りない分は、おたくがあとで国からもらうってことですか
  交付先は小売事業者ですか
  おかねの ながれを おしえて
  会社が先に立て替えているの？
  国→電力会社→利用者という流れで合ってる？
  補助金を直接受け取るのは誰
  事業者にはどうやって補填されますか
  国はガス会社にお金を渡して値引きさせてるわけ？
  値引きと補助金交付の関係を図にしたい
  国が出したお金が請求書の値引きになるまでの道筋
  間に電力会社が入るのはどういう仕組み
  会社は値引いた分を国に請求するんですか
  政府から御社へ、御社から客へ、という順番ですか
  国の予算がうちのガス代に届くからくりがわからない
  補助の受け皿はどこになるの
  小売への支払いは値引きの実績に応じてですか
  家計に届くまでのルートを説明したい
  国が私の代わりに会社へ払ってくれてるということ？
  補助金のスキーム 資金の動き
  どこからどこへお金が動いて安くなるのか、子どもに聞かれました
  国とおたくとで、あとから帳尻合わせるんかいな
  Does the government pay you and you pass it on?
  How is the supplier reimbursed?
  Who receives the money from the state?
  Walk me through how the funds travel to my bill
  money flow between govt and retailer
