format: 1
question:
  ja: 値引き分の仕訳はどうすればよいですか
  en: How do I record the discount in my books?
say:
  ja: この支援は料金からの値引きで、お客さまへの入金はありません。仕訳や経費の扱いは、公式の案内を確認できておりませんので、税理士にご確認ください。
  en: It is a discount on the bill, and no money is paid to you. We have found no official guidance on journal entries or expenses, so please ask a tax adviser.
traits: [quotes-usage]
sources:
  - publisher: biz.stayway.jp
    title: 支援事業の解説
    url: https://biz.stayway.jp/hojyo_detail/46417
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  仕訳
  勘定科目は
  雑収入になる？
  経理処理
  不課税？
  しわけのしかた
  値引き相当額は法人税の益金に算入されますか
  水道光熱費は値引き前と後のどちらで計上しますか
  電気代補助の会計処理を税理士が解説
  個人事業主必見、ガス値引きの帳簿づけ
  激変緩和措置と消費税　経理の落とし穴
  決算で慌てない光熱費支援の税務
  青色申告で補助の分をどう記帳するか悩んでいます
  家事按分するとき値引きを経費から除くのか分からない
  会計ソフトに入れる税区分で手が止まっています
  帳簿にはどげん付けたらよかと
  法人客 経理より 補助の計上方法照会
  補助金収入と仕入値引、どっちで処理？
  総額処理か純額処理か
  税務調査に備えた値引きの証憑保存
  journal entry for the discount
  Should I book utilities gross or net of the subsidy?
  Freelancer here, unsure how to record the aid in my accounts
  帳簿の書き方
  経費の計上額
  公益法人では本事業の値引きを特定収入として扱いますか
  期末をまたぐ値引きの未払計上と損金算入時期
  電気代補助に圧縮記帳は不要？　2026年3月期決算の留意点
  収支内訳書に記載する光熱費と政府支援額
  フリーランス一年目なんですが、freeeに電気代を入れるとき補助の行は分けたほうがいい？
  顧問の会計士に値引きの税区分を確認してと言われまして
  補助分の仕分けは借方貸方どうなりますか
  弥生で打っとるんじゃが、国の値引きは何の科目にすりゃあええ
  Which account do I post the discount to?
  Our auditor asks whether the relief is grant income or a cost reduction
  Corporate tax treatment of the 2026 energy discount
  I deduct part of my home power bill, do I use the discounted sum on my blue return?
  経費にするときは値引き後の金額？
  個人事業主で、自宅の電気代を家事按分しています。国の補助で引かれた分は、確定申告で雑収入に入れる必要がありますか？
  電気・ガス補助の仕訳と勘定科目　経理担当者が迷うポイント
  個人事業主です。確定申告のとき、この値引きは収入として書かないといけませんか
  補助で安くなった分の仕訳は雑収入にすべき？
  自宅で開業していて、今年から事業用カードを分けました。電気代の国の値引きは雑収入にするのか、値引き後の額を経費にするのか、どちらですか。
  事務所の移転費用の仕訳はなんとか終わりました。残るは電気代です。インボイスに政府支援の値引きがある場合の勘定科目を教えてください。
  Just took over the ledger at my father-in-law's factory. Which account does the state's part of the utility bill get posted to?
  監査の人に、国からの補填なら不課税で分けるべきではと言われました。今まで電気代は全部まとめて10％の区分で入れてたんですが、まずかったでしょうか
  I run a tiny English school and do my own books. Do I enter the power bill net, or put the government's share down as other income?
  かくていしんこくの準備中です。工房の電気だいから引かれてた国のぶん、売上にたすんですか
  フリーでイラスト描いてて家の電気代の3割を仕事用にしてます。安くしてもらった月は元の金額の3割で出していいのかな
  Freelancer, I write off a third of my home electricity. For the subsidised months do I expense the original figure or what I actually paid
  前任者が急に辞めて引継ぎゼロです。政府支援が入った月の電気代、借方と貸方はどう書けば
  今年から義母に代わって会計ソフトの入力をしています。電気代は引かれる前の額で打つのか、口座から落ちた額で打つのか教えてください
  ハウスでいちご作ってる農家です。青色でやってるんだけど、電気の補助の分は別に行を立てて記帳するんだべか
  夫と二人で定食屋をやってます。帳面つけてたら店のガス代が国の分だけ安くなってたんですが、この浮いた分は雑収入に入れなあかんのですか
  来週決算で、社長から「あの電気の値引き、科目は何にした」と聞かれて固まりました。水道光熱費のマイナスでよかったんでしょうか
  町内会の会計が回ってきました。集会所の電気が補助で安くなった分、収支報告の収入の欄にも書くものですか
  ＮＰＯの事務をしています。光熱費の負担軽減分は受取補助金として計上するのか、費用が減っただけと見るのかで理事と意見が割れています
  アパートを一棟持っていて廊下の電灯代は私が払っています。補助で減った分は不動産所得の計算でどう扱いますか
  freeeがカード明細から電気代を勝手に取り込んでくれるんですけど、支援があった月は手で仕訳を足す必要あります？
  クリーニング店です。領収書を貼りながら思ったんですが、経費で落とせるのは国が肩代わりした分を除いた額だけ？
  あのー、農家で軽油の免税は毎年やっとるんですが、作業場の電気の値引きは青色申告の帳簿にどう書いたらええですか
  個人事業主です。設備の補助金は雑収入にしたんですが、電気代から引かれてる国の支援分も収入に計上するんでしょうか
  ガソリン代と水道代と一緒に家事按分しています。電気代は政府の値引きが引かれたあとの金額を経費にすればいいですか
  I'm a sole proprietor filing a blue return for the first time and I claim part of my utilities. Do I need to book the government discount as income, or just record what I actually paid?
  前任者が急に辞めて経理を任されました。電気の請求書に政府支援の値引きが入っているのですが、仕訳は水道光熱費から直接減らしていいのか、補助金として別に立てるのか分かりません。月次の締めが明日です。
  フリーランス1年目で、自宅の電気代を3割だけ経費にしています。初めての確定申告で手が止まりました。国の値引きがあった月は、引かれる前と後のどちらの金額で按分するのですか。値引き分は雑収入になりますか？
  すみません経理の者ですけど、国の値引き分は雑収入で上げるんですか、それとも引いたあとの額で光熱費にしていいんですか
  フリーランスで電気代を家事按分してます。支援の分の仕訳どうすれば
  補助 仕訳例
  値引きの記帳方法
  Q. 支援による値引きの会計処理を教えてください
  帳面には引かれたあとの額だけ書いといたらええんか
  経費に入れる金額を知りたいとのこと
  マンション管理組合の会計をしています。共用部の電気が国の支援で下がった分、決算書ではどう表せばいいでしょう
  かんじょうかもく なに
  雑収入を立てる必要はありますか
  マネーフォワードでの入力のしかた
  光熱費と相殺して計上していい？
  How should our bookkeeper enter the subsidy?
  Do we show it as a grant or a lower expense?
  経理1年目です。電気代の補助はどう仕訳しますか。
  勘定科目をお尋ねです。どう案内すれば？
  帳簿にはどないつけたらええの。
  値引き分は雑収入に立てると聞きました。本当？
  12月決算です。支援分の会計処理を間違えそうで心配
  妻が店の記帳をしています。経費は値引き後の額でいい？
  会計ソフトに入力中です。補助を別の行に分けますか。
  自宅兼事務所で按分しています。割引は光熱費から引いて計上？
  組合の会計報告で、国の値引きは収入に載せますか。
  仕訳方法
  勘定科目は何
  補助の会計処理
  経費計上は値引き後？
  記帳のしかた
  総額と純額どちらで処理
  How do I book it?
  I do our accounts. What journal entry for the discount?
  値引き分の会計処理について
  経理処理の方法（雑収入として計上すべきか）
