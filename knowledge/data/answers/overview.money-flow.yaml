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
