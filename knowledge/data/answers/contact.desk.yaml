format: 1
question:
  ja: そちらの電話番号と受付時間は
  en: What are your own phone number and hours?
say:
  ja: "{contact}"
  en: "{contact}"
traits: [quotes-usage]
phrasings: |
  大阪ガスの支援関係の問合せダイヤル
  当社の電話番号
  うちの窓口の受付時間
  自社コールセンター 何時まで
  Q. お客さまセンターの電話番号と営業時間を教えてください
  おたくの電話は何時までやってるん
  当社の連絡先を聞かれました
  あとでまたかけ直したいんですけど、そちらは何番で、夕方は何時まで開いていますか
  大阪ガスの電話番号は
  大阪ガスのお客さまセンター 受付時間
  東邦ガスの問い合わせ先
  東京ガスの窓口の番号を教えて
  御社は土日も電話を受けていますか
  そちらの年末年始の休みはいつ
  おたくの でんわばんごう
  弊社の問い合わせダイヤルを案内したい
  ガス会社のフリーダイヤル
  契約先のカスタマーセンターの番号
  そちらは日曜もつながりますか
  折り返し先として伝えるうちの番号
  料金の窓口は何時から
  この窓口の定休日は
  大阪ガスは祝日も電話できる？
  請求の件で御社にかける番号が知りたい
  うちのデスクは正月やってる？
  おたくの会社の受付は夜何時までですか
  当社サポートの営業日
  そちらさんの直通を教えてください
  関西電力の電話番号わかる？
  会社の窓口の時間を確認されました
  検針票をなくしたので、そちらの連絡先がわかりません
  What's your customer service number?
  our desk's opening hours
  Osaka Gas phone number and hours?
  Are you open on Sundays?
  When does your own call centre close for New Year?
