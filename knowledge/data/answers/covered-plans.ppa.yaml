format: 1
question:
  ja: PPAで買う電気はどうなりますか
  en: What about electricity bought under a PPA?
say:
  ja: 離れた発電所から届くオフサイト型は対象、屋根などに置くオンサイト型は対象外とする会社があります。扱いはPPAのご契約先にご確認ください。
  en: One supplier covers off-site PPA supply but not on-site supply, such as from your own roof. Please ask your PPA provider how it treats yours.
sources:
  - publisher: smarteco.co.jp
    title: 激変緩和対策事業の案内
    url: https://www.smarteco.co.jp/gekihenkanwa/
phrasings: |
  オフサイトPPAは対象か
  オンサイトPPAや自家消費分は支援に含まれますか
  Is power bought under a PPA subsidised?
  初期費用ゼロの屋根貸しソーラーなんだけど、そこから買う電気にも補助ってつくの
  初期費用なしの屋根貸しPPA。パネルから使う電気は補助対象？
