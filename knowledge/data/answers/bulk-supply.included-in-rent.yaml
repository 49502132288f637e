format: 1
question:
  ja: 光熱費が家賃込みだとどうなりますか
  en: What if utilities are included in my rent?
say:
  ja: 値引きは契約者である貸主への請求に入るため、家賃が自動で下がるわけではありません。還元の決まりは確認できておりませんので、貸主にご相談ください。
  en: The discount goes on the bill of the landlord who holds the contract, so your rent does not fall by itself. We have not been able to confirm a rule on passing it on, so please ask them.
traits: [promises-discount]
sources:
  - publisher: offi-cos.co.jp
    title: ビルの電気契約の解説
    url: https://offi-cos.co.jp/column/p1811538
phrasings: |
  家賃に電気代込み
  Utilities are included in my rent, what about the subsidy?
  管理費込みの場合は
  光熱費込みの賃貸は？
  光熱費定額のマンスリーマンション、支援は誰のものに
  Power is part of my maintenance fee, so who gets the aid?
  ガス代込みの家賃の場合は
  寮費にガス代が入っている場合の支援
  家主にガス代を定額で払っていると補助はどうなる
  水道光熱費込みの物件は得しないの？
  Gas is included in the rent
  シェアハウスで光熱費込み月1万5千円の定額を運営会社に払っています。国の支援で運営側は安くなっているはずなのに、うちらの負担は変わりません。下げてもらえるものですか？
  シェアハウスで光熱費込みの家賃です。補助の分って返してもらえないの
  家賃込み 光熱費 補助
  電気代込みの家賃は安くなりますか
  光熱費コミコミの部屋に住んでます。国が補助してるなら家賃も下がるはずじゃないですか
  家賃に入ってる場合はどうなるん
  光熱費込みの物件の方から恩恵はあるかとのこと
  Q. 家賃に光熱費が含まれている場合はどうなりますか
  毎月定額の光熱費を家賃と払っています。値引きされる？
  ウィークリーマンションの料金に電気代が含まれています。支援は
  やちんこみだと どうなる
  寮費に光熱費が含まれていて金額は固定です。補助で下がりますか
  共益費に電気ガス代が込みのシェアハウスです
  光熱費無料の賃貸だと国の値引きは関係ない？
  下宿代は食費も電気も全部込みなんです。その場合、何か戻ってくるんでしょうか
  水光熱費込み 家賃 減額
  使っても使わなくても同じ光熱費を大家に払う契約です。補助は
  家賃に含まれるガス代の分を値下げしてもらえますか
  賃料に電気料金込みのレンタルオフィスの場合
  老人ホームの月額利用料に光熱費が込みです。安くなりますか
  込み込み家賃の人は損ですか
  My rent includes utilities. Will it go down?
  All bills included flat, do I benefit?
  I pay a fixed utility fee as part of the rent
  bills-inclusive share house and the subsidy
  家賃6万円に光熱費が含まれています。補助で家賃は下がりますか。
  光熱費込みの物件だと恩恵はないのかとのことです。
  電気代コミコミの部屋やけど、わしには何もないん？
  1月からマンスリーに入ります。水道光熱費込みですが値引きは？
  込みの家賃も安くなるはずと友人が言います。本当ですか。
  娘の下宿は電気ガス込みの定額です。割引分を損している気がする
  シェアハウスで共益費に光熱費が入っています。支援の分は減額される？
  ニュースを見ました。賃料に電気代が含まれる場合は誰が得をするの。
  寒いので光熱費込みの部屋を選びました。国の補助は賃料に反映されますか。
  家賃込みの場合は？
  光熱費込み物件の補助
  賃料に含まれる電気代の値引き
  家賃は安くなる？電気代込みです
  ガス代込みの部屋の扱い
  寮費に光熱費が入っているとき
  込み家賃への還元
  What if utilities are included in rent?
  My rent covers power and gas. Should it go down?
  光熱費込みの賃貸物件における補助の扱い
  下宿で、電気もガスも全部込みで毎月五万円なんです。国のあれが始まったら、その五万円は下がります？
  光熱費コミコミの部屋に住んどるんやけど、国がまけた分は大家の丸もうけになるんか？
  シェアハウスで水道光熱は家賃に入ってます。自分あての請求がない私には、何か恩恵があるんでしょうか。
  でんきだいは、やちんにふくまれています。そのばあい、やちんがやすくなるのですか。
  My guesthouse charges one flat rent with utilities thrown in. Will I see any of that government help?
  シェアハウスで光熱費込みの家賃は下がる？
  My rent includes utilities. Will I see any of this?
  住み込みで寮費に電気もガスも全部入ってるんですけど、世間が安くなっても僕のは変わらないんですかね
  部屋代に光熱費が含まれてる場合、補助で部屋代は安くなる？
  水道光熱費コミコミの物件に住んでます。恩恵はある？
  賄い付きの下宿で電気代も込みなんですが値引きは回ってきますか
  ガス代は家賃と一緒で毎月決まった額やねんけど、下がらんの
  家賃に電気代が入ってるなら国の支援分を引いてもらうべき？
  共益費にガス代込みの場合の扱い
  下宿代に電気もガスも入ってるんやけど、補助の分まけてもらえるんかな
  マンスリーマンションで光熱費定額なんですが返金ある？
  会社の寮に住んでいて光熱費は毎月定額1万円が給料から天引きされています。国の補助がある間は天引き額も下がるべきだと思うのですが、会社に言ってもいいものでしょうか。
  I live in a share house and pay a flat utilities fee to the management company every month. Shouldn't they be lowering it while the government subsidy is on?
  賃貸で光熱費込みの家賃を払ってる方。自分ではガス会社と契約してないけど、補助が出るなら家賃を下げてもらえるはずですよねと詰められてます
  家賃に光熱費込みのシェアハウスに住んでて、毎月定額で管理会社に払ってるんやけど、国が補助出してるんやったらうちらにも返ってこないとおかしくない?
  My landlord bills me a flat fee for utilities. Does he have to pass the discount on?
