format: 1
question:
  ja: 国の制度ですか、自治体の制度ですか
  en: Is it a national scheme or a local one?
say:
  ja: この値引きは、全国共通の国の制度です。都道府県や市区町村の制度ではなく、自治体の独自の支援とは別のものです。
  en: It is a national programme, the same all over Japan. It is not your prefecture's or your city's, and is separate from any help that they give.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  国の支援と市区町村の制度の違い
  広報に載っていた町の電気代補助が国のと別なのか分からない
  回覧板に市が電気代を助けるって書いてあったんだけど、国のとは別口？
  My ward newsletter mentions an electricity allowance, is that separate?
  図書館のカードを作りに区役所へ行ったら、エネルギー価格高騰対策のポスターがありました。あれは国のとは別の、区だけの制度なんですか？
  認可外の保育園を運営しています。園長仲間から、市によっては施設の電気代やガス代を独自に補助していると聞きました。国の制度とは別物ですか？
  あのー、商工会で、県が事業者向けに電気代を助けてくれるのがあるって聞いたんですが、国のとは違うんですか
