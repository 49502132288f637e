format: 1
question:
  ja: 不審な連絡はどこに相談すればよいですか
  en: Where do I report a suspected scam?
say:
  ja: 国の窓口 0120-013-305 に、平日の9時から17時の間にご相談ください。被害にあわれた場合は、すぐに警察と、金融機関やカード会社にご連絡ください。
  en: Please call the government's help line on 0120-013-305, weekdays 9 to 5. If you have lost money, contact the police and your bank or card company at once.
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  不審な勧誘を受けた際の通報先
  report an impostor
  被害に遭った場合は警察と消費者ホットラインのどちらに相談すべきですか
