format: 1
question:
  ja: 特別高圧向けにはどんな支援がありますか
  en: What help is there for extra-high voltage?
say:
  ja: 国の値引きはありませんが、中小企業などを独自に支援する都道府県があります。時期や金額、申請の方法は、事業所のある都道府県にご確認ください。
  en: There is no national discount, but some prefectures help smaller firms themselves. Please ask yours about dates, amounts and how to apply.
more:
  ja: 例として長野県は、2025年7〜9月分を支援しました。
  en: Nagano, for example, gave help for July to September 2025.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
  - publisher: 長野県
    title: 特別高圧の支援の案内
    url: https://www.pref.nagano.lg.jp/keieishien/sangyo/shokogyo/chusho/tokko.html
phrasings: |
  特別高圧で受電する中小企業向けの支援制度について
  特高受電の医療機関に対する補助はありますか
  特高電力の補助、都道府県が受け皿に
  特高は県に申請すれば出ると聞きました
  長野県の特別高圧支援について知りたい
  大企業の特高契約にも救済はある？
  特別高圧電力価格高騰対策の要件
  Heard prefectures support extra-high-voltage SMEs
  特別高圧 補助 申請
  特高支援はいつまで
  令和7年度 特別高圧受電事業者支援金の公募について
  How do EHV customers apply for prefectural aid?
  特別高圧向けの支援はないの
  工場の総務担当です。当社は6万ボルトの特別高圧で受電しており、請求に国の値引きが入っていません。別枠の支援があれば教えてください。
  Is there any relief for extra-high-voltage contracts?
  Our data centre takes extra-high voltage supply. Any support for that?
  特別高圧で受電している工場への支援はありますか
  病院の事務をしています。非常用発電機の灯油代も上がり、予算が厳しいです。特別高圧の場合はどこが補助を出しているのでしょう。
  We're relocating our servers to a new site in Chiba and replacing all the chillers. The site takes extra-high-voltage supply. Is there any relief for that class?
  勤め先のショッピングモールでEV充電器を増設中です。その打合せで「うちは特高だから補助がない」と聞きました。特高向けの支援は本当に何もないんですか？
  工場の総務です。省エネ設備の補助金は別で申請中なんですが、うちは特別高圧で受けてまして、電気料金の支援は何かありますでしょうか
  もしもし、大学の管財課です。太陽光の補助の件とは別でして、特高契約のキャンパスの電気代には支援が出るのか伺いたく
  先月の停電で受電設備を見直した際、6万6千Vの契約には値引きが入っていないと分かりました。この区分向けの支援はどこがやっていますか
  もしもし、病院の施設課ですが、非常用発電機の重油も高くて困ってまして。で、2万ボルトで受電しとる場合の電気の補助は県になるんですかね
  トラックの軽油には補助が出とるのに、冷凍倉庫の特別高圧には出んのかい。中小でもあかんのか
  私立大学の施設課の者です。キャンパスは2万2千ボルトで受電しています。新聞を読んだ理事から、なぜ本学の電気代は値引きされないのかと聞かれました。低圧でも高圧でもない契約には何かないのでしょうか。
  総合病院の用度課に異動したばかりです。引き継ぎ書に「特別高圧は国ではなく別枠」と書かれているのですが、前任者は退職していて聞けません。特別高圧向けの支援はどうなっていますか。
  特高 県の支援 有無
  特別高圧でも使える補助はほかにありますか
  国の値引きがないのは承知しています。特高の会社はどこに相談すれば支援を受けられますか
  特高には府からなんか出えへんのか
  特別高圧の県の支援金の窓口を知りたいとのこと
  Q. 特別高圧の事業者向けの支援制度を教えてください
  特高の中小企業向け助成の申請先
  特別高圧の代わりの救済策は
  都道府県の特高補助はいくらですか
  愛知県で特別高圧の支援金はやっていますか
  Which prefectures help extra-high-voltage users?
  Any local grant for EHV firms?
