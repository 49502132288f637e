format: 1
questions: |
  確認方法
  明細のどこ？
  検針票 見方
  記載なし
  どこに載ってる？
  反映されてる？
  マイページ 値引き 表示
  適用済みか知りたい
  何の欄を見ればいい
  項目名は？
  アプリで見れる？
  印字されますか
  ちゃんと引かれてるの？
  見当たらないんだけど
  確かめ方
  備考欄に出る？
  うちの実績額を照会したい
  請求書に書いてない
  別の行で出ますか
  WEB明細 掲載箇所
  どの画面？
  適用有無の調べ方
  載ってません
  裏面に書いてある？
  マイナス表記がない
  値引き履歴の閲覧
  どうやったら分かる？
  証拠はどこに
  何ページ目に出てますか
  補助金 明細 ない
  かくにんほうほう
  めいさいのどこみればいいの
  けんしんひょうにのってない
  ねびきされたかたしかめたい
  検診票のどこに補助が出てる？
  値引き額はどこで確認できますか
  「ご使用量のお知らせ」への表示について
  請求書上での支援額の記載箇所を教えてください
  値引きが適用されていることを確かめる方法はありますか
  会員サイトにおける軽減額の照会手順
  ご利用明細に国の支援の表記がないのはなぜですか
  過去に値引きされた金額をさかのぼって閲覧できますか
  紙の明細が届かない場合、割引は何で分かりますか
  検針票に値引き総額は印字されないのでしょうか
  料金内訳書には何という名称で記載されますか
  法人向け請求書での激変緩和の表示位置
  ペーパーレスのお客さまの補助額確認について
  料金確定メールに支援の旨は明記されますか
  払込票でも値引きの有無を判別できますか
  明細の「緩和対策補助割引」が国の補助の行ですか
  あなたの電気代、本当に引かれてる？明細チェック術
  【画像つき】ガス補助金はここに書いてある
  見落としがちな請求書の小さな注記、補助の探し方
  スマホで3分、政府支援の反映を確かめる手順
  「明細に載らない値引き」に戸惑いの声
  検針票のここに注目　補助適用の見分け方
  補助の見える化、請求書のどこで分かる
  電気代の紙を隅々まで見たのに補助の文字がありません
  値引きされているのかどうか分からず不安です
  母の家の検針票を見ても支援の欄が見つけられない
  カードの明細には合計しかなくて引かれたのか謎です
  ログインしたものの割引の表示までたどり着けません
  検針票を捨ててしまい補助が入ったか調べられず困ってます
  ガスの伝票に単価の注意書きだけで自分の値引き額が出てない
  通帳の引き落とし額だけでは補助の有無が読み取れない
  明細に補助の行がないので適用漏れかと心配
  PDFを落としたけど負担軽減の記述が見つからん
  明細には出ないって聞いたけど本当？
  マイページなら支援額が見られるらしいですね
  請求書に書いてなくても引かれてるってマジ？
  お知らせ欄に載ると言われたんですが、どのへんですか
  値引きてどこに書いてあんの
  ほんまに引かれとるか、どこ見たら分かるん
  補助の字がどこにも載っとらんばい
  割引されでるが、なじょして確かめればいい
  明細のどこさ書いてあるんだべ
  引かれとるかどうか見方が分からんがね
  客：明細に補助記載なしとのこと
  入電 値引き表示箇所の案内希望
  検針票 補助印字の有無 要確認
  お客様より適用済か見たいと。案内する画面は
  Web会員 支援額 照会導線
  ガス明細 激変緩和の欄 見つからず 問合せ
  myTOKYOGASだと補助はどこに出る？
  くらしTEPCO webで値引きを見たい
  はぴeみる電の支援額の表示場所
  酷暑乗り切りの割引が入っていたか後から見るには
  自分が実際に引いてもらった額はどこで見られる？
  Where is it on my bill?
  how to check
  Was it applied to my account?
  not shown on statement
  Which line is the discount?
  Can I see it in the app?
  No subsidy line on my gas bill
  How do I verify I got the relief?
  What is it labelled as in Japanese on the slip?
  Is the aid itemised anywhere?
  can't find it
  Does the meter slip print my discount total?
  Where in the online portal is the support displayed?
  I looked all over my power bill and see no mention of it
  proof that it was deducted
  Look up my past discounts
  Heard it doesn't appear on the paperwork, so how can I tell?
  Spotting the government credit on your utility statement
  cust can't locate discount on e-bill
  What should I look for to confirm it went through?
  Is it in the footnote of the PDF?
  view my actual subsidy amount online
