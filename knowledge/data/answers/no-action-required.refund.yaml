format: 1
question:
  ja: 払ったあとで返金されるのですか
  en: Do I pay in full and get it back later?
say:
  ja: いいえ。あとからの返金ではなく、対象の月は、はじめから値引きした金額でご請求します。
  en: No. It is not refunded later. A covered month is billed with the discount already off.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  還付されるの？
  キャッシュバック形式？
  いったん全額払って後で返金されるらしいね
  お金が戻ってくるってことですか
  Is it a refund or just taken off the bill?
  返金ですか値引きですか
  お支払い済みの料金から後日払い戻される方式ですか
  領収書を取っておいて後で精算してもらうんだと思ってた
  Do I pay in full first and get reimbursed?
  あとでキャッシュバックされる形？
  いったん全額払って後からキャッシュバックされる形ですか
  Is it paid out as a refund to my bank account?
  Does it come as a refund or just get knocked off the bill?
  いったん払って後から戻ってくるの？
  値引きは請求から引かれるの、それともあとで戻ってくるの
  Is it taken off the bill, or refunded afterwards?
  いったん全額払って後で値引き分が戻る仕組みかとのご質問です
  値引き分を年末調整のときに返してもらうのかとのお尋ね
  値引き分 キャッシュバック方式？
  He asks if he pays in full first and gets the subsidy reimbursed
  後日返金の方式？
  あとから戻るの？
  Q. 支援額は支払い後に還付されますか
  先に満額払うて、あとで返してもらうんやろ
  期間が終わってからまとめて返金されるのかとのこと
  医療費みたいに、一回立て替えて後で戻ってくるものだと思っていました。違うんですか
  春に払い戻しがあるんですか
  カードに返金処理されるんでしょうか
  あとで へんきん される？
  翌月に差額が返ってくる形ですか
  引き落としは普通の額で、あとからキャッシュバックがあると主人が言うんですが
  払いすぎた分は精算して返してくれるの
  立て替え払いになりますか
  還付はいつ頃になりますか
  Is it a rebate that comes back later?
  Will I be reimbursed at the end of the winter?
