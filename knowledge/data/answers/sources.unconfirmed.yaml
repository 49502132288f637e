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
  公式未確認とは
  公式未確認って何
  未確認の意味
  回答に公式未確認と出たけどどういうこと
  「公式未確認」の注記は何を指す？
  Q. 単価の横の公式未確認という表示の意味を教えてください
  未確認て書いたあるけど、なんやこれ
  なぜ公式未確認なの
  第三者の転載ってどういう意味
  こうしきみかくにん とは
  さっき単価を出したら下に未確認と付いていて不安になりました。数字が間違っているということですか
  公式未確認＝まだ決まってないってこと？
  未確認マークがつく理由
  公式で確認できていないとはどういう状態
  冬の単価だけ未確認になっているのはなんで
  公式未確認と確認済みの違い
  この注意書き、デマの可能性があるという意味？
  転載で確認、の意味がわからない
  未確認の単価はどのくらい確かなの
  新人から公式未確認って何ですかと聞かれた
  報道ベースという意味ですか、未確認って
  出典欄の未確認の読み方
  どうして公式ページで確かめてないの
  未確認ラベルの定義
  二次情報ってこと？この単価
  夏の分にも公式未確認とあるのは何故
  未確認の表示はどういうときに出る
  公式未確認は推測値ですか
  末尾の「未確認」が気になる
  公式未確認の解説お願い
  単価に但し書きがついてるけど何を言ってるの
  What does unconfirmed mean here?
  Why is the rate marked not officially confirmed?
  what is 公式未確認
  The reply says reported only. Meaning?
  Explain the note about third-party copies
