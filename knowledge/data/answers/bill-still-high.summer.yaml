format: 1
question:
  ja: 夏に電気代が高くなるのはなぜですか
  en: Why is electricity dearer in summer?
say:
  ja: 夏は冷房で電気のご使用量が増えやすいためです。増えた分の料金が値引きを上回ると、値引きのある月でもご請求額は上がります。
  en: Air conditioning tends to raise usage in summer. When the extra costs more than the discount, the bill rises even in a covered month.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  夏季の電気料金が想定より高額となる原因
  酷暑乗り切りの最中なのに電気代が過去一高かった
  猛暑で8月の電気代が急増 補助があっても前年超え
  Record heat wipes out government energy aid
  夏の支援中も電気代が高かったのはどうしてかとのこと
