format: 1
question:
  ja: 国が料金を安くするというのは本当ですか
  en: Is it true that the government lowers bills?
say:
  ja: |
    はい。国の支援で、電気と都市ガスの料金を、対象の月のご使用量に応じて値引きする制度があります。
    {period}
  en: |
    Yes. There is a government programme that discounts electricity and city gas by usage in the months covered.
    {period}
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  国が電気代を払ってくれるってほんと？
  「テレビでガス代まけてくれる言うてたけど、ほんまかいな」
  政府が光熱費を補助するという報道は事実？
  ネット記事を見たという方から入電。そういう国の制度は実在する？
  朝の情報番組で電気代が安くなると見たが本当かとのこと
  まけてくれるいう噂はほんまなんかと聞いておられます
  そんなうまい話が本当にあるのかと半信半疑のご様子です
  Caller saw something on TV about cheaper energy bills. Is it real?
