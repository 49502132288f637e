format: 1
name: 電気・ガス料金支援
# Two unrelated copies of the official page agree.
evidence: reported
sources:
  - {
      publisher: GitHub ke-iwata,
      title: 支援単価の案内（第三者による転載）,
      url: https://github.com/ke-iwata/hasokon-home/blob/3e2d1f8d6df92881c84cc69cb73da39f543652e5/docs/features/aircon-denkidai-fuyu-hojo.md,
    }
  - {
      publisher: GitHub koyuiw7-pixel,
      title: 支援単価の案内（第三者による転載）,
      url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/18f3ddf5159eb18f3e5ce7017fb01137c6cc6aca/lib/denki-gas-discount.ts,
    }
decided:
  ja: 2026年12月使用分からの支援は、中東情勢を受けた緊急の対策として10月29日に首相が表明し、11月13日に予備費の支出が閣議決定されたとされています。
  en: As reported, the prime minister announced this round on 29 October 2026, as an emergency step over the Middle East, and the cabinet funded it on 13 November.
  sources:
    - {
        publisher: GitHub koyuiw7-pixel,
        title: 支援の決定の経緯（第三者による転載）,
        url: "https://github.com/koyuiw7-pixel/ai-news-auto/blob/57ab7a4fee288a2f2b89a6c82fa6bf5227af590d/content/articles/winter-electricity-gas-subsidy-2026.json",
      }
    - {
        publisher: GitHub t012093,
        title: 予備費の使用（第三者による転載）,
        url: "https://github.com/t012093/moneyflow-visualizer/blob/31bb6b64ce24bff65f4213dc3e9a3c1125905dda/yukue/data/updates/curated.json",
      }
budget:
  ja: 2026年12月使用分からの支援には、国の予備費から5,219億円が充てられたとされています。
  en: The round from December 2026 is reported to have been given 521.9 billion yen from the state's reserves.
  sources:
    - {
        publisher: GitHub t012093,
        title: 予備費の使用（第三者による転載）,
        url: "https://github.com/t012093/moneyflow-visualizer/blob/31bb6b64ce24bff65f4213dc3e9a3c1125905dda/yukue/data/updates/curated.json",
      }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2027-01: { gas: 4, low-voltage: 1, high-voltage: 0.5 }
  2027-02: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
  2027-03: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
