format: 1
question:
  ja: 年齢や家族構成の条件はありますか
  en: Is there a condition on age or family?
say:
  ja: いいえ。年齢や家族構成は、条件に挙げられていません。高齢の方や子育て世帯に限った制度ではありません。
  en: No. Age and family are not among the conditions. It is not just for older people or for families with children.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  年齢は関係ある？
  高齢者のいる家だけの支援だそうですが
  any age requirement
  障害者手帳の有無は支援の要件に含まれますか
  65歳以上限定は誤解 電気代支援を受けられるのは
  子育て世帯だけですか
  高齢者だけの支援でしょうか
  子どもがいないと対象外なんですか
  Is there an age or income requirement?
  まだ十代の契約者だが国の補助に年齢の条件はあるかとのこと
  子どものいない夫婦は支援の対象外だと思っていたとのこと
  値引き 年齢制限の有無
  「わし九十前やけど、歳は補助に関係あるんかいな」
  Is the discount only for over-65s?
  近所の人が、あれは子育て世帯と年寄りだけだと言うんです。私は50代独身で、最近中古マンションに越しました。私は対象外なんでしょうか。
  子どもいない家は関係ないやつですか？
  独身・子なしはどうせまた蚊帳の外なんだろうな
  「税金はしっかり取っておいて、独身は支援なしなんて言わないよね」
  年齢要件 有無
  何歳以上という決まりはありますか
  お年寄り限定の制度ですか
  家族の人数に条件はありますか
  子どもがいることが条件なんでしょうか
  こういうのはだいたい65歳からでしょう。これも歳で決まるの
  歳の制限あるんか
  Q. 年齢による制限はありますか
  世帯構成で対象が変わるのかとのこと
  子育て世帯向けだけの支援なんですか
  結婚しているかどうかは関係しますか
  ねんれいせいげん ある？
  若い人は関係ない制度ですか
  ママ友が子どものいる家限定だって言ってたんですけど、そういう条件があるんですか
  後期高齢者だけが対象？
  Is there a minimum age?
  Is it only for families with kids?
  Does household size decide who qualifies?
