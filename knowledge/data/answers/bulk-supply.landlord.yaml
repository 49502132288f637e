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
  貸主 還元義務 有無
  大家ですが入居者に値引き分を返す必要がありますか
  貸しビルをやっとります。国から引かれた分、店子の請求からも引かなあかんのやろか
  オーナー様から、入居者へ還元すべきかとのこと
  Q. 賃貸人は値引き分を賃借人に還元しなければなりませんか
  家主が補助分をそのまま受け取ったら違法ですか
  入居者から値引き分を返せと言われました。応じる義務はありますか
  シェアハウスを運営しています。住人の光熱費を下げる必要は
  おおやです かえさないと だめ？
  管理会社です。テナントへの請求に国の値引きを反映すべきでしょうか
  寮を持つ会社ですが社員への請求から補助分を引くべき？
  子メーターで請求する側です。値引きはどう扱えば
  うちが貸している部屋の電気代、今までどおりの単価で請求していいですか
  オーナーとして補助を入居者に渡す決まりはある？
  施設の運営者です。利用者から集める電気代を減額しないといけませんか
  貸す側 値引き 転嫁 ルール
  下宿をやっていて学生さんから電気代をもらってます。安くなった分は返すものかしら
  大家に還元の義務はあるのでしょうか
  I own the building. Must I pass it on to my tenants?
  Can a landlord keep the discount?
  We rebill our tenants. Should we deduct the subsidy?
  landlord's duty to refund residents
