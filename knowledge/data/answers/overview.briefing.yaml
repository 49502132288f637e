format: 1
question: { ja: 今回の支援の要点は何ですか, en: What are the key points of this round? }
say:
  ja: |
    {period}
    {rates}
    お申し込みは不要で、都市ガスと電気の料金から自動で値引きされます。
  en: |
    {period}
    {rates}
    There is no need to apply: it comes off city-gas and electricity bills automatically.
traits: [briefs-staff]
phrasings: |
  今回の支援の要点
  支援内容を簡単にまとめて
