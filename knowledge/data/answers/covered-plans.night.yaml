format: 1
question:
  ja: 夜間や時間帯別の電気も対象ですか
  en: Are night-time and time-of-use plans covered?
say:
  ja: はい。時間帯は条件に挙げられていません。夜間にお使いの分も、昼間と同じ単価で値引きされる見込みです。
  en: Yes. The time of day is not among the conditions. What you use at night should get the same discount as by day.
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  深夜電力 値引き
  時間帯別契約
  やかんぷらんもたいしょう？
  夜が安い契約なので補助から外れないか心配です
  エコキュート用の深夜契約にも値引きがあるのか分からない
  夜間プランでも安うなると？
  季節別・ピークシフト型も酷暑支援の対象だった？
  I'm on a night-time plan, do I still get it?
  time-of-use pricing and the subsidy
  夜間電力は対象？
  第2深夜電力および時間帯別電灯をご契約のお客さまへの適用
  蓄熱暖房の契約だけんど、これも引いてもらえるずら？
  昼と夜で単価が違う契約だと、夜の分は補助なしになるんでしょうか
  エコキュートのある家でも補助は受けられますか
  夜間の安い電気にも値引きはある？
  深夜電力 旧メニュー 適用有無
  I'm on a time-of-use night plan. Does the subsidy still apply?
  夜間が安い昔の契約のまんまなんじゃが、それでもええんかの
  深夜電力の分も値引きされますか
  電気温水器の別契約も安くなる？
  時間帯別の契約でも安くなるんでしょうか
  夜間が安い時間帯別プランも支援されるのかとのこと
  深夜電力の温水器の契約にも支援はあるのかと聞かれました
  電気自動車を買ったので夜間が安いプランにしています。こういう時間帯別のメニューでも国の値引きはつきますか？
  エコキュートを入れた時に夜間が安いプランに変えたんですが、こういう時間帯別のメニューでも国の値引きはつきますか
  オール電化で、夜間が安い昔のプランをずっと使っています。もう新規では入れないやつです。ご近所さんに「もともと安いプランの人は国の値引きはないのよ」と言われたのですが、このプランでも引かれますか？
  融雪用電力 補助
  ほっとタイムの融雪契約も補助の内に入るんだべか
