format: 1
question:
  ja: 調整額が上がったのはなぜですか
  en: Why has the adjustment gone up?
say:
  ja: |
    調整額は、数か月前の燃料の輸入価格が上がると高くなります。国の値引きも多くはここに含まれるため、値引きが減ったり終わったりした月も上がります。
    {cause}
  en: |
    It rises when import prices rose a few months earlier. It usually includes the government's discount too, so it also rises when that shrinks or ends.
    {cause}
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  調整額がプラスになった
  原調単価 前月比変動の要因 照会
  原料費調整 上がった理由
  先月までマイナスだった燃調がプラスにひっくり返ったのはどうして
  My adjustment flipped from a credit to a charge, how come?
  燃料費調整額が高いのはなぜ
  原料費調整額がプラスに転じた理由を教えてください
