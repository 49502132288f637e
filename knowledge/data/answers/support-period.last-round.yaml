format: 1
question:
  ja: 前回の値引きはいつ、いくらでしたか
  en: When was the last round, and at what rates?
say:
  ja: "{last-round}"
  en: "{last-round}"
phrasings: |
  前回のガス代支援はいつ終わったの
  前回はいつ
  いちばん最近で値引きがあったのは何月分？
  前回の単価
