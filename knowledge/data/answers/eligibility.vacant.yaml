format: 1
question:
  ja: 誰も住んでいない家も対象ですか
  en: Is a house that nobody lives in covered?
say:
  ja: はい。お住まいかどうかは条件に挙げられていません。ご契約が続いていれば、お使いになった分は対象となる見込みです。
  en: Yes. Living there is not among the conditions. While the contract runs, whatever is used should be covered.
memo:
  ja: 公式の記載は確認できておらず、除外の条件からの推定です。
  en: No official wording was found; this is inferred from the listed exclusions.
traits: [promises-discount]
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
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
