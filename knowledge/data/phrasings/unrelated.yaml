format: 1
questions: |
  おはようございます
  こんにちは
  お疲れさまです
  ありがとう助かった
  おやすみ
  テスト
  あああ
  了解です
  眠い
  お腹すいた
  暇だなあ
  草
  よろしくお願いします
  また明日ね
  あなたの名前は？
  好きな食べ物ある？
  何か面白い話して
  しりとりしよう
  今何時
  今日は何曜日
  明日の天気
  週末は雨降るかな
  梅雨はいつまで続く？
  桜の見頃はいつから
  夏休みはいつまでですか
  年末調整の書類はいつまでに出す？
  セールはいつまでやってる
  忘年会の会費はいくら
  東京から大阪まで新幹線でいくら？
  はがきの切手代は今いくら
  1ドル何円ですか
  結婚式のご祝儀の相場
  有給休暇の申請方法
  パスポートの申請に必要なもの
  出張旅費の精算はどうやるの
  残業申請の締め日
  健康診断の対象者は誰？
  新人研修の対象部署を教えて
  この映画の対象年齢は
  送料無料の対象商品
  荷物の配達状況の確認方法
  来月のシフトはどこで確認できる
  スマホのギガ残量を見たい
  人事部の問い合わせ先
  情シスの内線は何番？
  電車の忘れ物はどこに連絡する
  NISAとは
  生成AIとは何ですか
  インフルエンザの潜伏期間とは
  オフサイドってどういう意味
  引っ越し業者のおすすめ
  引っ越しの挨拶に何を持っていく？
  転居したら免許証の住所変更はどこで
  会議室を予約したい
  プリンターが紙詰まりした
  社内Wi-Fiにつながらない
  エクセルで重複を消す方法
  ヘッドセットの予備ありますか
  Zoomの音声が聞こえません
  議事録を要約して
  この文を英語に訳して
  名刺の発注は誰に頼むの
  Slackの通知を切りたい
  社員証をなくしました
  電車遅延 10分遅れます
  本日 体調不良 早退
  課長 離席中 折返し希望
  休憩入ります
  コピー用紙 在庫切れ
  採用情報について
  取材のお申し込みについて
  株主総会の開催日を教えてください
  粗大ごみの出し方
  携帯料金を安くする格安SIM比較
  NHK受信料の学生免除
  高速道路の深夜割引
  自動車保険の等級の仕組み
  日経平均が急落した理由
  選挙の投票率はどうだった
  昨日の野球の結果
  大河ドラマの主演は誰
  初心者向け京都の観光コース
  簡単な晩ごはんレシピ
  卵の値段が上がったのはなぜ
  肩こりに効くストレッチ
  富士山の高さは
  駅前でおいしいラーメン屋
  上司と合わなくて転職を考えています
  子どもが宿題をしなくて困ってます
  最近なかなか痩せない
  犬が散歩に行きたがらないんです
  クレーム対応で心が折れそう
  あの俳優が結婚したって本当？
  社食が値上げするらしいよ
  新しいiPhoneが秋に出ると聞いた
  今日めっちゃ暑いなあ
  昼なに食べるん？
  なんしよーと
  雪かきでこわいわ、なまら積もった
  もうかりまっか
  今日の運勢を占って
  誕生日プレゼント何がいいかな
  住民票はコンビニで取れる？
  動画サブスクを退会したい
  猫の絵を描いて
  歯医者の予約を忘れてた
  hello there
  thanks a lot
  good night everyone
  lol
  Are you a real person?
  tell me a joke
  Will it snow tomorrow?
  How do I apply for a work visa?
  How much is a taxi to Haneda?
  When does Golden Week end?
  Who do I contact in HR?
  What is blockchain?
  Am I eligible for paid leave?
  how to check my train pass balance
  my laptop keeps freezing
  lunch recommendations near the office
  Who won the World Cup?
  write a Python script to sort a list
  I heard the boss is retiring
  need cardboard boxes for moving
  latest news headlines
  running late, start without me
  best way to learn kanji
  観葉植物の葉が黄色くなってきた
  スマホ代 高い
  米 値上がり
  家賃 更新料
  株主優待
  宅配便 再配達
  トナー 発注
  医療費控除
  ふるさと納税 上限
  投資詐欺
  定期券 払い戻し
  金の相場
  車検 いくら
  固定資産税 納期
  火災保険 値上げ
  炭酸ガス 入浴剤
  電気ブラン
  電気工事士 試験日
  補助輪の外し方
  高圧洗浄機 レンタル
  携帯電話の通話料が先月より高いのはなぜですか
  光回線の工事費割引は何か月目で終了しますか
  海外ローミングの請求額を確認するには
  端末購入サポートの対象機種一覧
  3G回線のサービス終了に伴う機種変更のご案内
  格安スマホの家族割は申請が必要ですか
  データ通信量の繰り越しはいつまで有効？
  ケーブルテレビの月額利用料改定のお知らせ
  親のスマホの明細を見たら知らないオプションが5つも付いていた
  ケータイ代、毎月1万超えるんやけどどないかならん？
  食品3000品目が10月に値上がり
  キャベツ1玉500円、高値はいつまで続く
  備蓄米の店頭販売が終了
  カカオ高騰でチョコレートが小さくなった
  コーヒー豆が高いのでインスタントに切り替えました
  4人家族の食費は月いくらが平均？
  いつものパン屋で食パンがまた30円上がっていて、買うのをためらった
  サンマ、今年はなまら高いっしょ
  野菜の高うて鍋もできんばい
  牛丼チェーンが期間限定で100円値引き
  大家から家賃を8000円上げると通知されたが拒否できる？
  敷金はいくら返ってくるのが普通ですか
  都心のマンション価格、平均1億円超え
  住宅ローンの変動金利が上がると返済額はどうなる
  修繕積立金が来年から倍になると総会で言われました
  月極駐車場の相場を知りたい
  床暖房の部屋に敷けるおしゃれなラグ
  東京の家賃はたげ高えな
  電力株の配当利回りランキング
  東京ガスの株価が年初来高値
  iDeCoの掛金はいくらまで所得控除の対象？
  投資信託の信託報酬が高い気がする
  ビットコインの送金でかかる手数料
  定期預金の金利キャンペーンはいつ終了？
  株の損失を繰り越す確定申告のやり方
  円高になったら外貨預金は解約すべきか
  個人向け国債の利子の計算方法
  ゆうパックの60サイズは北海道までいくら
  置き配の荷物が見当たりません
  クール便の運賃が値上がりしたらしい
  海外通販で関税の対象になる金額
  不在通知を装う宅配業者の偽SMSが増加
  着払いの伝票はどこでもらえますか
  注文した靴のサイズが合わず返品を申請したい
  フリマの売上金はいつ振り込まれる？
  荷物がまだ届かんのじゃけど、どこで止まっとるん
  複合機のリース料が高いので見直したい
  シュレッダーが動かなくなりました
  オフィスチェアのガスシリンダーを交換したい
  貸与パソコンの入れ替え対象者リスト
  Windowsのサポート終了で社内端末はどうなる
  備品購入の稟議は何円から必要？
  ホワイトボードのマーカーが全部かすれてる
  VPNの利用申請を出したのに承認されない
  勤怠システムの打刻を修正したい
  事務所のコーヒーマシンのカプセル補充お願いします
  副業の原稿料は確定申告が必要ですか
  e-Taxでマイナンバーカードが読み取れない
  源泉徴収票を再発行してほしい
  相続税はいくらからかかる？
  自動車税の納付書が届く時期
  生命保険料控除のはがきをなくした
  接待の飲食代の勘定科目を教えて
  住民税が6月から急に高くなった
  たばこ税の増税で1箱いくらになる
  同人誌の売上、確定申告せなあかんのかな
  著名人かたるSNS投資広告、被害1億円
  ロマンス詐欺を題材にしたドラマが面白かった
  ライブのチケットを譲ると言われて送金したら連絡が途絶えた
  通販で届いたブランドバッグが偽物だった
  写真詐欺と言われるほど盛れるカメラアプリ
  パソコンにウイルス感染の警告画面が出て消えない
  クラウドファンディングの支援金でアニメ映画が完成
  推しの配信者に投げ銭で支援したい
  JRの運賃改定で通勤定期はいくら上がる
  ETCの休日割引、連休は対象外に
  お盆の航空券が高いので夜行バスにした
  京都のホテル代が高騰、宿泊税も引き上げ
  テーマパークの入園料が変動制になった
  青春18きっぷの利用期間
  レンタカーの免責補償は付けるべき？
  路面電車の一日乗車券はどこで買える
  観光バスの補助席にシートベルトはある？
  温泉さ行ぎてえけど、どごがいいべ
  血圧が高いと健診で言われた
  おなかにガスがたまって苦しいときの食事
  人間ドックの検診結果はいつ届く
  栄養補助食品は毎日食べても平気？
  歯の矯正は総額いくらかかりますか
  整骨院の電気治療は効くのかな
  冬になると静電気で髪が広がる
  花粉症の薬を眠くならないものに替えたい
  ジムの月会費が値上がりしたので退会を考え中
  腰がえらいもんで今日は休むわ
  塾の夏期講習が20万円と言われて目を疑った
  算数の図形問題で補助線を引くコツ
  円柱の体積の求め方を小学生に説明したい
  プロパンの化学式と分子量
  電気分解の実験を自由研究にしたい
  英検の申込期間は終了しましたか
  ランドセルは何月ごろ買うのがいい？
  保育補助のパートに資格は要りますか
  図書館の本の貸出を延長したい
  電気グルーヴのツアー日程
  ガストの日替わりランチ
  でんきタイプのポケモンで一番強いのは
  あの連載漫画、来月で終了するんだって
  ソシャゲのサービス終了で課金した石は返金される？
  大谷の年俸は日本円でいくら
  紅白の出場歌手が発表されたね
  音楽配信の月額プランがまた値上がり
  阪神また負けよったわ
  最低賃金の引き上げ、全国平均は
  冬のボーナスの支給日はいつですか
  通勤手当の経路変更を申請したい
  社員旅行の参加対象は契約社員も含む？
  経理補助の求人に応募する志望動機
  送別会のお店、個室で探してもらえますか
  朝礼のスピーチのネタがない
  取引先へのお詫びメールの書き出しを考えて
  午後の定例会議 15時に変更
  ロッカーの鍵 総務へ返却済
  内閣支持率が下落、世論調査
  米大統領が自動車関税の引き上げを表明
  ウクライナへの復興支援会議が開幕
  クマの出没が過去最多に
  新型ロケットの打ち上げ成功
  政党交付金の使い道を公開
  高気圧に覆われ各地で猛暑日
  出生数が70万人を割り込む
  新聞の購読料を改定、夕刊は休刊へ
  老舗百貨店が営業終了、別れ惜しむ客
  猫の去勢手術の費用を動物病院に聞きそびれた
  指定ごみ袋が高いのはうちの市だけ？
  美容院のカット代が上がったので前髪は自分で切っています
  中古車の査定額が思ったより安くて売るか迷う
  お墓の管理料を兄弟でどう分けるか揉めています
  ミニトマトの苗を植えたのに実がつかない
  週末に娘とクッキーを焼いたら真っ黒になっちゃった
  たんじょうびけーきのよやく
  はいさい、今日も海がきれいだねー
  スーパーのポイント5倍デーの対象外商品
  クリーニングの割引券は併用できますか
  ゴルフ場のキャンセル料はいつから発生する？
  マイナ保険証の利用登録の方法
  phone bill too high
  rice prices
  parcel tracking
  printer toner
  dividend dates
  income tax brackets
  Why did my mobile carrier charge me extra for data?
  When does the discount on my fibre internet end?
  Grocery prices climb for a tenth straight month
  How much does a family of three spend on food?
  My landlord wants to put the rent up by ten percent
  Is key money refundable?
  Should I buy TEPCO shares?
  Why are Ethereum gas fees so expensive?
  The courier left my package at the wrong door
  Are books eligible for free shipping?
  How do I request a second monitor from IT?
  The photocopier lease runs out in April
  Do I need to file a tax return for my YouTube earnings?
  I think the online shop that sold me these trainers is a scam
  Police bust crypto fraud ring in Osaka
  Is the student discount on the rail pass still available?
  Netflix raises subscription prices again
  How much is a dental check-up without insurance?
  Which rugs look good on a heated wooden floor?
  molar mass of propane
  My electric guitar needs new strings
  Power BI dashboard won't refresh
  What's good for lower back pain relief?
  Tech support for my tablet has ended
  How do I apply for permanent residency?
  Our daughter's school fees went up and we're thinking of changing schools
  Any good hiking trails near Kobe?
  Who is bringing snacks to the team party?
  What time does the sumo start on TV?
  Bank of Japan holds interest rates steady
