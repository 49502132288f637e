format: 1
fuel: electricity
question:
  ja: 街路灯などの定額制の契約はどうなりますか
  en: What about flat-rate supply, such as street lamps?
say:
  ja: 定額制のご契約も値引きしている会社があります。値引きの額は確認できておりませんので、ご契約内容の確認が必要です。
  en: Some suppliers discount flat-rate supply too. We have not been able to confirm the amounts, so your contract needs to be checked.
more:
  ja: 例として大阪ガスは、ガス灯契約も値引きの対象に挙げています。
  en: Osaka Gas, for example, lists its gas-lamp contract among those discounted.
sources:
  - publisher: kagura-denryoku.co.jp
    title: 激変緩和対策事業の案内
    url: https://kagura-denryoku.co.jp/%e9%9b%bb%e6%b0%97%e3%83%bb%e3%82%ac%e3%82%b9%e4%be%a1%e6%a0%bc%e6%bf%80%e5%a4%89%e7%b7%a9%e5%92%8c%e5%af%be%e7%ad%96%e4%ba%8b%e6%a5%ad%e3%81%ab%e4%bf%82%e3%82%8b%e9%9b%bb%e6%b0%97%e6%96%99%e9%87%91-3
phrasings: |
  定額電灯は入る？
  ガス灯契約
  臨時電灯・公衆街路灯の契約種別も対象ですか
  使い放題の定額プランだと補助は無理かなと思ってます
  Does a flat monthly plan get the support?
  月額5,000円の定額メニューは負担軽減の対象となるか
  門灯の定額契約にも値引きがあるのかとのご質問です
  町内会の防犯灯は定額制だが補助は入るのかとのこと
  公衆街路灯の定額契約 補助ある？
  ガス灯契約 国の支援 適用可否
  「看板の電気、定額のやつやけど国の値引きあるん？」
  「毎月定額で使えるプランなんですが、値引きの対象ですか」
  unmetered fixed-rate street lamp, any govt discount?
  請求にびくびくするのが嫌で、一定の量までは毎月定額というプランにしています。姉に話したら「定額じゃ引きようがないから国のは無しでしょ」と笑われました。このプランだと本当に無しですか？
  定額電灯 値引き 扱い
  メーターのない契約でも値引きされますか
  自治会で街灯の電気代を払っとるんですが、毎月同じ額のやつにも補助はあるんかね
  防犯灯もまけてくれるん
  公衆街路灯Aの契約は対象かとのこと
  Q. 定額制供給の場合の値引きはどうなりますか
  街路灯は1灯あたりいくら引かれますか
  使用量を測らない契約はどう値引きするの
  商店街のアーケード灯が定額契約です。支援はつきますか
  小型機器の定額契約 補助
  アパートの外灯だけ定額電灯なんですが対象ですか
  ていがくせいでも ねびきある？
  私道の街灯を近所で割り勘してるんです。あれも安くなるんでしょうか
  ガス灯の定額料金にも支援はある？
  電柱の防犯カメラの定額契約は値引きされますか
  毎月決まった料金の契約だと補助はどうなりますか
  定額制の値引き額を教えてください
  道路照明 定額 国の支援
  サブスク型の定額でんきにも値引きは入る？
  Are unmetered street lights discounted?
  What about a flat-fee lighting contract?
  Our neighbourhood security lamps are on a fixed charge. Covered?
  定額制契約における値引き額の算定の考え方
  町内会の会計です。防犯灯の電気代にも補助はありますか。
  メーターのない看板灯を契約しています。毎月同じ額ですが安くなる？
  定額電灯のお客様から、値引きはとのことです。
  商店街の街灯もまけてもらえるんかいな。
  定額契約は使用量がないから無理と聞きました。本当ですか。
  私道の外灯を近所で割り勘しています。割引があるのか気になる
  総会が1月にあります。公衆街路灯の値引き額を報告したいのですが。
  アンテナ用の小型機器を定額で契約中です。支援はどうなりますか。
  アパートの門灯だけ定額制です。ニュースの補助は付くのでしょうか。
  街路灯も対象？
  定額電灯の扱い
  防犯灯の割引
  メーターなしの契約は
  公衆街路灯Aへの適用
  定額制でも補助される？
  一灯いくらの契約の値引き
  Are unmetered street lights covered?
  Our association pays a flat fee per lamp. Any discount?
  町内会の防犯灯の電気代は
  自治会の会計しとるんですが、電柱についてる灯り、毎月同じ額のやつ、あれも安なるんですか
  公衆街路灯 補助
  メーターのない定額の門灯にも補助は出ますか
  定額電灯は国の値引きの対象？
  メーターのない看板の電気は
