format: 1
question:
  ja: 誰も住んでいない家も対象ですか
  en: Is a house that nobody lives in covered?
say:
  ja: 空き家やお留守のお宅も、ご契約が続いていれば、お使いになった分は対象となる見込みです。使わなかった分や基本料金には、値引きは付きません。
  en: A home that is empty, or that you are away from, should be covered for whatever is used while the contract runs. Nothing comes off the basic charge or energy not used.
memo:
  ja: 公式の記載は確認できておらず、除外の条件からの推定です。
  en: No official wording was found; this is inferred from the listed exclusions.
traits:
  - promises-discount
replaces:
  - how-calculated.away
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  空き家も該当しますか
  親が施設に入って実家は誰も住んでないけど、契約が残ってれば該当する？
  Nobody lives in my late father's house, would it still count?
  誰も住んでいない実家の分も引かれる？
  誰も住んでいない家の契約でも値引きされますか
  空き店舗の契約にも付く？
  借り手のつかない空室の電気契約にも値引きはあるかとのこと
  長期入院で留守にしている自宅も補助の対象かとご家族が聞いています
  売りに出してる空きマンション、電気は通したまま。補助の対象？
  誰も住んでない実家の契約にも国の割引は適用？
  海外赴任で住民票を抜いている方の留守宅、補助対象？
  「施設に入った母の家、たまに風を通すだけでも補助の対象ですか」
  Flat is empty between tenants but the power is on. Subsidy or not?
  母が亡くなって実家が空き家になりましたが、片付けのため電気は残しています。誰も住んでいない家でも補助の対象になりますか？
  水道は止めてある田舎の空き家なんやけど、電気だけ生かしとるんよ。人が住んどらん家でも支援はつくん？
  母が施設に入って実家が空き家なんです。電気だけ残してあるんですが、誰も住んでなくても対象になります？
  空き家 値引き 対象？
  無人の家でも引かれますか
  親が亡くなって誰もおらん家なんやけど、冷蔵庫だけ動かしとる。あれも安うなるん
  空室の通電分も対象かとのこと
  Q. 居住していない住宅も支援の対象ですか
  海外に行っていて留守宅なんですが値引きはつきますか
  売却待ちで人のいない家の電気も補助されますか
  入居者募集中の部屋をオーナー名義で契約しています。対象ですか
  老人ホームに移った父の家、仏壇があるので電気は止めていません。住んでいなくても対象でしょうか
  あきやでも ねびきある？
  相続した空家の契約も支援に入る？
  人が住んでいることが条件ですか
  リフォーム中で住んでいない家も値引きされますか
  閉めたままの店舗の電気も対象？
  居住実態なし 補助 可否
  草刈りのときだけ行く空き家にも補助は出ますか
  空き部屋のガス契約も値引きされる？
  Does an empty house get the discount?
  Nobody lives there but the power is on. Covered?
  vacant property eligible?
  長期不在でまったく使わなかった月は、値引きの計算はどうなりますか
  長期不在 値引き 扱い
  入院している間の補助はどうなりますか
  旅行で1か月家を空けます。値引きは？
  帰省中で留守の間も割引されますか
  海外出張で冬じゅう不在です。支援はどうなる
  しばらく家おらんのやけど、そのあいだの値引きはどないなるん
  入院中で家では使っていないが補助はどうなるかとのこと
  里帰り出産で2か月ほど実家にいます。自宅のほうの値引きはどういう扱いですか
  留守中も冷蔵庫だけは動いてます。その分の補助は
  るすのあいだのねびき
  母が施設にショートステイで、家が空になるんです。国の割引はその間どうなるんでしょう
  一時帰国で部屋を空ける間の支援について
  年末年始ずっと留守にしたら補助は損しますか
  不在にしていると値引きは受けられない？
  Q. 長期間留守にする場合、値引きはどうなりますか
  冬は娘のところで過ごすんですわ。こっちの家の値引きはどうなります
  船に乗る仕事で何か月も帰りません。補助の扱いは
  留学で不在の期間の割引
  骨折して入院してもうて。おらん間の国のやつはどうなんの
  家にいない月の支援額はどうなるのかと聞かれました
  単身赴任で自宅がほぼ無人になります。値引きは続きますか
  冬休みで下宿を空けるときの補助
  合宿で3週間いないんですが割引はどうなりますか
  留守がちな家の値引きの扱い
  対象の期間にちょうど旅行なんです。値引きがどうなるか気になって
  療養でしばらく家を離れます。支援は
  出稼ぎで春まで戻らんが、その間の補助は
  不在期間中の待機電力にも値引きはかかる？
  リフォームで仮住まい中、元の家の補助はどうなる
  家をあける予定のお客様。値引きへの影響は
  I'll be abroad all February. What happens to my discount?
  in hospital for two months, what about the subsidy
  away on holiday during the relief period
  Do I miss out if I'm not home for a few weeks?
  nobody home but the fridge is on, how does the discount work
