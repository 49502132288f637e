format: 1
questions: |
  特別高圧は？
  特高 対象
  特高 補助金
  特別高圧とは
  2万ボルト以上の受電
  とくべつこうあつ
  とっこうは値引きあるの
  特別高圧 単価
  66kV受電の工場は対象か
  特別高圧契約は国の支援に含まれますか
  特別高圧が値引きの対象外となる理由を教えてください
  特別高圧で受電する中小企業向けの支援制度について
  特別高圧の商業施設に入居するテナントへの支援金
  特高受電の医療機関に対する補助はありますか
  契約電力2000kW以上の特高需要家の取り扱い
  特別高圧は支援の枠外　大工場に重い負担
  特高電力の補助、都道府県が受け皿に
  高圧は対象、特別高圧は対象外　線引きの背景
  工業団地で特高を共同受電していて補助がなく困っています
  うちのデータセンターは特別高圧なので諦めるしかないのかと
  特高は県に申請すれば出ると聞きました
  特別高圧も今度から入るって本当ですか
  特高はなんで外されとるん
  特別高圧やと何も出えへんの？
  法人客 特高 激変緩和 適用可否
  特高需要家より支援有無の照会
  22kV受電 負担軽減の対象？
  長野県の特別高圧支援について知りたい
  大企業の特高契約にも救済はある？
  特別高圧電力価格高騰対策の要件
  超高圧で受けている製鉄所は補助される？
  酷暑支援のとき特高はどうだった
  extra-high voltage
  Is EHV supply covered?
  Why is special high voltage excluded?
  tokubetsu koatsu subsidy
  Our plant takes power at 66 kV, any relief?
  Aid for tenants of extra high voltage buildings
  Heard prefectures support extra-high-voltage SMEs
  Ultra-high-voltage users miss out on support
  特別高圧も対象ですか
  特高の支援 いくら
  特別高圧 補助 申請
  特高支援はいつまで
  特別高圧 対象外 なぜ
  本事業において特別高圧のお客さまは値引きの対象となりません
  令和7年度 特別高圧受電事業者支援金の公募について
  当社は154kVで受電していますが負担軽減の適用はありますか
  7,000ボルトを超える供給電圧の契約は支援されますか
  鉄道・百貨店に届かぬ補助　特別高圧の電気代ずしり
  モールに店を出してて、館全体が特高だから国の値引きは無いと言われたんです
  増設で高圧から特別高圧に上がったら補助が消えるんかいな
  とくべつ高圧の工場にはなんも出んとですか
  特別高厚の契約なんですが支援ありますか
  自前の変電所で鉄塔から直に受けてる工場だけど、蚊帳の外だよね
  extra high voltage eligible?
  We're a hospital on a 22 kV supply, does the discount apply?
  How do EHV customers apply for prefectural aid?
  Large factories on special high-voltage contracts excluded from 2026 relief
  Is there a rate for tokko customers?
  2万ボルトで受けている工場は対象？
  7万7千ボルト受電ですが補助はありますか
  特別高圧向けの支援はないの
  特別高圧の単価は
  特高 補助 有無
  特別高圧は支援の対象になりますか。
  大型商業施設や病院はなぜ外れた？　特別高圧契約と電気代補助
  高圧は出るのに特高はあかんのかいな
  工場の総務担当です。当社は6万ボルトの特別高圧で受電しており、請求に国の値引きが入っていません。別枠の支援があれば教えてください。
  Is there any relief for extra-high-voltage contracts?
  特高は対象外？
  Our data centre takes extra-high voltage supply. Any support for that?
  特別高圧で受電している工場への支援はありますか
  なぜ高圧までで、特別高圧には国の値引きがないのでしょうか
