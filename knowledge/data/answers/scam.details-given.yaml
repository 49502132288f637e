format: 1
question:
  ja: 名前や住所を教えてしまいました
  en: I have already given my personal details
say:
  ja: 詐欺のおそれがありますので、また連絡があっても応じず、警察か国の窓口 0120-013-305 にご相談ください。口座やカードの番号も伝えた場合は、すぐ金融機関にご連絡ください。
  en: It may be a scam, so ignore any further contact, and talk to the police or the government's line on 0120-013-305. If you also gave bank or card details, call your bank at once.
traits:
  - warns
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  事務局を装う者に情報を伝えてしまった場合の対処
  補助金のためと言われ生年月日と家族構成を答えてしまいました
  子どもを寝かしつけてたら自動音声の電話で「政府の支援が停止されます、1を押してください」と。寝ぼけて押して名前を言ってしまいました。どうしたらいいですか。
