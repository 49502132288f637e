format: 1
questions: |
  詐欺？
  不審な電話
  怪しいメール
  このSMS本物？
  フィッシング
  なりすまし
  口座番号を聞かれた
  手数料を要求された
  偽サイト
  ATMに行けと言われた
  自動音声の還付案内
  訪問員が来た 補助金
  リンクを押してしまった
  暗証番号 教えてと
  還付金詐欺 電気代
  さぎですか
  あやしいでんわがきた
  へんなめーるがとどいた
  値引きを口実とした不審な連絡にご注意ください
  資源エネルギー庁を名乗るメールは正規のものですか
  支援の手続きとして個人情報を電話で尋ねることはありますか
  職員が補助金の件で自宅を訪問することはありますか
  事務局を装う者に情報を伝えてしまった場合の対処
  支援事業をかたるショートメッセージについて
  値引きの代行費用を請求されましたが支払うべきですか
  不審な勧誘を受けた際の通報先
  電気代補助に便乗、特殊詐欺相次ぐ
  「支援金を受け取れます」偽メールに警戒
  経産省かたる電話で高齢者が被害
  ガス補助をエサにした悪質商法の手口
  巧妙化する光熱費支援の偽通知、見破り方
  補助金のためと言われ生年月日と家族構成を答えてしまいました
  祖母が電気代の払い戻しの電話を信じてしまって心配
  カード番号を入力したあとで偽物かもと気づきました
  国の値引きに必要だと検針票を見せるよう迫られて怖かった
  本日中に登録しないと支援が失効するというメールが来て不安
  LINEで補助の受取URLが送られてきて気味が悪い
  補助を受けるには契約変更が必要と業者がしつこい
  ポストに支援金申請のQRコード付きの妙なチラシが入ってた
  電子マネーを買えば補助が出ると言われた
  激変緩和の名前を使った詐欺が流行ってるって本当？
  近所に補助金の調査員を名乗る男が回っているらしい
  役所から電気代還付の電話なんて来ないと聞いたけど
  けったいな電話かかってきてんけど、補助金がどうとか
  これ騙されとるんじゃなかろうか
  補助金けるがら通帳見せろって人が来た
  うさんくさいメールの来たばってん開けてよかと
  客：当社名乗る不審TEL 補助の件
  入電 支援金SMS 真偽確認
  詐欺疑い 口座情報伝達済 対応は
  不審訪問の報告 負担軽減を口実
  非通知で値引きの案内、マイナンバーを聞かれた
  海外の番号から電気の補助で1を押せと流れた
  東電を名乗る返金メール、信用していい？
  補助の保証金を振り込んでしまった
  SNS広告の「ガス代支援を今すぐ受取」は罠？
  キャッシュカードを預かると言う自称支援窓口
  酷暑支援の未受領分があるというハガキ、架空？
  政府支援の添付ファイルを開いたけど大丈夫かな
  補助金の確認と言って遠隔操作アプリを入れさせられた
  Is this a scam?
  phishing email about the subsidy
  Got a text asking for my bank details
  A caller wants a fee to process my discount
  fake METI message
  Someone came to my door about energy relief
  I clicked the link and entered my card number
  suspicious robocall
  Is this utility refund SMS legit?
  Fraudsters exploit power bill aid
  Would officials ever phone to ask my date of birth?
  My mum was told to go to an ATM for the gas rebate
  report an impostor
  cust got dodgy call citing govt support
  Heard con artists are posing as the subsidy office
  これって詐欺ですか
  補助金のメールが来た
  補助金の電話 本物？
  変なSMSが届いた
  迷惑メール 電気代支援
  口座を教えてしまった
  だまされたかも
  偽の申請サイト
  還付金があると電話
  怪しい業者が来た
  詐欺の手口は？
  このURLは安全？
  個人情報を聞かれた
  【注意喚起】本事業を装った不審なメール・SMSについて
  当社社員をかたり値引き手続きと称して訪問する事案が発生しています
  本事業に関して国や当社がATMの操作をお願いすることはありますか
  「電気代7,000円を還付」80代女性が98万円だまし取られる
  2026年も急増、光熱費支援をかたるスミッシング
  国民生活センター、補助金を口実にした電話勧誘に注意呼びかけ
  政府ロゴを無断使用した模倣サイトにご注意ください
  偽の申請フォームにパスワードを入力した場合の対応について
  支援を名目にお客さま番号や供給地点特定番号を聞き出す行為
  被害に遭った場合は警察と消費者ホットラインのどちらに相談すべきですか
  差出人が経済産業省と表示されるメールの真偽の見分け方
  補助金を誘い文句にした分電盤の点検商法が横行
  さっき片言の人から電話で、電気の補助が未申請だから銀行名を言えって
  国の電気代支援で太陽光がタダになるって男が玄関に居座ってるんだけど、うそだよね
  今すぐ解約してうちに替えないと補助が消えると脅されました
  PayPayで支援金を受け取れるってDMが来たけど、押したらやばいやつ？
  一人暮らしの父が、ガスの値引きの登録料だと言われて3万円渡したらしい
  ほじょきんがもらえるからカードをだせといわれた
  でんきだいのかんぷのめーる、にせもの？
  補助金サギっぽい電話がありました
  フィッシイングかな、支援金の受取期限がどうのってメール
  役所のもんや言うて通帳の写真送れて来たんやけど、ほんまかいな
  ばあちゃんとこに電気代の戻るけん番号教えてて電話のあったげな
  作業着の二人組が補助の確認だって家さ上がろうとした
  申請はいつまでですと急かす留守電が入ってて、折り返していいものか
  日本語がどこかおかしい値引きのお知らせが届いて、送信元も見慣れないアドレスなんです
  補助のアンケートですって、貯金がいくらあるかまで聞かれたのが引っかかる
  届いた認証コードを読み上げれば値引きされると言われ、つい教えちゃいました
  総理が動画で電気代の返金登録を勧めてる広告、あれフェイクですよね
  scam call
  Is this email real?
  weird text about an energy rebate
  I think I've been conned over the subsidy
  A man in uniform wanted to photograph my bill "for the government discount"
  The message says my relief expires tonight unless I log in, genuine?
  They told me to buy gift cards to unlock the support
  Warning: bogus websites imitate the bill relief programme
  I gave my PIN to someone claiming to be from the energy agency, what now?
  Recorded voice said press 1 to claim my electricity refund
  Got a QR code leaflet promising 7,000 yen, can I trust it?
  How do I spot a spoofed subsidy notice?
  Salesman insists I must sign with him or lose the aid, sounds fishy
  電気料金が未払いというメールが届いたが心当たりがない
  ガス代未納のショートメールが来ました。払わないとだめ？
  本日中に払わないと電気を止めるというメッセージ
  未払い料金がありますとSMSでURLが送られてきた
  東京電力から未納のお知らせメールが来たけど本物ですか
  ちゃんと払っているのに供給停止予告のメールが来た
  2時間後に電気が止まるという自動音声の電話
  ガス会社を名乗るSMSから支払いサイトに飛ばされた
  滞納があるのでプリペイドカードで払えと連絡がきた
  料金のお支払いが確認できませんというメールのリンクを押してしまった
  【重要】未払いの電気料金についてのご連絡 というメール
  身に覚えのない請求のメッセージ
  御社からSMSで未納の連絡をすることはありますか
  LINEでガス代の督促が来たんですが信用していい？
  電気代が安くなるという人が家に来た
  訪問してきた業者に検針票を見せてしまった
  電力会社の委託と言う人が玄関に来て明細を見たいと言われた
  このマンション全体で電気が安くなると営業が来ました
  ガスの点検と言って知らない人が来たけど入れていい？
  電気料金の見直しと言って電話がかかってきて、お客様番号を聞かれた
  さっき来た男の人が補助の手続きを代わりにやると言っています
  インターホン越しに料金プランが変わると言われたけど本当？
  訪問の人に検針票の写真を撮られました。大丈夫でしょうか
  国の制度で分電盤を無料点検すると電話があった
  おたくの社員だという人が集金に来たけど本物？
  電気代のアンケートという自動音声の電話は何？
  変な電話があったんやけど
  スーツの人が電気代が下がるからサインしてと言ってきた
  払いすぎた電気代が戻ると言われATMへ行くよう案内された
  このメール開いても平気？
  Got an SMS saying my power bill is unpaid and will be cut today
  Email says my gas payment failed and asks me to click a link
  Someone came to my door asking to see my electricity bill
  A man at the door says he can lower my bill, is he from you?
  Is this overdue notice by text real?
  robocall says my electricity will be shut off
  これ詐欺？補助金の手数料を先に払えって
  I got an email asking for my bank details to release my energy subsidy. Legit?
  還付があるってメールのリンク踏んでカード番号入れちゃった
  昨日、祖母の家に経済産業省の委託だと名乗る男が来て、補助の手続きに必要だからと検針票と通帳を見せるよう言われたそうです。信用していいのでしょうか。
  自動音声で「補助金の対象です、1を押してください」て掛かってきたんやけど怪しない？
  「電気料金の補助金を受け取るにはこちら」というSMSが届きました。本物ですか？
  国の値引きを受けるには当社への切り替えが必要です、としつこい勧誘が来る
  電気・ガス支援をかたる不審な電話に注意　ATMへ誘導する手口も
  「支援金が未受領です」偽メール急増　見分け方は
  ガス代の還付があるからATMへ行けって、ばあちゃんに電話あったんやけど
  「電気代補助金の受取手続きはこちら」というSMSが来ました。開いて大丈夫？
  国の支援を受けるには手数料3千円が必要と言われたけど、なんか怪しい
  補助金の確認だと言って訪ねてきた人に検針票を見せてしまいました
  経産省を名乗る人から電話で、値引きのために口座番号を教えてと言われた
  客より 自動音声で補助の案内→1を押せとの着信ありと 本物か
  Got an email asking for my card details to release my energy subsidy. Legit?
  契約を切り替えないと国の補助が受けられないと勧誘の電話で言われた
  当社に変えたら補助が出ると営業の人に言われたが本当か
  うちに乗り換えれば国の支援がもらえると訪問販売に言われたそうです
  補助の件で検針員が家に来ることはあるのか
