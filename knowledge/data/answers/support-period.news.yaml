format: 1
question:
  ja: 次の支援はどこで発表されますか
  en: Where is a new round announced?
say:
  ja: 新しい支援が決まると、資源エネルギー庁の電気・ガス料金支援の特設サイトで案内されます。発表の時期は確認できておりません。
  en: A new round is posted on the Agency for Natural Resources and Energy's site for the subsidy. I cannot say when one would be announced.
memo:
  ja: 特設サイト https://denkigas-gekihenkanwa.go.jp/
  en: "The site: https://denkigas-gekihenkanwa.go.jp/"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  次回の実施はいつごろ発表されますか
  期間の延長が決定した場合、いつ頃公表されますか
  When can we expect news on fiscal 2027?
