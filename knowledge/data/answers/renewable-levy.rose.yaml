format: 1
question:
  ja: 再エネ賦課金が上がったのはなぜですか
  en: Why has the renewable levy gone up?
say:
  ja: |
    再エネ賦課金は、国が毎年度単価を見直すほか、ご使用量が増えても高くなります。国の値引きとは別のものです。
    {levy}
  en: |
    The government resets its rate every year, and it also rises with your usage. It is separate from the discount.
    {levy}
sources:
  - publisher: w-den.jp
    title: 再エネ賦課金単価のお知らせ
    url: https://w-den.jp/information/2022/04/22/1776/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  再エネ賦課金、過去最高を更新
  再エネ発電賦課金という項目が年々増えてて怖い
  Japan's clean energy levy hits a record
  再エネ賦課金 高い
  再エネ賦課金 値上げ
  オール電化で使う量が多いから賦課金だけでばかにならんのよ
  賦課金が高すぎる
  賦課金はなぜ上がった
  父の遺した請求書を見たら、10年前は再生可能エネルギー発電促進賦課金がずっと少額でした。なぜこんなに上がったのでしょう。いつまで取られますか。
  5月から再エネのやつ上がって補助が帳消しってほんと？
