format: 1
question:
  ja: 一人暮らしや学生、高齢者も対象ですか
  en: Do students, older people and people living alone qualify?
say:
  ja: はい。年齢やご家族の状況は、条件に挙げられていません。電気や都市ガスのご契約があれば対象です。
  en: Yes. Age and family circumstances are not among the conditions. A contract for electricity or city gas is what counts.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  学生でも受けられますか
  子どもがいなくても適用される？
  年寄りふたりの家でも当てはまるべか
  ひとり親家庭じゃなくても受けられる？
  高齢者も対象？
  一人暮らしでも対象？
  契約者が未成年の場合の適用可否について
  娘が進学で下宿を始めたけど、十代の契約者でも大丈夫なんでしょうか
  うちは子なし共働きで、こういう支援はいつも蚊帳の外なんですが
  I'm retired with no children, is this meant for people like me?
  独身でも支給されますか
  後期高齢者の一人暮らしでも値引きの対象に入るかと聞かれています
  「うちみたいな年寄り夫婦でも補助の対象なんか」と言うてはります
  現役世代も支援もらえる？高齢者限定？
  「母子家庭なんですけど、この支援はうちも当てはまりますか」
  うちは子どももおらんし年寄りもおらん、ただの中年夫婦の借家住まいやけど、そんなんでも安うしてもらえるん？条件とかあるんちゃうの
  扶養に入っていても関係なく適用？
  ルームシェアで住人が家族でなくても支援対象かと聞かれました
  一人暮らしであまり家にいませんが少しは安くなりますか
  ご高齢の女性。娘さんの扶養に入った。支援の対象から外れる？
