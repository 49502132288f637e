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
