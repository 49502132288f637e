format: 1
question:
  ja: リース料や手数料も値引きされますか
  en: Are leases and fees discounted too?
say:
  ja: いいえ。リース料や手数料、修理代などは対象外です。国の値引きは、ガスや電気のご使用量に応じた分だけです。
  en: No. Leases, fees, repairs and the like are not covered. The discount follows only the gas or electricity that you use.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  警報器リース代 値引きかかる？
  「給湯器のリース料からもまけてえな、あれは入らんの」
  機器の分割代金も一緒に請求されている方。補助がかかるのはどの部分？
  保守サービスの月額や手数料も値引きの計算に入る？
  延滞利息にも国の値引きは及ぶ？
  コンロのリース代も安くなるのかとのご質問
  修理代込みの請求だが、その分も割引の計算に含むのかとのことです
  請求書の発行手数料は支援の計算の外なのかとお聞きです
  Caller asks whether her alarm lease fee gets discounted too
