format: 1
question:
  ja: どの会社の値引きが大きいですか
  en: Which supplier gives the biggest discount?
say:
  ja: 値引きの単価は国が決めていて、参加している会社ならどこでも同じです。会社を替えても、国の値引きの単価は増えません。
  en: The government sets the rate, and it is the same at every supplier that takes part. Switching does not raise it.
more:
  ja: 料金への組み込み方や端数の処理で、数円の差が出ることはあります。
  en: How a supplier builds it in and rounds it can make a few yen of difference.
replaces: [moving-or-switching.switch]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: joseikin-now.jp
    title: 小売事業者の申請についての解説
    url: https://joseikin-now.jp/?p=75778
phrasings: |
  格安電力でも国の割引は同じなのか
  どこと契約してても同じだけ引かれるそうですが
  Is it the same with every company?
  大手じゃないと損するよって父が言うんだけど、補助に関してはどこも一緒でしょ
  どの電力会社でも同じように引かれますか
  会社によって違う？
  小売事業者によって支援の単価に違いはありますか
  東京電力と関西電力で国の補助額に差はあるのか
  会社によって引いてくれる額がいくらか違ったりするもん？
  Are some suppliers more generous with the subsidy than others?
  東京ガスと大阪ガスで補助の中身に差はあるの？
  東京ガスと大阪ガスで国の値引きに違いはありますか
  新電力だと損をする？補助の件で
  会社別 値引き単価 差
  どこの会社がいちばん多く引いてくれますか
  乗り換えたら国の値引きは増えますか
  よその会社のほうが補助が大きいって友達が言うんです。それなら替えようかと思って
  会社変えたら補助ようけもらえるん
  他社のほうが値引きが多いのかとのこと
  Q. 事業者によって値引き額は異なりますか
  大手と新電力で支援の額に差はありますか
  補助が多い電力会社はどこ
  かいしゃで ねびきは ちがう？
  切り替えたほうが国の支援は得ですか
  ガス会社ごとに補助の単価は変わりますか
  おたくの値引きは他社より少ないんじゃないの
  新電力だと補助が減りますか
  補助金目当てで会社を乗り換える意味はある？
  関電と大阪ガスの電気、国の値引きが大きいのはどっち
  各社で支援単価にばらつきはある？
  比較サイトを見ているんですが、国の補助の額も会社選びで変わるんですか
  小さい会社だと引かれる額も小さい？
  乗り換え 補助 増える
  会社が値引きの単価を自由に決めているんですか
  他社に替えると補助で損しますか
  電力会社による補助額の違い
  地元のガス会社は大手より値引きが少ないのでは
  Does any supplier give a bigger subsidy?
  Would I get more off by switching company?
  Does the rate differ between retailers?
  which provider has the largest government discount
  乗り換えを考えています。国の補助がいちばん多い会社はどこですか。
  会社によって値引き額は違うかとのことです。
  どこの会社がようけ引いてくれるん？
  大手のほうが補助が大きいと聞きました。本当？
  姉は東電、私は新電力です。国の割引で損していないか気になる
  先月2万円でした。他社にしたら支援の単価は増えますか。
  引っ越し先で会社を選びます。政府の値引きで差はつく？
  大阪ガスと関電ガスで迷っています。補助が得なのはどっち？
  ニュースの単価は東電の例でした。ほかの会社も同額ですか。
  会社で補助額は違う？
  値引きが大きい電力会社
  どこでも同じ単価？会社別に
  事業者ごとの支援の差
  新電力は割引が少ない？
  国の補助の会社比較
  補助が一番お得なガス会社
  Which supplier gives the biggest subsidy?
  I'm comparing retailers. Is the government discount the same at each?
  電力会社によって値引き額は異なりますか。
  補助が一番多い会社はどこ？
  事業者間での支援単価の差
  乗り換えると国の値引きは増えるのか
  大手と新電力で補助単価を比較
  Is the rate the same with every supplier?
  契約する会社で補助に損得は出るのか
  ガス会社ごとに国の値引き単価は違いますか。
  どうせなら一番得なところに乗り換えたいんです。国のあれを多く引いてくれる会社はどこですか。
  兄貴は東電でわしは別の会社なんやけど、国のまけてくれる幅は、会社で違うたりするんか。
  ママ友が、大手のほうが国の分も厚いのよって言うんです。会社を替えたら増えるものなんですか。
  よそのかいしゃのほうが、くにのぶんを、たくさんひいてくれるのでしょうか。
  I shop around for everything, even toothpaste. Does any supplier give a bigger government cut?
  関電ガスにしたほうが補助は多い？
  乗り換えたら国の値引きが増える会社ってある？
  関電と大阪ガスで補助の額に差はありますか
  よそのほうが国の分をようけ引いてくれるんやったら替えようかと
  大手と新電力で支援の単価は違う？
  補助がいちばん手厚いガス会社はどこ
  東京ガスの客のほうが多く引かれてるって本当ですか
  Would I get a bigger subsidy with another retailer?
  補助の額は会社ごとに違うんですか
  比較サイト見てるんですが国の補助の分はどこ選んでも一緒と思っていいですか
  東京の息子のところは東京ガスで、うちは大阪ガスです。息子のほうが値引きが多いようなことを言うんですが、ガス会社によって国の補助の額に差があるんですか？
  関電も同じ額？
  TEPCO same discount?
  東京ガスも同じ額?
  東京ガスの息子のとこのほうが値引き大きいらしいやん、と言われました
