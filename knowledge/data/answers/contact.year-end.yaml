format: 1
question:
  ja: 国の窓口は年末年始も開いていますか
  en: Is the help line open over New Year?
say:
  ja: 国の窓口は平日の9時から17時までですが、年末年始やお盆の受付は確認できておりません。特設サイトか、0120-013-305 でご確認ください。
  en: The government's line is open on weekdays from 9 to 5, but we do not know its New Year or Obon hours. Please check its website or try 0120-013-305.
more:
  ja: "{contact}"
  en: "{contact}"
sources:
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  年末年始も事務局は電話を受け付けていますか
  お盆・大型連休中のコールセンター休止のお知らせ
  Is the enquiry desk shut over New Year?
