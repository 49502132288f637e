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
traits: [quotes-usage]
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
  国の窓口 土曜
  事務局は日曜やってる？
  祝日も国に電話できますか
  Q. 国の相談窓口は休日も受け付けていますか
  国の電話、晩でも出てくれるんか
  週末に国の窓口へかけたいとのこと
  平日は介護で手が離せません。国の補助の電話は土曜でもつながりますでしょうか
  どにちも やってる？ くにのまどぐち
  夜間の受付はありますか、国のダイヤル
  事務局は24時間対応？
  18時以降でも国のコールセンターは開いてる？
  成人の日は国の窓口やってますか
  三連休中に事務局へ問い合わせできる？
  明日は土曜ですが国の相談ダイヤルは通じますか
  仕事帰りの七時ごろに国へ電話しても大丈夫？
  早朝でも政府の窓口は受けてくれますか
  0120-013-305は土日もつながる？
  休みの日しか電話できんのやけど国のは開いとる？
  エネ庁の窓口 休日対応 有無
  振替休日も支援の窓口は営業していますか
  Is the government line open on Saturday?
  Can I call the subsidy helpline in the evening?
  hotline on public holidays?
  I can only ring on Sundays. Will the ministry's desk answer?
