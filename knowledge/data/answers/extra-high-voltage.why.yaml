format: 1
question:
  ja: 特別高圧はなぜ対象外なのですか
  en: Why is extra-high voltage left out?
say:
  ja: 特別高圧が対象外とされた理由は、確認できておりません。制度については国の窓口にお尋ねください。中小企業などには、自治体が支援する場合があります。
  en: We have not been able to confirm why it was left out. Please ask the government's help line. Some local governments help smaller firms instead.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  特別高圧が値引きの対象外となる理由を教えてください
  高圧は対象、特別高圧は対象外　線引きの背景
  特高はなんで外されとるん
  Why is special high voltage excluded?
  特別高圧 対象外 なぜ
  大型商業施設や病院はなぜ外れた？　特別高圧契約と電気代補助
  なぜ高圧までで、特別高圧には国の値引きがないのでしょうか
  年金もらいながら鋳物屋の顧問をやっとります。社長が2万ボルト受電の工場は蚊帳の外だとぼやいとるが、なんで特別高圧だけ別扱いなんだね。
