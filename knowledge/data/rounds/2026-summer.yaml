format: 1
name: 電気・ガス料金支援
# Two unrelated copies of the official page agree; the high-voltage rates rest on one of them.
evidence: reported
sources:
  - {
      publisher: GitHub kenjieda-eng,
      title: 支援単価の案内（第三者による転載）,
      url: https://github.com/kenjieda-eng/electricity-risk-simulator/blob/14b601ada1cfa20ae167e6c7a94b1ddb3213ef05/src/app/business-electricity-retrospective/2026-08/page.tsx,
    }
  - {
      publisher: GitHub koyuiw7-pixel,
      title: 支援単価の案内（第三者による転載）,
      url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/8861fe66e2cef548351877852704ff8d141eef13/content/muse_inbox/20261110-値上げ-電気ガス12月使用分の値引き.md,
    }
decided:
  ja: 2026年夏の支援は、2026年5月25日に首相が表明したとされています。閣議決定の日は確認できておりません。
  en: The prime minister is reported to have announced the summer 2026 round on 25 May 2026. We do not have the date of the cabinet decision.
  sources:
    - {
        publisher: GitHub kenjieda-eng,
        title: 支援の決定の経緯（第三者による転載）,
        url: "https://github.com/kenjieda-eng/electricity-risk-simulator/blob/5010c4578a2eac9ef843f5745c45e92b616caca0/src/app/business-electricity-retrospective/2026-06/page.tsx",
      }
budget:
  ja: 2026年夏の支援には、国の予備費から5,135億円が充てられたとされています。
  en: The summer 2026 round is reported to have been given 513.5 billion yen from the state's reserves.
  sources:
    - {
        publisher: GitHub kenjieda-eng,
        title: 支援の決定の経緯（第三者による転載）,
        url: "https://github.com/kenjieda-eng/electricity-risk-simulator/blob/5010c4578a2eac9ef843f5745c45e92b616caca0/src/app/business-electricity-retrospective/2026-06/page.tsx",
      }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2026-08: { gas: 14, low-voltage: 3.5, high-voltage: 1.8 }
  2026-09: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
  2026-10: { gas: 14, low-voltage: 3.5, high-voltage: 1.8 }
