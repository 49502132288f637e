format: 1
question:
  ja: 値引きは一律の定額ですか
  en: Is the discount a flat sum?
say:
  ja: 値引きは、一世帯いくらの定額でも、ご請求額の何パーセントという割合でもありません。国が決めた単価に、その月のご使用量を掛けた金額です。
  en: The discount is neither a flat sum per home nor a percentage of the bill. It is the government's rate times the month's usage.
replaces:
  - how-calculated.percentage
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
  請求額の何パーセント引きという方式だと聞きましたが
  Is it a percentage of the total?
  補助金は割合で決まるの？
  何割引きとかじゃないんだ？じゃあどう出すの
  何パーセント引きですか
  請求額の何割が引かれるの
  請求額の何パーセント引き、みたいな計算ですか？
  子どもの自由研究で家の光熱費を調べています。冷蔵庫の消費電力までは測れました。値引きは請求の何％という割合で計算するんでしょうか？
  あの、分割の相談の前に知っときたいんですけど、国の値引きって請求の何パーセントとかなんですか、どういう計算？
  何％オフとかそういう感じ？
  値引き率 何%
  補助で何割安くなりますか
  2割引きになると聞いたけど本当？
  請求の1割を国が持ってくれるんですよね
  割引率はどのくらいですか
  何割まけてくれるんや
  パーセントで言うといくつ引きかとのこと
  料金に一定の率を掛けて引くんですか
  スーパーみたいに何％引きって決まってるんでしょう。それを教えてほしいの
  半額になるんですか
  なんぱーせんとやすくなる
  支援は定率ですか
  電気代の20%オフという理解でいいですか
  近所の人が3割引きやて言うてたんですけど、ほんまですか
  請求額に対する補助率を教えてください
  ガス代は何掛けになるの
  値引きは料金の割合で決まるのでしょうか
  補助率 照会
  国の負担割合は請求の何分の一ですか
  合計金額に％をかければ補助額が出ますか
  消費税みたいに率で引かれるのかと聞かれました
  10パー引きくらい？
  What percent do I get off?
  is it 20% off the bill
  Is the discount a share of my total?
  discount percentage?
  値引きは定率ですか、単位当たりの定額ですか
  Is it a percentage or a fixed amount per unit?
  国の支援で光熱費は何割くらい減るの
  世帯平均で何パーセント安くなりますか
  What percent does the aid knock off an average bill?
  何割安くなるの
  Will it take ten percent off for most people?
  請求額の何割くらい安くなる
  「何パーぐらいお得になりますの」
  「一割くらいは安くなるのかしら」
  率にすると何パーセント引きかとのご質問
  What percent of the bill does it knock off, roughly?
