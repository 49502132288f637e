format: 1
question:
  ja: 別荘など契約が複数あるとどうなりますか
  en: What about a second home or several contracts?
say:
  ja: 別荘や2つ目のご契約も、それぞれ対象となる見込みです。ご契約の数は、条件に挙げられていません。
  en: A second home or a second contract should get its own discount. The number of contracts is not among the conditions.
memo:
  ja: 公式の記載は確認できておらず、除外の条件からの推定です。
  en: No official wording was found; this is inferred from the listed exclusions.
traits: [promises-discount]
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  別荘は
  契約が2つあったら両方？
  単身赴任先の部屋は
  複数の拠点を持つ企業はすべての契約が対象ですか
  二世帯住宅はそれぞれ補助の対象になりますか
  セカンドハウスと激変緩和措置
  週末しか使わない家だと割引は無理ですよね
  一世帯一契約までって本当ですか
  second homes
  Is my holiday cottage covered by the power subsidy?
  We have two meters. Do both qualify?
  自宅とアトリエで二口契約してるけど片方しか認められないの
  じいちゃんちの離れも対象になるずら？
  家が2軒ある場合は両方？
  別荘と自宅で2契約あります。両方とも対象になるのでしょうか
  別荘の分も安くなるんかいな
  単身赴任の部屋も引いてもらえる？
  物置にだけ電気を引いていますが対象？
  単身赴任先とご自宅、どちらの契約も値引き対象かとのこと
  母屋と離れで契約が別、補助は一世帯に一つだけかと聞かれました
  二世帯住宅でメーターが分かれているが親子とも支援を受けられるかとのこと
  週末だけ使う山の家 支援つく？
  契約3件持ちのお客さま 全部に支援が入る？
  自宅とガレージで別契約。値引きは片方のみ？
  同一名義で複数物件 補助は件数制限ある？
  「家と倉庫と二つ契約あんねん。どっちも補助つくんか」
  「白浜の別宅も国の割引の対象になりますやろか」
  法人のお客さま。支店が全国にある。拠点ごとに全部補助の対象？
  holiday let in Hakuba, does the discount apply there
  He has three contracts and asks whether each one is subsidised
  二世帯住宅に建て替えて、メーターが親と別々になりました。エアコンは全部で6台あります。補助は一軒に一契約だけですか、両方とも対象ですか？
  長野に親から継いだ別荘があり、月に一度風を通しに行きます。住民票は東京で、自宅のほうでは値引きされています。一人一軒までとか決まりはありますか。二軒目も対象でしょうか。
  二世帯住宅で、下が義両親、上が私たちです。契約は別々ですが住所は同じです。義母が「一軒につき一つしかもらえないから、うちがもらうわね」と言ってきてモヤモヤしています。両方とも対象になりませんか？
  別荘と自宅、両方いける？
  複数契約 それぞれ対象？
  軽井沢の別荘の電気も値引きされますか
  平日は都内のマンション、週末は田舎の家なんです。二か所とも引いてもらえるんでしょうか
  メーター二つあるんやけど両方いけるん
  お一人で契約を4件お持ちだが全部対象かとのこと
  Q. 同一名義で複数の契約がある場合はどうなりますか
  リゾートマンションの部屋にも補助はつく？
  値引きは一人一契約までですか
  二拠点生活 支援 両方
  べっそうも ねびきされますか
  I own two flats. Is each one discounted?
  Does my weekend house get it too?
