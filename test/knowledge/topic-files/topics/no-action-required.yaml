format: 1
casesClaim: { with: "{subsidy}", unless: いつまで }
cases:
  bereaved:
    words: [旅立]
    customer: { ja: ご愁傷さまでございます。名義の係へおつなぎします。 }
  paper:
    words: [紙]
    claims: [{ words: 紙の請求書, with: "{subsidy}", unless: 再発行, anywhere: true }]
    answer: { ja: 紙の請求書でも同じです。, en: Paper bills get it too. }
  boat:
    words: [屋形船]
    answer: { ja: 屋形船でも同じです。, en: Boats get it too. }
