format: 1
question:
  ja: 法人や店舗は申請が必要ですか
  en: Does a business have to apply?
say:
  ja: いいえ。法人や店舗のお客さまも、申請や書類のご提出は必要ありません。対象のご契約は、料金から自動で値引きされます。
  en: No. Businesses file nothing either. A contract that qualifies is discounted automatically.
traits:
  - promises-discount
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  法人の場合、交付申請書の提出は求められますか
  うちの会社側で何かアクションは必要？
  Does a company have to file a request?
  高圧契約のお客さまにおける利用申請の要否
  jGrantsやGビズIDによる電子申請は必要ですか
  値引きの適用後に実績報告書を提出する義務はありますか
  総務担当者向け 法人の電気代補助に申請業務はあるか
  社長に補助金を取ってこいと言われたけど、何から手をつければ
  What is the procedure for business customers to receive it?
  法人は支援の交付申請書を出すのかと総務の方からお尋ねです
  経理担当の方。補助を受けたあと国へ実績報告を出す必要は？
  高圧のお客さま。家庭と違って支援は事前登録制？
  会社で店舗12か所ぶんの支払いを担当しています。個人は自動と聞きましたが、法人は契約ごとに申請書を出すものだと上司が言い張ります。こちらから何か提出するものはありますか。
