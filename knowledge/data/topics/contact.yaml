format: 1
title: { ja: 問い合わせ先, en: Whom to ask }
answer:
  ja: |
    制度についての国の窓口は 0120-013-305（平日9〜17時）です。
    特設サイトは https://denkigas-gekihenkanwa.go.jp/ です。ご契約や請求額については、ご契約先の事業者が窓口です。
    {contact}
  en: |
    The government's help line is 0120-013-305 (weekdays 9–17).
    Its site is https://denkigas-gekihenkanwa.go.jp/ and questions on a contract or a bill go to the supplier.
    {contact}
customer:
  ja: 制度につきましては、国の窓口 0120-013-305 で、平日の9時から17時まで受け付けております。
  en: For questions on the programme, the government's help line is 0120-013-305, on weekdays from 9 to 5.
related: [scam, overview]
sources:
  - {
      publisher: tokorozawa-mirai.co.jp,
      title: 電気料金支援の案内,
      date: 2025-12-19,
      url: "https://tokorozawa-mirai.co.jp/?p=5821",
    }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
