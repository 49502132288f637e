format: 1
question:
  ja: 最初に値引きが載るのはどの請求ですか
  en: Which is the first bill with the discount?
say:
  ja: "{start}"
  en: "{start}"
traits:
  - promises-discount
phrasings: |
  値引きはいつの請求からですか
  何月の請求から引かれる？
  どの検針から値引きが始まりますか
  次回の検針から値引きスタートで合ってますか
