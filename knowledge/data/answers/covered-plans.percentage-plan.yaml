format: 1
question:
  ja: 割引率のあるプランでは値引きはどうなりますか
  en: How does it work with a percentage discount?
say:
  ja: 国の値引きのあとに割引率をかけるプランでは、国の値引き分がその割合だけ小さくなります。たとえば5パーセント引きなら、95パーセント分です。
  en: Where the percentage comes off after the government discount, that discount shrinks by the same share. With 5 per cent off, you get 95 per cent of it.
more:
  ja: 東邦ガスが案内している例です。同社は、小さくなったあとの額だけを国に請求するとしています。
  en: This is how Toho Gas explains it. It claims only the smaller sum from the state.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  定率割引のあるプランと補助の併用について
  何パーセントか引かれるオプションに入っていても支援は付くのかとのお尋ねです
  率で引くオプション割引あり 国の値引きとの関係
  She has a percentage-off option and asks if the support still applies on that plan
