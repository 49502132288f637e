format: 1
title: { ja: 詐欺・不審な連絡, en: Scams }
answer:
  ja: |
    詐欺のおそれがあります。この値引きに、手続きや手数料は一切ありません。
    値引きを口実に、手数料や生年月日・住所・家族構成を求める電話があります。経済産業省などをかたるメールも報告されています。
    答えず、支払わず、リンクも開かないでください。相談先は国の窓口 0120-013-305（平日9〜17時）です。
  en: |
    It may well be a scam. This discount has no sign-up and no fee.
    Callers cite it to ask for a fee, a birth date, an address or household details. Mails posing as the ministry have been reported too.
    Do not answer, pay or open links. The government's help line is 0120-013-305 (weekdays 9–17).
customer:
  ja: この値引きのために、手数料や個人情報をお願いすることはございません。詐欺のおそれがありますので応じず、国の窓口 0120-013-305（平日9時から17時）にご相談ください。
  en: This discount never needs a fee or your personal details. It may be a scam, so please do not respond, and call the government's help line on 0120-013-305, weekdays 9 to 5.
related: [no-action-required, contact]
sources:
  - {
      publisher: GitHub koyuiw7-pixel,
      title: 国の注意喚起（第三者による転載）,
      url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json,
    }
  - {
      publisher: tokorozawa-mirai.co.jp,
      title: 電気料金支援の案内,
      date: 2025-12-19,
      url: "https://tokorozawa-mirai.co.jp/?p=5821",
    }
