format: 1
question:
  ja: 再エネ賦課金の単価はいつ変わりますか
  en: When does the renewable levy change?
say:
  ja: 毎年、5月の検針分から新しい単価になり、翌年4月の検針分まで続きます。
  en: Each year's rate starts with the May meter reading and runs to the next April's.
more:
  ja: 高圧と特別高圧は、5月1日から翌年4月30日までとする会社もあります。
  en: One retailer applies it to high and extra-high voltage from 1 May to 30 April.
sources:
  - publisher: amiya-net.co.jp
    title: 再エネ賦課金単価のお知らせ
    url: https://www.amiya-net.co.jp/info/whats_new/amiya_electricity202505/
phrasings: |
  賦課金はいつ改定？
  5月検針から新単価　再エネ上乗せ分
  再エネ賦課 新旧単価 切替月
  When is the levy revised?
  賦課金単価の適用期間は何月分から何月分までですか
