format: 1
question: { ja: 今回の支援の要点は何ですか, en: What are the key points of this round? }
say:
  ja: |
    {period}
    {rates}
    お申し込みは不要で、都市ガスと電気の料金から自動で値引きされます。
  en: |
    {period}
    {rates}
    There is no need to apply: it comes off city-gas and electricity bills automatically.
forFuel:
  gas:
    say:
      ja: |
        {period}
        {rates}
        お申し込みは不要で、都市ガスの料金から自動で値引きされます。
      en: |
        {period}
        {rates}
        There is no need to apply: it comes off city-gas bills automatically.
  electricity:
    say:
      ja: |
        {period}
        {rates}
        お申し込みは不要で、電気の料金から自動で値引きされます。
      en: |
        {period}
        {rates}
        There is no need to apply: it comes off electricity bills automatically.
traits: [briefs-staff]
phrasings: |
  今回の支援の要点
  支援内容を簡単にまとめて
  今回の支援のポイントを三行でお願いします
  朝礼で共有するので今冬の値引きの要点をください
  オペレーター向けに今回の概要を短くまとめて
  この冬の補助、押さえておくべきことは
  新人に説明するための要約がほしい
  電話に出る前に今回の支援をざっとおさらいしたい
  今回の支援で私には何が変わるんですか
  期間と単価と手続きをひとまとめに教えて
  上司に報告するので冬の支援のサマリーを
  今期の電気ガス支援の早見メモを作って
  お客さまに30秒で伝えるなら今回の内容はどう言う
  SVです。今回の値引きの周知事項を整理してください
  休み明けで追えていません。今の回の要点だけ
  結局この冬の支援でうちはどうなるの、手短に
  今回の補助を箇条書きで
  窓口担当が最低限知っておくべき今回の内容
  冬の値引きについて引き継ぎ用の一言まとめ
  今度の支援、大事なところだけ教えてください
  年明けの問い合わせに備えて要点を確認したい
  今回分のトークスクリプトの骨子をください
  今冬の料金支援をかいつまんで説明して
  今回の国の支援は、わが家にとって何がどう変わる話ですか
  コールセンターに貼り出す今回のまとめがほしい
  この冬の補助金、三つのポイントで言うと
  研修資料用に今回の支援の骨子を
  今北産業、冬の電気ガス補助
  12月からの支援の全体像を簡潔に
  今日から受電します。今回の値引きの基本を頭に入れたい
  チームに流す今回の支援の短い案内文をお願い
  今回の発表内容を要約してください
  長い説明はいいので今回の肝だけ
  利用者目線で今回の支援は何が起きるのかまとめて
  営業所の会議で話す冬季支援のあらまし
  今回のラウンドのブリーフィングをお願いします
  ひと目でわかる今冬の電気・ガス支援まとめ
  応対前のチェック用に、今回の重要事項を
  母に伝えたいので今度の補助を短くまとめてください
  管理者として把握しておくべき今季の支援の要旨は
  今度の値引きで暮らしにどんな変化があるのか簡単に
  今回の支援のカンペください
  この冬の支援、時期と額と申込の有無を一度に知りたい
  一分で読める今回の補助のダイジェスト
  ヘルプで入る者です。いまの支援の勘どころを教えて
  店頭スタッフに伝える今回のキーポイント
  今回の措置で契約者に関係することを要約すると
  Give me the key points of this round
  Quick summary of this winter's subsidy for my team, please
  What does this round change for me?
  I'm on the phones in five minutes, brief me on the current discount
  TL;DR of the winter support?
  年末年始の当番用に、今回の支援を一枚にまとめて
  班長として朝一で伝える今冬の補助の要旨を
  今回の件、要するにどういう内容？短く
  検針員に持たせる今回の支援の要点メモ
  この冬の値引きで客側は何が変わるのか一言で
  問い合わせ対応の前に今回の概略をつかみたい
  支店長向けに今回の支援のエッセンスを
  今度の補助で私が知っておけばいいことだけ教えて
  Main things a clerk should know about this round?
  Sum up the current support in a few lines for the morning huddle
  あと五分で朝礼なんです。この冬の国のあれ、時期と額と手続きを、まとめて手短にお願いします。
  実家にLINEで送ってやりたいので、今度のまけてくれるやつの大事なところだけ三行でください。
  長い話はかなわんねん。今回の国のやつ、いつ、なんぼ、何したらええか、いっぺんに言うて。
  休み明けで今日から窓口に立ちます。今回の分について押さえておくべきポイントをざっと教えて。
  こんどのふゆのぶんについて、だいじなことだけ、まとめておしえてもらえますか。
  I'm writing our building newsletter tonight. Can you give me the key points of this winter's one?
  これから訪問先のお年寄りに説明して回ります。今度の国のあれ、伝えるべきことをまとめてください。
  電車が来るまで一分しかないんです。この冬のまけてくれるやつの要点だけ、ぱぱっとお願いします。
  スタッフ向けの周知文を作ってください
  今回の支援の周知文をお願いします
  周知文ちょうだい
  オペレーターに回す周知の文面がほしい
  単価が変わったので、みんなへの周知文を出して
  社内チャンネルに貼る周知文の案を
  部内に一斉連絡するので、今回の支援のお知らせ文を書いて
  メンバーへの周知用に3行でまとめて
  3行でお願い
  今回の支援を3行で
  三行でスタッフに伝えたい
  担当者向けのブリーフィングを作って
  朝のブリーフィング用の原稿をください
  ブリーフィングお願いします
  シフト交代のブリーフィングで読む文がほしい
  夕礼で読み上げる連絡事項を作って
  朝会で話す内容をまとめてほしい
  遅番への申し送りに今回の支援を書きたい
  センター内に展開する共有文をください
  派遣スタッフさんに配る案内メモを作って
  SVから全員へのアナウンス文を考えて
  受電チームへの業務連絡の下書きをお願い
  新しい支援が決まったので、窓口のみんなに知らせる文を
  社内の回覧に載せる短い文章にして
  スタッフに何を周知すればいい？
  Write a briefing for my staff
  Staff briefing, please
  Can I have a three-line briefing on the new round?
  Draft a note to the clerks about this subsidy
  I need an announcement to post in our team channel
  What should I tell my agents at the start of the shift?
  Brief the team in 3 lines
  周知
  周知文
  ブリーフィング
  briefing
  いつ、いくら、手続きの有無をいっぺんに教えて
  対象月と値引き額をセットで知りたい
  この冬の補助の早わかり
  時期も単価も一度に説明してください
  今回の支援、期間と金額をざっと
  何月に何円引きで申し込みは要るのか、手短に
  電話口でそのまま読める今回の支援の説明がほしい
  お客様に十秒で伝えるなら何と言えばいい、この冬の値引き
  補助の案内トークを短く
  新人に渡す今冬の支援の早見メモをください
  最初にお伝えすべき補助の基本事項は
  今回の値引き、ざっくり要約して
  One-line summary of the current subsidy for a caller
  今冬の支援を三行でまとめて
  朝礼で共有するので今回のポイントだけください
  Give me the key points of this winter's round
  お客様向けの案内文をひとことで
  今日から応援で入ったので、この冬の補助で押さえておくことを教えてください
  期間と単価と手続きをまとめて
  今冬の支援をひとことでまとめて
  期間と単価をまとめて教えて
  朝礼で三十秒で話せと言われまして、この冬のぶんの大事なところだけかいつまんでもらえますか
  恐れ入ります。テレビで総理が寒い時期の光熱費を応援しますとおっしゃっていたのですが、台所に立っていて肝心なところを聞き逃しまして。どういったお話だったのでしょうか。
  えっと、いつからいつまでで、いくら安くなって、申し込みはいるんでしたっけ。子どもが泣いてて長いの読めないんで、まとめて短くお願いします。
  Japan to resume utility subsidies this winter: what residents need to know
