format: 1
question:
  ja: 使い方によって単価はどう変わりますか
  en: How does the rate vary with the way I use it?
say:
  ja: 値引きの単価は、ご使用量や時間帯、家庭用か業務用かでは変わりません。同じ月なら、電気の低圧、電気の高圧、都市ガスのそれぞれで一律です。
  en: The rate does not change with how much you use, the time of day, or home or business use. Each month has one rate each for low voltage, high voltage and city gas.
more:
  ja: "{rates}"
  en: "{rates}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  ガスの値引き単価は家庭と企業で同一ですか
  使用量の多寡により値引き単価は変動しますか
  従量電灯と低圧電力で国の値引き単価は共通ですか
  たくさん使うと途中から補助の単価が落ちたりします？
  昼と夜とで国が出す単価に差はないですよね
  業務用のガスだと立米あたりの補助は少なめになるんですか
  Does the rate taper as usage rises?
  業務用の都市ガスも単価は家庭と同額？
  たくさん使うと単価は下がりますか
  使用量で値引き単価は変わる？
  夜間も同じ単価で引かれる？
  業務用ガスと家庭用で単価は違う？
  単価 段階 有無
  少ししか使わない家は単価が高いの？
  時間帯で補助の単価は変わりますか
  平日と休日で値引き単価は同じ？
  お店のガスも家と同じ単価ですか
  三段階料金みたいに補助も段階があるの
  使えば使うほど単価が良くなる？
  アンペア数で値引き単価は変わる？
  料金表AとBで補助の単価は違いますか
  大口だと単価は別？
  動力と電灯で単価は同じですか
  昼に使うと補助が多いとかある？
  節電した家は単価が上がるの？
  一定量を超えた分は単価が半分になる？
  法人名義の低圧は家庭と同じ単価？
  ようけ使う家も単価は一緒なんか
  契約の大きさで単価が変わるかとのこと
  深夜の分も同じ単価かと聞かれました
  つかうりょうで たんかかわる？
  うちは大家族でかなり使うんですが、途中から補助の単価が安くなったりはしないんですか
  食堂をやってまして、商売用のガスやと単価が家庭より低いんちゃうかと思って
  使用量の区分に応じた支援単価の違いはありますか
  最初の何キロワットだけ単価が高いとか？
  用途によって単価は変わりますか
  給湯と暖房で補助の単価は別？
  ピーク時間は単価が違う？
  事務所の低圧も単価は一律ですか
  使用量が少なくても単価は同じ？
  営業用と自宅用で値引きのレートに差は
  どれだけ使っても1単位あたりは一定？
  ガスの使用量が多い月は単価が変わるの
  工業用のガスも同じ単価？
  Is the rate tiered by usage?
  same rate day and night?
  Do shops get the same gas rate as homes?
  does the per-unit discount drop for heavy users
  Does my amperage change the rate?
  is the rate different at weekends
  たくさん使うと値引き単価は変わる？
  夜間と昼間で補助の単価は違いますか
  業務用と家庭用で単価は同じ？
  使用量が多いと単価が下がるの
  時間帯によって割引単価は変わる
  支援単価に段階はありますか
  用途で補助の単価に差は？
  節電すると値引き単価が上がりますか
  エコキュートで夜中に多く使います。深夜の電気も昼と同じ単価で引かれるんでしょうか。
  うちは7人家族で使う量が多いです。一定量を超えると1キロワットあたりの補助が小さくなったりしますか。
  使い方で値引きの単価が変わるのかとのご質問です。どう答えれば？
  店で使うても家で使うても、引く単価は一緒なん？
  使う量が少ない家ほど補助の単価が高いと聞きました。本当ですか。
  美容室と自宅で都市ガスを使っています。商売用だと1立米あたりの割引が違うのか気になって。
  つかう時間で割引たんか変わる？
  共働きで平日はほぼ使わず土日に集中します。そういう使い方で支援の単価に違いは出ますか。
  Does the subsidy rate vary by time of day?
  We're heavy users with a server at home. Is the per-unit discount the same however much we use?
