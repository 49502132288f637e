format: 1
question:
  ja: 法人や店舗は申請が必要ですか
  en: Does a business have to apply?
say:
  ja: いいえ。法人や店舗のお客さまも、申請や書類のご提出は必要ありません。対象のご契約は、料金から自動で値引きされます。
  en: No. Businesses file nothing either. A contract that qualifies is discounted automatically.
traits: [promises-discount, quotes-usage]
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
  法人 申請 要否
  事業者も手続き不要ですか
  飲食店ですが申し込みは要りますか
  Q. 法人契約の場合、別途お手続きは必要ですか
  工場の電気、高圧なんですが届け出は必要？
  家は自動やて聞いたけど、店のほうは何か出さなあかんのやろ
  個人事業主は申請がいるのかとのこと
  会社の総務です。補助金というからには交付申請があると思うのですが、弊社で準備する書類はありますか
  うちは小さな美容室で、商工会からは何も案内がありませんでした。お店の分は自分で申請しないといけないんでしょうか
  クリニックの電気代、支援を受けるのに登録が要るか
  事務所の分は申込制？
  企業向けの申請様式はどこにありますか
  決算書や登記簿の提出は求められますか
  ほうじんは しんせい いる？
  支店が多いのですが拠点ごとに申し込むのですか
  農業法人です。手続きしないと値引きされませんか
  上司から申請漏れがないか確認しろと言われました。会社として何かすることありますか
  業務用のガスは別に申し込みが必要なんでしょうか
  テナントで店をやってます。事業用だと手続きが要ると聞いて心配で
  社会福祉法人の施設ですが、申請書は必要かとのお尋ね
  Do companies need to apply?
  I run a cafe. Is there a business application for the discount?
  Our finance team asks what the firm has to submit
