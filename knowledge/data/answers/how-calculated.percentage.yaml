format: 1
question:
  ja: 値引きは請求額に対する割合ですか
  en: Is the discount a percentage of the bill?
say:
  ja: いいえ。値引きは、ご請求額の何パーセントという決め方ではありません。国が決めた単価に、ご使用量を掛けた金額です。
  en: No. The discount is not a percentage of the bill. It is the government's rate times your usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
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
