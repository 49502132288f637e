format: 1
fuel: electricity
question:
  ja: 契約アンペアで値引き額は変わりますか
  en: Does my contract amperage change the discount?
say:
  ja: いいえ。契約アンペアは値引き額に関係しません。値引き額は、国が決めた単価とご使用量で決まります。
  en: No. Contract amperage plays no part. The discount depends on the government's rate and your usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  契約アンペアは値引きの計算に影響しますか
  契約アンペアで値引き額は変わりますか
  契約アンペアの大きさは値引きの計算に関係ある？
  アンペア 値引き 関係
  30Aと60Aで補助の額は違いますか
  アンペアを上げたら値引きも増えますか
  契約容量が大きいほど支援も多いの？
  アンペア下げたら割引減るんかな
  契約アンペアで差が出るのかとのこと
  節約でブレーカーを小さいのに替えようと思うんです。国の値引きが減ったりしますか
  あんぺあでねびきかわる？
  20アンペアの小さい契約だと補助も少ない？
  契約電流は支援額に影響しますか
  kVAの大きさで値引きは変わりますか
  Q. ご契約アンペア数によって値引き額は異なりますか
  うちは50Aで隣は30Aなんですが、アンペアのぶん多く引かれますか
  アンペア数に単価を掛けるんですか
  契約電力が大きいと割引額も変わる？
  アンペア変更 補助額 影響有無
  ブレーカーの数字が大きい家のほうが得なん？
  40A契約ですが値引きの計算にアンペアは使いますか
  アンペア別の補助額ってあるんですか
  よくブレーカーが落ちるから容量を上げたいんやけど、補助は変わるの
  契約の大きさで支援の額が決まるのでしょうか
  アンペアが高いと補助が多いと友達が言ってました
  契約アンペアを変えると国の割引に響くかと聞かれました
  ガスメーターの号数で値引きは変わりますか
  容量の違いは割引に関係しますか
  アンペアごとに値引き単価が違う？
  60アンペアにしておいたほうが補助は有利ですか
  Does my amp rating affect the discount?
  30A vs 50A, different subsidy?
  If I lower my amperage will I get less off?
  is contract capacity part of the discount formula
  bigger breaker, bigger discount?
  10アンペアだと値引きの額は下がりますか
  アンペアで値引きは変わる？
  60Aだと補助が多いですか
  30アンペアでも同じ割引？
  契約容量と支援額の関係
  アンペアを下げると補助は減る？
  契約電流は値引きに影響しますか
  20A契約の補助は少ないの
  kVAが大きいと割引も増える？
  ブレーカーがよく落ちるので40Aから50Aに上げます。国の値引きの額も変わりますか。
  子どもが巣立ったので契約アンペアを小さくしたいです。補助で損しないでしょうか。
  アンペア数で値引き額が違うかとのことです。どう答えれば？
  アンペア大きいほうがようけ引かれるん？
  補助は契約アンペアで決まると同僚が言っていました。本当ですか。
  古いアパートで15Aしかなく、値引きも小さくされるのではと。
  あんぺあで割引かわる
  実家は60A、うちは30Aです。同じだけ使ったら補助に差が出ますか。
  Does my amperage affect the discount?
  We upgraded to 50A for a new oven. Will that change how much subsidy we get?
  30Aと40Aで支援に差は出る？
  ブレーカーがよく落ちるので契約を大きくしたんですが、そうすると国から引かれる額も変わってきますか
  kVA契約だと補助の計算は変わる？
  Does my amperage affect the subsidy?
  60アンペアだと補助は多いですか
  アンペアを下げると補助も減る？
  契約容量が大きいほど値引きも大きい？
