format: 1
question:
  ja: 検針票はインボイスとして使えますか
  en: Is my meter slip a qualified invoice?
say:
  ja: 検針票が適格請求書にあたるとは限らず、会員サイトでだけ発行する会社もあります。発行の方法は、請求の担当に確認してご案内します。
  en: A meter slip is not always a qualified invoice, and some suppliers issue one only on their member site. I will check with our billing team how it is issued.
sources:
  - publisher: 中部電力ミライズ
    title: インボイス制度の案内
    url: https://miraiz.chuden.co.jp/home/procedures/invoice/
phrasings: |
  検針票はインボイスとして使えますか
  Is my meter slip a qualified invoice?
