format: 1
fuel: electricity
question:
  ja: 電気自動車の充電に使う電気も対象ですか
  en: Is electricity for charging an EV covered?
say:
  ja: はい。電気の使い道は条件に挙げられていません。ご自宅などのご契約で充電した分も、同じ単価で値引きされる見込みです。
  en: Yes. What electricity is used for is not among the conditions. Charging on your own contract should get the same rate.
memo:
  ja: 外出先の充電サービスの料金への反映は、確認できていません。
  en: Whether public charging services pass it on is unknown.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  EV充電プラン加入者 値引き有無
  EV charging tariff and the subsidy
  EV充電向けプラン 国の値引き対象か
  EV充電 値引き 対象？
  電気自動車を家で充電した分も引かれますか
  車の充電で電気をたくさん使うんです。生活の電気じゃないけど補助はつくんでしょうか
  車に入れる電気も安うなるん
  EVの自宅充電も対象かとのこと
  Q. 電気自動車の充電分も支援の対象ですか
  PHEVの充電に使った電気も補助される？
  リーフを毎晩充電しています。その分も値引きされますか
  ガレージの充電コンセントの電気にも支援はある？
  でんきじどうしゃの じゅうでんも たいしょう？
  社用EVの充電器の電気代も対象になりますか
  テスラの充電分も国が引いてくれるの
  EV向けの料金プランでも値引きはつきますか
  V2Hで車にためる電気も補助の対象？
  サクラに乗り換えたら電気代が増えました。充電の分も安くなりますよね
  充電用に別契約したメーターも値引きされますか
  EV 普通充電 国の支援
  電動バイクの充電も入りますか
  自宅の充電設備で使った分は対象に含まれますか
  車の充電は贅沢だから外されるかと思ってましたが、対象ですか
  プラグインハイブリッドの電気代にも補助は効く？
  電気自動車ユーザーも同じ単価で引かれますか
  EVトラックの充電に使う事業所の電気も支援されますか
  ＥＶの充電代も安くなる？
  家でEVに充電する電気の扱い
  息子が電気の車を買うてうちで充電しよる。あれも値引きに入るんか
  充電に使ったぶんも使用量として値引きされる？
  EVオーナーのお客様 充電分 補助
  マイカーの充電電力は値引き対象でしょうか
  Is home EV charging discounted?
  Does the power I put in my car count?
  I charge a Tesla in the garage. Covered?
  electric car charging subsidised?
  先月EVを買って家で充電しています。その電気も補助されますか。
  車に使う分は除かれると聞きました。本当ですか。
  電気自動車の充電分も対象かとのことです。
  リーフ充電しとるんやけど、それも安なるん？
  ガソリンが高いのでPHEVにしました。自宅充電に値引きは付く？
  正月の帰省前に満充電にします。生活用じゃないから外れそうで気になる
  社用のEVを事務所で充電しています。1月からの割引に含まれますか。
  テスラが来てから電気代が5千円増えました。増えた分も支援の対象？
  車庫に充電コンセントを付けました。ニュースの補助はそこにも効きますか。
  EV充電も対象？
  自宅での車の充電は
  電動バイクの充電分
  プラグインハイブリッドの電気も割引？
  電気自動車に使った電力の扱い
  クルマ用の電気も安くなる？
  普通充電への適用
  Is home EV charging covered?
  I charge my car in the garage. Is that power discounted too?
  先月車を電気のに替えて、毎晩うちの車庫でつないでます。あの分も国がまけてくれるんですか。
  息子が車の充電は贅沢やから外されるて言うんやけど、家のコンセントで入れた分もあれは付くんか。
