format: 1
question:
  ja: 長く留守にする間の値引きはどうなりますか
  en: What happens to the discount while I am away?
say:
  ja: 値引きはご使用量に応じたものですので、お留守で使わなかった分や基本料金には付きません。冷蔵庫などで使った分は、対象の月であれば値引きされます。
  en: The discount follows usage, so there is none on what you do not use, or on the basic charge. Whatever is still used, by a fridge for example, is discounted in a covered month.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  長期不在でまったく使わなかった月は、値引きの計算はどうなりますか
