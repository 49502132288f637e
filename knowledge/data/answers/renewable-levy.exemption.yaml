format: 1
question:
  ja: 再エネ賦課金の減免は誰が受けられますか
  en: Who can have the renewable levy reduced?
say:
  ja: 電気を大量に使う事業者で、国の認定を受けた場合に減免されます。条件や申請の期限は、資源エネルギー庁にご確認ください。
  en: Businesses that use a great deal of electricity and are certified by the government. Please ask the Agency for Natural Resources and Energy for the conditions and deadlines.
sources:
  - publisher: 四国電力
    title: 再エネ賦課金の案内
    url: https://www.yonden.co.jp/business/price/renewable.html
phrasings: |
  賦課金の減免制度
  電力多消費事業者の賦課金軽減認定について
  levy exemption for heavy industrial users
  再エネ特措法に基づく賦課金減免の申請期限
  鋳物工場をやっています。電気を大量に使う会社は、太陽光の買い取りに充てる上乗せを減免してもらえると組合で聞いたのですが
