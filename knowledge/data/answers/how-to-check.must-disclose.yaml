format: 1
question:
  ja: 値引きを表示する義務はありますか
  en: Must suppliers disclose the discount?
say:
  ja: はい。事業者は、請求書、検針票、ウェブのいずれかで値引きを示すこととされています。金額ではなく、単価だけをお知らせする会社もあります。
  en: Yes. Suppliers are said to be required to disclose it on the bill, the meter slip or the web. Some give only the rate, and not your own amount.
memo:
  ja: 解説サイトの記載によります。詳しい要件は国の窓口へ。
  en: From an explainer site. The government's help line has the exact requirement.
sources:
  - publisher: joseikin-now.jp
    title: 電気・ガス料金支援の解説
    url: https://joseikin-now.jp/?p=75778
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  値引き 表示義務 有無
  事業者は値引きを明示しなければいけないのでは
  書かなあかん決まりとちゃうんか
  表示は国のルールで決まっているのかとのこと
  国のお金を使ってるんだから、客に知らせる義務があるはずでしょう
  ひょうじするぎむはある？
  Q. 小売事業者には値引きの表示が義務付けられていますか
  開示義務について確認したい
  補助を載せるよう国から指導されていますか
  消費者に値引きを示すルールはありますか
  電力会社は支援の単価を知らせる責任がありますよね
  明示義務 請求書 検針票 Web
  知り合いの議員さんが、必ず載せることになっとると言うてました。そうなんですか
  ガス会社に告知義務はある？
  補助の表示に関する規定はありますか
  記載義務があるはずだと主張されています
  載せる載せないは会社の自由なんですか、義務なんですか
  制度上、値引きを利用者に見える形にする必要はある？
  どの会社も表示しないといけないことになってるの
  支援の旨を書くのは強制ですか
  うちの新電力は何も知らせてきません。知らせる義務はないんですか
  値引きの掲載は事業者の義務でしょうか
  Are suppliers required to show the discount?
  Don't you have an obligation to disclose it?
  rule on displaying the relief to customers
  Do retailers have to state the discount somewhere?
  値引きを客に知らせるのは事業者の義務ですか
  補助の表示は国から求められているんですか
  どこかに値引きを示す決まりはあるの
  支援の内容を開示するルールがあるか聞かれました
  会社には補助を公表する義務があるんやろ
  値引きのお知らせは必須なんでしょうか
  利用者への表示は義務化されていますか
  Is disclosure of the discount compulsory?
  割引を明らかにする義務 有無
  事業者は補助のことを必ず示すものなんですか
  値引きの表示は義務ですか
  補助額を明細に書く決まりはある？
  記載しないのは違反では
  事業者に開示義務はあるの
  支援の明示はルールで必要？
  国は表示を求めていますか
  単価だけの告知でも問題ない？
  割引を知らせる責任はないの
  税金を使った値引きですよね。会社には請求書に示す義務があるのではないですか。
  息子の契約先は補助のことをどこにも書いていないようです。表示しなくても許されるんですか。
  表示義務があるはずだとのご指摘です。どう答えれば？
  値引きは書かなあかん決まりちゃうの？
  明細への記載は必須だとネットで読みました。本当ですか。
  消費者相談の仕事をしています。小売事業者の値引きの表示ルールを確認したいです。
  ひょうじぎむある？
  ウェブにだけ載せて紙には書かないのが、規則上いいのか疑問で。
  Back home this would have to be itemised by law. Is there a disclosure rule here?
  事業者における値引きの明示義務
