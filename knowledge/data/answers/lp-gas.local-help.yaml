format: 1
question:
  ja: プロパン向けにはどんな支援がありますか
  en: What help is there for propane users?
say:
  ja: プロパンガスは国の値引きの対象外ですが、都道府県などが独自に支援している場合があります。時期や金額、お手続きは、自治体か販売店にご確認ください。
  en: Propane gets no national discount, but some prefectures run their own help. Please ask your local government or dealer about dates, amounts and how to get it.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  液化石油ガスへの支援
  プロパン 救済策
  LPガス利用世帯向けの負担軽減策はありますか
  業務用LPガスを使う飲食店への支援について
  LPガス支援は交付金頼み
  プロパン住まいが使える補助まとめ
  プロパンは県から補助が出るって聞いたけど
  プロパン客への案内 代替支援の有無
  LPガス協会がやってる値引き事業って？
  ＬＰガス料金高騰対策はある？
  My flat uses gas cylinders, any help for me?
  Heard prefectures help LP gas users instead
  liquefied petroleum gas aid
  cust on LP, anything available?
  LPガスの補助金は？
  プロパン 補助 いくら
  LPガス 支援 いつまで
  LPガス補助 申請
  LPガス料金、1契約あたり1,500円を値引き　県が販売店に補助
  令和7年度LPガス料金負担軽減事業のご案内
  重点支援地方交付金によるLPガス使用者への支援状況
  オール電化でも都市ガスでもない、プロパン家庭の支援は
  lpがすのひとはなにかもらえますか
  山ん中でガス管なんか通っとらんけえ、ボンベにも何か出してくれんかのう
  大家さんの都合でLPしか選べないのに助けがないのはきついっす
  実家がLPで、県の値引きが入るとか入らないとか母が言ってて
  Is there any subsidy for propane users?
  How much do LP households get?
  Do I apply somewhere for help with my propane bill?
  My restaurant cooks on LPG, is any support on offer?
  プロパンの補助はいつまで
  都市ガスが通っていない地域は何もなし？
  LPガスの補助金はいくら
  プロパンの補助はいつから
  ｌｐガスにも何か救済はないのでしょうか
  ＬＰＧには別枠の救済があると聞いたんですが
  EVと太陽光は入れたんですが、料理は火がいいのでプロパンだけ残しました。プロパン利用者向けの支援は別枠であると聞きましたが本当ですか。
  キッチンカーをやっていて、先月は発電機の修理で赤字でした。LPGも値上がりしてきついです。LPGには何も補助出ないんですか？
  ＬＰの家は国じゃなくて県のほうから出るって美容院で聞いたけど、そうなの？
  ニュースでは毎回「電気と都市ガス」としか言いません。配達してもらうガスの家には何かないんですか
  Our farm co-op refills a tank in the yard for cooking and hot water. I heard the prefecture helps with that rather than Tokyo, true?
  来週開栓に立ち会う新居がLPガスでした。都市ガスの時は引かれてた支援、プロパンだと県のほうでやってると聞きましたがどうなんでしょう
  県のLPガス支援について
  LP 自治体支援 有無
  プロパンの人が使える補助はほかにありますか
  国のは対象外なのは分かりました。じゃあプロパンの家には代わりに何があるんですか
  プロパンには県からなんか出るんか
  LPガスの県の支援はどこに聞けばいいかとのこと
  Q. LPガス利用者向けの支援制度を教えてください
  プロパンの伝票に県の値引きとありました。これは何ですか
  市町村のプロパン助成を探しています
  都道府県のLPガス値引きはいつ、いくらですか
  ぷろぱんの けんの ほじょ
  Does my prefecture help with propane bills?
  Where can LP gas users get support instead?
