format: 1
question:
  ja: 低圧・高圧・特別高圧はどう違いますか
  en: What are low, high and extra-high voltage?
say:
  ja: 目安は契約電力で、50キロワット未満が低圧、2,000キロワットまでが高圧、それより上が特別高圧です。一般のご家庭は、通常は低圧です。
  en: As a guide, a contract under 50 kW is low voltage, up to 2,000 kW is high, and above that is extra-high. An ordinary home is normally low voltage.
more:
  ja: 高圧は約6,000V、特別高圧は7,000Vを超える電圧で受電します。国の値引きの対象は低圧と高圧です。
  en: High voltage is supplied at about 6,000 V and extra-high at over 7,000 V. The discount covers low and high voltage.
sources:
  - publisher: imidas
    title: 電圧の区分の解説
    url: https://imidas.jp/genre/detail/F-110-0154.html
phrasings: |
  特別高圧とは
