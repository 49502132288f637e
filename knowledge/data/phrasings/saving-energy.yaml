format: 1
questions: |
  節電ポイント
  節ガス
  待機電力
  省エネのコツ
  デマンドレスポンス
  こたつ 電気代 1時間
  節電チャレンジ 参加
  電気代 節約術
  節電キャンペーンはいつまで？
  節電ポイントはいつ付与されますか
  冬の節電要請はいつから
  エアコンを一晩つけるといくら？
  追い焚き1回のガス代はいくら
  節電達成で何ポイントもらえる
  ドライヤー10分で何円かかる？
  節電プログラムの申請方法
  節ガスキャンペーンのエントリー方法
  節電特典の対象になる条件は
  節電チャレンジの対象時間帯
  獲得した節電ポイントの確認方法
  家電ごとの消費電力を確認するには
  節電プログラムの問い合わせ先
  ピークシフトとは
  節電プログラム促進事業とは
  省エネラベルの星の意味
  引っ越すと節電ポイントは失効しますか
  ご家庭でできる省エネ方法を教えてください
  節電量の基準となるベースラインについて
  節電目標を達成できない場合ペナルティはありますか
  貯まった節電ポイントの交換先
  省エネ診断を受けるには
  オフィスでの節電対策について
  暖房の設定温度は何度がおすすめですか
  給湯温度を下げるとガスの節約になりますか
  冷房と除湿、電気代が安いのはどっち
  つけっぱなしとこまめに消すのはどちらが得
  シャワーと湯船のガス代を比較
  冷蔵庫の詰めすぎは電気の無駄？
  今日からできるガス代節約10選
  電気毛布とホットカーペットのコスパ
  サーキュレーター併用で冷房効率アップ
  フィルター掃除の節電効果
  炊飯器の保温とレンジ温め直しはどっちが安い
  床暖房を上手に使って光熱費を抑える
  オイルヒーターは電気を食いますか
  猫のために冷房を24時間つけるので節約したい
  家族が照明を消してくれなくて困ってます
  在宅勤務でパソコンの消費電力が気になる
  もう削るところがないくらい節電してるんですが
  節電に参加したのにポイントが入ってない
  浴室乾燥を毎日回すと高くつきそう
  コンセントを抜くと節約になるって本当？
  節電に登録するだけで2000ポイントと聞いた
  風量は自動が一番省エネらしいね
  室外機に日よけをすると効くってほんと？
  電気代ケチるええ方法ない？
  ストーブとエアコンどっちが安うつくと？
  ガスば節約するにはどげんしたらよか
  暖房代浮かすコツ教えてけれ
  節電PT 付与漏れ 照会
  DR 参加登録 締切
  客 省エネアドバイス希望
  食洗機と手洗いの光熱費
  電気ケトルとやかん、お湯を沸かすなら
  温水便座の電気を減らしたい
  エコキュートの省エネ設定
  テレビの明るさを下げると何ワット減る
  加湿器の1か月の電気代
  弱火と強火でガスの消費は違う？
  厚手のカーテンで暖房費は減りますか
  電球をLEDにすると年間どれだけ節電できる
  クールシェアでポイントがもらえる？
  洗濯乾燥機を回すお得な時間帯
  ワット数から家電の電気代を出す方法
  energy saving tips
  How do I join the power-saving points campaign?
  How much does an air conditioner cost per hour?
  cheapest way to heat a small room
  When do my setsuden points expire?
  Does unplugging things really help?
  What is demand response?
  how to use less gas in the shower
  Which appliances use the most electricity?
  running cost of a kotatsu
  Is it cheaper to leave the AC on all day?
  best thermostat setting for summer
  Where can I check my energy-saving rewards?
  I heard fans use far less power
  ways to cut standby consumption
  is my gaming PC a power hog
