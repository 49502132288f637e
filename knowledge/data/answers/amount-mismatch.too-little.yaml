format: 1
question:
  ja: これだけの値引きでは足りません
  en: This discount is far too little
say:
  ja: ご期待に沿えず、申し訳ありません。値引きの単価は国が決めております。制度へのご意見は、平日9時から17時に、国の窓口 0120-013-305 へお寄せください。
  en: I am sorry that it is not more. The government sets the rate. You can give your views on 0120-013-305, weekdays 9 to 5.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  値引きしょぼ
  「こんなん雀の涙やんか、もうちょっと引いてえな」
  「子どもの駄賃にもならん値引きやな」
  こんな少額の値引きでは何の足しにもならないとお怒りです
  実際に引かれた補助がしょぼすぎると不満をおっしゃってます
  Caller says the discount she got is insultingly small
