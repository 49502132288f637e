format: 1
question:
  ja: ニュースの金額が全員引かれるのですか
  en: Does everyone get the sum in the news?
say:
  ja: いいえ。報道の金額は、標準的なご家庭の電気とガスを数か月分合わせた目安です。実際の値引き額は、ご使用量によってご家庭ごとに違います。
  en: No. The sum in the news is a guide for a typical home, over several months of gas and electricity. Each home's discount follows its own usage.
more:
  ja: "{saving}"
  en: "{saving}"
replaces:
  - amount-mismatch.news
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871?page=2
phrasings: |
  約3,000円の支援は一律の金額でしょうか
  公表されている軽減額はすべての世帯に保証されるものですか
  ニュースに出てた金額は全世帯一律なの？
  新聞に五千円程度とあったが、うちもそのくらいかとお尋ねです
  ニュースで聞いた額がまるまる引かれるのかと聞かれています
  "The news said several thousand yen. Is that what I'll save?"
  She heard every household gets 5,000 yen. Is that true?
  ニュースの「標準世帯で月千円程度」ってやつ、うちみたいな共働き夫婦もそのくらい見込んでいい？
