format: 1
question:
  ja: 何月の引き落としが安くなりますか
  en: Which payments will be lower?
say:
  ja: |
    {period}
    お引き落としは検針のあとですので、お支払い方法によっては検針の月より遅くなります。
  en: |
    {period}
    Payment follows the reading, so it may fall in a later month, depending on how you pay.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東急パワーサプライ
    title: 激変緩和対策事業の案内
    url: https://www.tokyu-ps.co.jp/home/denkigas/information/2023/09151400/
phrasings: |
  いつの引き落としから安くなりますか
  口座振替だと何月の支払いから下がる？
  カード払いの場合、何月の引き落とし分から安くなりますか
  いつの支払いから値引きされるの
  口座引き落としの場合、安くなるのはいつの分から？
  クレカで払っていると何月から値引きされますか
  コンビニ払いだといつ届く請求書から安くなるの
  支払いが安くなるのは何月から
  引き落とし額が下がるのはいつからですか
  カードの請求にはいつから値引きが反映される？
  口座振替のお客様。値引きが入る最初の引き落としは何月？
  カード払いの方です。補助つきの請求は何月が最後になりますか
