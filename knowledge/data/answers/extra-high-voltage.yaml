format: 1
question:
  ja: 特別高圧も対象ですか
  en: Is extra-high voltage covered?
say:
  ja: 特別高圧の電気は国の値引きの対象外で、対象は低圧と高圧です。中小企業などを独自に支援する都道府県もありますので、事業所のある都道府県にご確認ください。
  en: Extra-high voltage is not covered; low and high voltage are. Some prefectures help smaller firms on it, so please ask yours.
more:
  ja: 例として長野県は、2025年7〜9月分を支援しました。
  en: Nagano, for example, gave help for July to September 2025.
replaces:
  - extra-high-voltage.local-help
excludes: extra-high-voltage
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
  - publisher: 長野県
    title: 特別高圧の支援の案内
    url: https://www.pref.nagano.lg.jp/keieishien/sangyo/shokogyo/chusho/tokko.html
phrasings: |
  特別高圧は？
  特高 対象
  特高 補助金
  2万ボルト以上の受電
  とくべつこうあつ
  とっこうは値引きあるの
  特別高圧 単価
  66kV受電の工場は対象か
  特別高圧契約は国の支援に含まれますか
  契約電力2000kW以上の特高需要家の取り扱い
  特別高圧は支援の枠外　大工場に重い負担
  うちのデータセンターは特別高圧なので諦めるしかないのかと
  特別高圧も今度から入るって本当ですか
  特別高圧やと何も出えへんの？
  法人客 特高 激変緩和 適用可否
  特高需要家より支援有無の照会
  22kV受電 負担軽減の対象？
  超高圧で受けている製鉄所は補助される？
  酷暑支援のとき特高はどうだった
  extra-high voltage
  Is EHV supply covered?
  tokubetsu koatsu subsidy
  Our plant takes power at 66 kV, any relief?
  Ultra-high-voltage users miss out on support
  特別高圧も対象ですか
  特高の支援 いくら
  本事業において特別高圧のお客さまは値引きの対象となりません
  当社は154kVで受電していますが負担軽減の適用はありますか
  7,000ボルトを超える供給電圧の契約は支援されますか
  鉄道・百貨店に届かぬ補助　特別高圧の電気代ずしり
  増設で高圧から特別高圧に上がったら補助が消えるんかいな
  とくべつ高圧の工場にはなんも出んとですか
  特別高厚の契約なんですが支援ありますか
  自前の変電所で鉄塔から直に受けてる工場だけど、蚊帳の外だよね
  extra high voltage eligible?
  We're a hospital on a 22 kV supply, does the discount apply?
  Large factories on special high-voltage contracts excluded from 2026 relief
  Is there a rate for tokko customers?
  2万ボルトで受けている工場は対象？
  7万7千ボルト受電ですが補助はありますか
  特別高圧の単価は
  特高 補助 有無
  特別高圧は支援の対象になりますか。
  高圧は出るのに特高はあかんのかいな
  特高は対象外？
  前任者が急に亡くなり、工場の電力担当を引き継ぎました。契約書には特別高圧とあります。この区分は国の値引きに入っていないのでしょうか。
  本社移転で経理から施設管理に回されました。6万ボルトで受電している事業所があるのですが、高圧と同じ支援を受けられますか。
  自動車部品の工場で設備管理をしています。受電は7万7千ボルトです。協力会社さんは国の値引きが入っていると言うのに、うちの請求には見当たらず、工場長に調べろと言われました。この規模の受電だと支援はないのでしょうか。
  特高は蚊帳の外ですか。冷凍倉庫なんで死活問題なんですが
  特高は対象外ですか
  お世話になります、工場の総務の者ですが、うち6万ボルトで受けてまして、この場合は支援はどうなりますでしょうか
  特高 国の値引き 可否
  特別高圧電力の契約も引かれますか
  構内に変電所がある大きな工場なんです。ニュースの値引きはうちにもつきますか
  特高もまけてくれるんか
  特別高圧の法人から対象かとのこと
  Q. 特別高圧は値引きの対象ですか
  今回の冬の支援に特高は入っていますか
  33kVで受電している事業所も支援されますか
  請求書に特別高圧電力Bとあります。対象でしょうか
  とっこうも たいしょう？
  Does extra-high voltage get the national discount?
  We take supply at 77 kV. Covered?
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
  工場が特別高圧です。月に数千万円かかります。国の補助はありますか。
  特高のお客様から、対象かとのことです。
  企業も安くなると聞きました。特別高圧も含みますよね？
  うち特高やけど値引きあるんか。
  増設で来年特別高圧になります。支援が続くのか気になる
  6万6千ボルトで受電しています。1月からの割引に入りますか。
  大学病院の施設課です。契約は特別高圧ですが適用されますか。
  ニュースに低圧と高圧しか出ていません。その上の区分は無し？
  予算を作っています。データセンターの特高契約に値引きを見込める？
  特別高圧も対象？
  特高の扱い
  特別高圧電力の値引き単価
  とくべつ高圧は補助ある？
  特高受電への適用
  2万ボルト受電も割引される？
  特別高圧は除外ですか
  Is extra-high voltage covered?
  Our mill is on extra-high voltage. Do we get the national relief?
  特別高圧で国の補助がありません。中小なので苦しいです。ほかに支援は？
  特高のお客様が代わりの制度をお探しです。どこを案内すれば？
  県が特別高圧に助成していると聞きました。どう申し込むの？
  特高にはなんか別口ないんかいな。
  去年は県から特高の支援金が出ました。この冬もあるのか気になる
  工業団地の組合で特別高圧を受けています。使える補助を探しています。
  社長に特高向けの救済を調べろと言われました。1月までに知りたいです。
  長野に工場があります。特別高圧の県の制度はどこに聞けば？
  ニュースの値引きから外れました。特高事業者への交付金はありますか。
  特別高圧向けの支援
  特高の自治体補助
  都道府県の特別高圧助成
  特高の代替制度
  中小企業の特高支援金
  特別高圧で使える別の補助は
  特高の県への申請時期
  Any other aid for extra-high voltage?
  We're a small firm on extra-high voltage. Does the prefecture help?
