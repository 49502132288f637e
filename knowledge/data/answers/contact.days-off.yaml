format: 1
question:
  ja: 国の窓口は土日や夜もつながりますか
  en: Is the help line open at weekends or at night?
say:
  ja: いいえ。国の窓口の受付は、平日の9時から17時までです。電話番号は 0120-013-305 です。
  en: No. The government's help line is open only on weekdays from 9 to 5. The number is 0120-013-305.
more:
  ja: "{contact}"
  en: "{contact}"
sources:
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  土日もつながる？
  平日は仕事なので夜に相談できる所を知りたい
  負担軽減支援のサポートセンターは祝日も開いてる？
  Is the hotline open on weekends?
  日曜もやってる窓口
  国のコールセンターは土日もつながりますか
  政府のコールセンターは土日もつながる？
  平日は家電量販店で働いていて昼に電話できません。電気ガス支援のコールセンターって土日もやってますか？何時まで？
  平日は夜8時まで仕事です。補助のことを土日に聞けるところってありますか
  給湯器の修理に来た人に補助の値引きのこと聞いたら担当外だそうで。平日は仕事なんですが土日もやってる問い合わせ先ありますか
  平日は朝から晩まで現場で電話ができません。光熱費の支援について土日でも相談できるところとか、メールで聞けるところってありますか。
  支援の事務局って土日もつながりますか
