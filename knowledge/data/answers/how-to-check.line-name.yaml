format: 1
question:
  ja: 値引きは明細に何という名前で載りますか
  en: What is the discount called on the bill?
say:
  ja: 名前は会社によって異なります。政府の支援、激変緩和、緩和対策などと書かれた行や注記が、国の値引きです。行を設けず、単価に含める会社も多くあります。
  en: The name differs by supplier. A line or note with 政府の支援, 激変緩和 or 緩和対策 is the government's discount. Many suppliers have no such line and build it into the unit price.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: ohen-denki.com
    title: 2024年7月のお知らせ
    url: https://ohen-denki.com/2024/07
phrasings: |
  項目名は？
  料金内訳書には何という名称で記載されますか
  明細の「緩和対策補助割引」が国の補助の行ですか
  What is it labelled as in Japanese on the slip?
  支援の表示名
  何て書いてあるの
  請求書の「政府の支援により値引きされています」という一文が適用の印ですか
  この「政府支援」ってマイナスの行が例の補助金？
  日本語があまり読めません。どの漢字が補助金ですか
  Which kanji should I look for on the bill?
  何という名前で載りますか
  何という項目名で表示されますか？
  Which Japanese words on the slip tell me the discount was applied?
  国の値引きは明細で何という項目名になる？
  Caller can't read Japanese. What label should she look for on the bill?
  前の電力会社は「政府支援 −○○円」と一行で出ていて分かりやすかったのですが、今のところは欄外に小さく単価のことが書いてあるだけです。この書き方でも適用済みということですか？見分け方を教えてください。
  I've run my whole bill through Google Lens and can't see anything that says subsidy or discount. I pay by auto debit so I never looked closely before. Which kanji should I be looking for to know it's been applied?
  成年後見人として伯母の支出を管理しています。報告書を作るのに、値引きが入っていることが分かる箇所をコピーして添えたいのですが、明細上では何という項目名になっていますか。
  What's the Japanese wording I should look for on the slip to see if I got it?
  三角の印がついてる金額が補助ってことでいいのかな
  下のほうの米印のとこに書いてあるやつがそう？
  Is this minus entry the government aid?
  明細 項目名 補助
  「激変緩和措置値引」という行は何ですか
  請求書の緩和対策って何のこと
  「電気・ガス料金支援」とマイナスで載っているのは国の補助ですか
  負担軽減支援値引きいう行があるけど、これなんや
  政府支援割引という項目についてのお尋ね
  見慣れない「国の支援による値引き」って字があるんです。何も申し込んでないけど、これは何の行？
  めいさいのげきへんかんわってなに
  補助はどういう名目で記載されますか
  Q. 明細上の表示名称を教えてください
  特別措置値引という欄の意味
  何ていう言葉を探せば補助の行が見つかりますか
  「緩和対策補助割引」とは
  摘要に支援値引と出ているのは例のやつですか
  What is this line 緩和対策 on my bill?
  what's the subsidy called on the statement
  My bill says 政府支援 with a minus. What is it?
  値引きの項目名は？
  明細には何と書かれますか
  「政府の支援」という行が補助？
  激変緩和と書いてあるのが値引きですか
  補助の表示名を教えて
  緩和対策補助割引とは国の分？
  請求書での名称は
  どんな名目で引かれるの
  明細にセット割と政府支援という二つの行があります。国の補助はどちらの名前のほうですか。
  電話で母に探してもらっています。値引きは何という文字で載っていると伝えればいいですか。
  明細上の名称を聞かれています。何と答えれば？
  補助は何ちゅう名前で載っとるん？
  補助金とは書かれないと聞きました。では何という表記になりますか。
  請求データを検索したいのですが、国の値引きの項目名がわからなくて。
  わりびきのこうもく名
  会社を替えたら明細の言葉が全部違います。負担軽減と書かれた行が例の補助でしょうか。
  What is the discount called on the bill?
  I can't read much kanji. Which Japanese words should I look for to spot the subsidy line?
  明細上の表示名称について
  値引きはどのような項目名で記載されますか。
  請求書での補助の呼び名は会社ごとに違う？
  「政府支援」と記載された項目は国の値引きですか。
  補助金は明細に何と書かれる？
  項目が多すぎて、どれがそれやら分からないの。国のまけてくれるのは、何ていう言葉で載ってるの？
  紙に緩和なんとか割引いう行があるんやけど、これが例の国のやつの名前なんか？
  明細のPDFを検索で探したいんです。あの手助けは、どういう項目名で書かれることが多いですか。
  くにのぶんは、かみに、なんというなまえでかいてあるのでしょうか。
  My neighbour offered to help me read the bill. What wording should we be looking for on it?
  明細に出ている「政府支援額」とは何ですか
  請求書の「負担軽減支援」という行は何の値引き？
  検針票に「国の値引き」と印字されているのは何のこと
  内訳にある「特別措置」は補助のことですか
  「料金支援」と書かれたマイナスの項目の正体は
  明細の「緩和」と付いた項目が国のぶん？
  欄外の「政府の支援で値引きしています」が補助のことですか
  備考に負担軽減とあるのは国の値引きを指していますか
  下の小さい字の「国による支援」って、例の補助？
  検針票の※印の文言がその割引にあたるのでしょうか
  「支援単価」という表記が国のぶんですか
  お知らせ欄のどういう文章が補助を表していますか
  請求書の費目でいうと補助はどれですか
  明細ではどんな名目で引かれますか
  値引きの行のタイトルは何？
  検針票上の呼び方を教えて、国の割引の
  内訳の何という欄名が支援にあたるの
  請求書に印字される補助の名称は
  請求書では何という科目ですか
  「負担軽減」の表示は何？明細にある
  注記の「国の支援により」というのがそれですか
  明細上の項目名は何ですか
  「政府支援」と書いてある行が補助ですか
  緩和対策補助割引とは
  明細にいろいろマイナスの行があるんですが、国のぶんは何という言葉で書かれているものなんでしょう
  I can't read kanji, so which Japanese words should I be looking for to spot the subsidy
  明細の「激変緩和」は何の行ですか
  補助の摘要名
  Will the discount be a separate line on our invoice?
  Is it itemised on the invoice?
