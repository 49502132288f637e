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
