format: 1
title: { ja: 問い合わせ先, en: Whom to ask }
saidBy: 0120-013-305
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
cases:
  site:
    words: [ページ, サイト, url, 根拠, website, page]
    claims:
      - words: 公式, official
        with: ページ, サイト, 根拠, page, site
        unless: 載って, 料金表
    customer:
      ja: 制度の内容は、資源エネルギー庁の「電気・ガス料金支援」の特設サイトでご覧いただけます。お電話では、国の窓口 0120-013-305 で、平日の9時から17時まで受け付けております。
      en: The programme is described on the Agency for Natural Resources and Energy's website. Its help line is 0120-013-305, weekdays 9 to 5.
  days-off:
    words: [土日, 土曜, 日曜, 祝日, 休日, weekend*, saturday, sunday, holiday*]
    customer:
      ja: 恐れ入りますが、国の窓口の受付は、平日の9時から17時まででございます。電話番号は 0120-013-305 です。
      en: I am afraid the government's help line is open on weekdays only, from 9 to 5. The number is 0120-013-305.
  year-end:
    words: [年末, 年始, 正月, new year]
    customer:
      ja: 国の窓口 0120-013-305 は、平日の9時から17時までの受付です。年末年始の受付は確認できておりませんので、特設サイトでご確認ください。
      en: The government's help line, 0120-013-305, is open on weekdays from 9 to 5. Please check its website for the New Year.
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
