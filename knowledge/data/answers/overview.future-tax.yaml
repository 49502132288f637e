format: 1
question:
  ja: この支援のせいで将来増税されますか
  en: Will taxes go up to pay for it?
say:
  ja: 費用は国の予算でまかなわれていますが、将来の税金への影響は確認できておりません。制度については、国の窓口 0120-013-305 にお問い合わせください。
  en: It is paid from the national budget, and we have no information on any effect on future taxes. The government's help line is 0120-013-305.
sources:
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  どうせ将来の増税で回収されるんでしょ、この値引きの財源
