format: 1
question:
  ja: このデータはいつ時点のものですか
  en: When were the data last checked?
say:
  ja: "{checked}"
  en: "{checked}"
phrasings: |
  このデータはいつ時点のものですか
  When were the data last checked?
