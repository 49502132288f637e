format: 1
question:
  ja: この単価の根拠資料はどれですか
  en: What are the sources for the rates?
say:
  ja: "{sources}"
  en: "{sources}"
phrasings: |
  この単価の根拠資料はどれですか
  What are the sources for the rates?
