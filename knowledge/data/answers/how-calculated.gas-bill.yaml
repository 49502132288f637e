format: 1
question:
  ja: ガス料金はどう計算しますか
  en: How is a gas bill worked out?
say:
  ja: ガス料金は、単位料金にご使用量を掛けて、基本料金を足した金額です。単位料金は原料価格で毎月調整され、国の値引きがある月は、通常その分も下がります。
  en: A gas bill is the unit price times your usage, plus the basic charge. The unit price follows raw-material costs each month, and any government discount is usually taken off it.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東京ガス
    title: ガス料金の計算方法の案内
    url: https://home.tokyo-gas.co.jp/gas/ryokin/keisan.html
phrasings: |
  ガス代 決まり方
  ガス料金の計算方法を教えてください
  基準単位料金から請求額を求める方法
  意外と知らないガス料金の決まり方
  ガス代がどういう理屈であの金額になるのか分からない
  ガス代ってどうやって弾き出しとるん
  ガス 調整後単価からの料金算出 手計算
  政府支援を入れたガス料金の式
  How do they work out my gas bill?
  ガス代はどう決まる？
  ガス料金の仕組み
  当社のガス料金は、どのような算式で計算されていますか
  手計算でわかる！都市ガス料金の求め方
  割引後の単位料金を用いた料金の算定例
  令和8年度版 ガス料金の算定式と用語の説明
  ガス代の計算てどないなってんの、ややこしいわ
  メーターの数字から自分でガス代を出してみたいんよ
  ガス屋さんはどういうそろばんで毎月の料金を決めてるのかね
  How city gas pricing works in Japan, step by step
  gas bill arithmetic for beginners
  ガス代の出し方、小学生でもわかる説明でお願いします
  ガス代は何で決まりますか
  ガス料金の計算式は
  値引き後のガス料金の計算例を見せてください。
  ガス代ってそもそもどうやって決まっとるん
  Can you break down how a Japanese gas bill is put together?
  家計簿をエクセルでつけていて、来月のガス代を自分で見積もれるようにしたいと思っています。基本料金や単位料金、国の値引きなどをどういう順番で足し引きすればよいのか教えていただけないでしょうか。
  ガス料金の計算式を教えてください
  What are the different charges that make up a Japanese gas bill?
  ガス料金の算出手順 支援込みで
  I'm building a budget sheet after our move to Kobe. Rent and car costs were easy. What's the formula for a gas bill, and at which step does the subsidy come off?
  給湯器を替えるか迷うとって、まず今のガス代の仕組みを知りたいんよ。基本料金と単位料金と補助をどう組み合わせて出しよるん
  同棲を始めて家計の担当になりました。彼に「ガス代って何に何を掛けて、補助はどこで引くの」と聞かれて固まりました。金額は出さなくていいので、計算の流れだけ教えてください。
  ガス代ってそもそもどうやって決まってるの
  夫が亡くなり、初めて自分で検針票を見ています。基本料金や従量料金と並んでいますが、どういう順で足し引きして、値引きはどこで入るのでしょうか。
  ガス代 計算式
  都市ガスの請求額はどういう式で出ますか
  ガスの料金を自分で出してみたいとのこと
  立米からガス代にするにはどうしたらええの
  毎月ガスの紙が来るけど、あの金額がどう出来上がってるのか一度も分かったことがないんです
  ガスの請求は何と何の合計ですか
  がすだいのけいさんのしかた
  ガス料金の内訳と算定の流れ
  お風呂代を出したくて。ガスの値段って何に何を掛けるんでしたっけ
  How do I get from cubic metres to my gas charge?
  gas bill formula please
  ガス代の成り立ちを新人に教えたい
  ガス料金の計算方法
  都市ガスの料金の式
  ガスの請求の内訳を教えて
  使用量からガス代を出したい
  ガス代は何を足した金額？
  ガスの請求額の求め方
  プロパンの家から越してきました。都市ガスの料金はどういう計算になるんですか。
  ガス乾燥機を買うか検討中です。自分で試算したいので、ガス代の計算の仕方を教えてください。
  ガス料金の算定方法をお尋ねです。どう説明すれば？
  ガス代てどうやって計算しよると？
  ガス代は単価かける量に基本料を足すと聞きました。それで合っていますか。
  毎月言われるまま払っているけど、ガスの金額がどう出ているのか知らなくて。
  がすだいのけいさんしき
  食堂の原価管理を任されました。ガスの請求がどう組み立てられているか知りたいです。
  How is my gas bill calculated?
  I've never had city gas before. How do you get from the meter to the amount I pay?
