format: 1
question:
  ja: 大家は値引き分をどう扱えばよいですか
  en: What must a landlord do with the discount?
say:
  ja: 入居者さまへの還元を義務づける決まりは、確認できておりません。賃貸のご契約内容をお確かめのうえ、制度については国の窓口にご相談ください。
  en: We have not been able to confirm any rule that obliges a landlord to pass it on. Please check the lease, and ask the government's help line about the programme.
sources:
  - publisher: offi-cos.co.jp
    title: ビルの電気契約の解説
    url: https://offi-cos.co.jp/column/p1811538
phrasings: |
  貸主には入居者へ値引き分を還元する義務がありますか
  ビル所有者がテナントに再請求する際の補助の扱い
  ビル管より テナントへの値引き按分方法
  家主一括払い 転嫁ルール有無
  賃貸オーナーですが補助分を住人に返すべき？
  Must the building owner pass the discount on?
  テナントへの還元
  私設メーターで按分している入居テナントへの値引きの反映方法
  アパート一棟持ってて電気は私がまとめて払ってます。住人の請求も下げないとまずい？
  As a landlord, do I have to credit tenants with the subsidy?
  ビルのオーナーです。子メーターで各テナントに電気代を請求していますが、国の値引き分は差し引いて請求しなければいけませんか。
  アパートを一棟持っとります。灯油ストーブは禁止にしとります。電気はわしが一括で払うて店子に割り振っとるんじゃが、国の値引きは店子に返さにゃいけんのかね。
  親から相続したアパートの大家です。電気は私がまとめて払い、入居者6人から実費をもらっています。国の値引きがあった月は、入居者への請求も下げないといけないのでしょうか。
  アパートを持ってましてね、電気は私がまとめて払って店子さんから集めてるんだけど、国の分は引いてあげなきゃいかんのかね
