format: 1
question:
  ja: 国が料金を安くするというのは本当ですか
  en: Is it true that the government lowers bills?
say:
  ja: |
    国の支援で、電気と都市ガスの料金を、対象の月のご使用量に応じて値引きする制度があります。
    {period}
  en: |
    There is a government programme that discounts electricity and city gas by usage in the months covered.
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
  補助が出るって本当？
  電気代が安くなるってマジ？
  デマじゃないの、ガス代の補助
  Q. 政府が光熱費を値引きするという情報は正しいですか
  国がまけてくれるてほんまなん
  SNSで見た電気代の支援は事実かとのこと
  美容院で国が電気代を助けてくれるって聞いたんですけど、そんな話ほんとにあるんですか
  ほんとうに やすくなるの
  そういう制度、実際にあるんですか
  ガセネタですよね、国が光熱費を持つなんて
  ニュースで言ってた値引き、本当にやるんですか
  ユーチューブで見たんですが本当の話でしょうか
  息子が補助があると言うけど信じられなくて確認の電話です
  国の支援って実在します？
  噂で聞いた電気ガスの割引、確かな話ですか
  政府の値引きがあるのは間違いないですか
  新聞の見出しで見ただけなんだけど、ほんとに国が料金を下げるの
  ほんなこつ国が安うしてくれると？
  電気代の補助があるというのは都市伝説ですか
  うますぎる話で疑っています。国の値引きは本当にあるの
  回覧板の話は本当かと確認されました
  ガス代を国が補助するって事実ですか
  ラジオの聞き間違いかもしれんけど、電気の補助があるいうのは合うとる？
  本当にそんな支援があるのか裏を取りたい
  Is the energy subsidy a real thing?
  Is it true Japan discounts utility bills?
  Saw it on Reddit, is that actually happening?
  Rumour says the state pays part of my power. True?
