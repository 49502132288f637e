format: 1
question:
  ja: 「公式未確認」とはどういう意味ですか
  en: What does "not officially confirmed" mean?
say:
  ja: 国の公式ページを直接は確認できておらず、第三者が転載した内容で確かめた数字という意味です。国の特設サイト https://denkigas-gekihenkanwa.go.jp/ で確認できます。
  en: It means that the figure was seen only in third parties' copies of the official page, not on the page itself. You can confirm it at https://denkigas-gekihenkanwa.go.jp/
more:
  ja: "{checked}"
  en: "{checked}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  「公式未確認」とはどういう意味ですか
  What does "not officially confirmed" mean?
