format: 1
question:
  ja: 対象外になるのはどんな契約ですか
  en: Which contracts are left out?
say:
  ja: 対象外は、プロパンガスと簡易ガス、特別高圧の電気、発電事業用のガス、年間契約量が1,000万立方メートル以上のガスです。
  en: Left out are propane and community gas, extra-high voltage, gas for power generation, and gas contracts of 10 million cubic metres a year or more.
more:
  ja: 制度に参加していない会社とのご契約にも、値引きはありません。
  en: A supplier that does not take part gives no discount either.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
  - publisher: 仙台市ガス局
    title: 激変緩和対策事業の案内
    url: https://www.gas.city.sendai.jp/top/info/2023/12/007297.php
phrasings: |
  対象外になるのはどんな人
  対象外はある？
  補助金をもらえない人は
  本支援から除外される需要家の一覧
  who is excluded
  対象外になるのはどんな場合
  もらえない人もいるの？
  補助を受けられないのはどういう人か教えてほしいそうです
  国の値引き 除外条件を一覧で
  「ほな支援もらわれへんのは誰やねん」
  Which customers are shut out of the support scheme?
  対象外 一覧
  除外される契約 どれ
  値引きがつかないのはどんな契約ですか
  支援から外れるケースを教えてください
  逆に、引いてもらえない人ってどういう人なんですか
  全員じゃないって聞いたんですよ。どういうところが外されるの
  あかんのはどんな家なん
  適用除外の条件を知りたいとのこと
  Q. 値引きの対象とならない場合はありますか
  補助が出ないパターン 全部
  対象にならない電気やガスの種類は
  職場で、もらえる人ともらえない人がいるって話になって。もらえないのは誰なんでしょう
  たいしょうがいは だれ
  対象外の条件って何がありましたっけ
  例外になる契約を挙げてください
  国の支援が及ばないのはどの契約
  値引きなしになるお客様の条件
  漏れる人がいるらしいけど、どんな人が漏れるの
  除外要件を確認させてください
  対照外になるのはどういうとき
  案内の前に、対象外のものだけ押さえておきたい
  What are the exclusions?
  Which contracts don't get it?
  Who misses out on the discount?
  List the cases that aren't eligible
  何が対象から除かれていますか
