format: 1
question:
  ja: 値引きは一律の定額ですか
  en: Is the discount a flat sum?
say:
  ja: いいえ。値引きは、一世帯いくらという定額ではありません。国が決めた単価に、その月のご使用量を掛けた金額です。
  en: No. The discount is not a fixed sum for each home. It is the government's rate times the month's usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  補助は固定額ですか
  誰でも同じ額が引かれるの？
  値引きは定額ですか
  一世帯いくらと決まっているんですか
  どの家も一律で同じ金額が引かれますか
  毎月決まった額が引かれるの？
  補助 一律 定額？
  使っても使わんでも同じだけまけてくれるんやろ
  1契約につき固定の金額なのかとのこと
  給付金みたいに一軒いくらで決まってるんですよね
  みんな同じ額の割引ですか
  使用量に関係なく一定額が引かれると思っていました。合ってますか
  いちりつでひかれるの
  支援額は世帯ごとの定額制でしょうか
  うちは一人やけど、大きい家と同じ額を引いてもらえるんかな
  毎月同じ金額が値引きされる方式ですか
  固定額の割引という理解でよいですか
  一軒あたり決まった額ですか
  補助金は全世帯同額？
  量にかかわらず一律かとお尋ねです
  クーポンみたいに決まった額がぽんと引かれるんでしょ
  お向かいさんが、どこも同じ金額引かれるんよと言うてはったけど、そうなんですか
  値引き額は毎回一定ですか
  定額値引きかどうか確認したい
  Q. 支援は契約ごとに一律の金額ですか
  メーター1個につきいくら、という決まり方？
  ガスの補助は使う量と無関係の固定額ですか
  電気の割引って均一の金額なんだよね
  頭割りで同じ額を配る感じですか
  家計簿に毎月同じ額で入れておけばいい定額の補助ですか
  均等に同じ額を差し引くのでしょうか
  Is it a fixed sum per household?
  flat discount for everyone?
  Do I get the same amount off whatever I use?
  is the subsidy a set amount each month
  So it's a lump sum per contract, right?
