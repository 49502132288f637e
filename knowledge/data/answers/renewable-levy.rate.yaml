format: 1
fuel: electricity
question:
  ja: 再エネ賦課金はいくらですか
  en: How much is the renewable levy?
say:
  ja: |
    {levy}
    再エネ賦課金は、単価にその月の電気のご使用量を掛けた金額です。
  en: |
    {levy}
    The levy is its rate times the month's electricity usage.
traits: [quotes-usage]
sources:
  - publisher: w-den.jp
    title: 再エネ賦課金単価のお知らせ
    url: https://w-den.jp/information/2022/04/22/1776/
phrasings: |
  賦課金 いくら
  再エネ 単価 今年度
  令和8年度の再エネ賦課金単価
  再エネの賦課金ってなんぼだべ
  再エネ賦課金の計算のしかた
  How much is the levy this fiscal year?
  2025年度の賦課金は3.98円　標準家庭の年間負担額
  さいせいかのうえねるぎーのおかね、ことしはいくら
  renewable surcharge rate 2026
  再エネ賦課金の計算方法
  再エネ付加金 今年度 単価
  2025年度の再エネ賦課金は3.98円　過去最高を更新
  今年度の再生可能エネルギー発電促進賦課金はいくらですか
  オール電化で冬はかなり使います。グリーン電力の協力金みたいな行も一緒に膨らむんですが、あれ使った量に比例するの？
  賦課金 単価
  再エネ賦課金は今いくらですか
  ふかきんは1キロなんぼや
  今年度の賦課金単価を知りたいとのこと
  自分で電気代を計算してるんですが、再エネの単価だけ分からなくて。何円ですか
  さいえねふかきん いくら
  Q. 現在の再エネ賦課金単価を教えてください
  2026年度の賦課金は何円
  去年の再エネ賦課金はいくらでしたか
  令和6年度 賦課金 単価
  kWhあたりの再エネ負担額
  賦課金の金額の出し方
  12月分の再エネ賦課金の単価
  再エネのやつ、いま何円なん
  2023年の賦課金単価
  賦課金は税込でいくら
  再エネ発電促進賦課金 最新単価
  毎月の賦課金はどう計算されますか
  What's the levy per kWh now?
  current renewable surcharge rate
  how much was the levy last year
  How is the renewable levy calculated?
  再エネ賦課金はいくら？
  2026年度の賦課金単価
  再エネは1kWhあたり何円
  今月の賦課金の額を知りたい
  去年の再エネ単価は
  賦課金の計算方法
  令和7年度の再エネ賦課金
  賦課金は月にどのくらい払ってる？
  電気代を自分で検算しています。補助の単価はわかったので、再エネ賦課金の今の単価を教えてください。
  アパートの子メーターで精算しています。12月分の賦課金は何円で計算すればいいですか。
  現在の再エネ賦課金の単価をお尋ねです。いくらと案内すれば？
  再エネて今なんぼなん？
  賦課金が4円を超えたと聞きました。今年度は正確にいくらですか。
  太陽光を付けるか検討中で、再エネ分に毎月いくら取られているのか気になります。
  さいえね賦課金なん円
  引っ越し先の電気代を見積もっています。1月検針の賦課金単価はいくらでしょう。
  How much is the renewable levy?
  I'm checking my December bill line by line. What's the current surcharge per kWh for renewables?
  家計の見直しで項目を一つずつ洗ってます。再エネなんとかは、今は一キロあたり何円取られてるんですか。
  太陽光のために払ろてるあの金な、今年はなんぼになっとるんや。毎月けっこうな額やで。
  来期の電気代の見積もりを頼まれまして。あの賦課なんとかの今年度の値段を教えてもらえますか。
  さいえねのおかねは、いま、いくらなのですか。どうやってきんがくをだすの？
  I'm building a budget sheet on my day off. How much is that green surcharge per unit these days?
  今年度の賦課金単価
  再エネのやつって今なんぼ取られてるんですか
  How much is the levy now?
  2025年度の再エネ賦課金は
  家計を見直してて、再エネの分が今は単価いくらで計算されてるのか知りたくて
  再エネ単価
  一般家庭の賦課金の負担は月額どれくらい
  再エネのお金って毎月いくらぐらい取られてるもんなん
  標準的な世帯で賦課金は年間いくら
  再エネ分の金額の目安を知りたい
  うちの電気代のうち再エネは何円になる計算？
  今の再エネの単価を教えてください
  How much does a typical home pay in renewable levy?
  賦課金 いくら 2026
  普通の家で再エネ分は月どのくらい払ってる
  再エネ賦課金の今年度の単価
