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
  エコモード 効果
  保温調理 節約
  すだれ 遮熱
  ウォームビズ
  節電タップ
  上げDR
  サーバー 消費電力
  風呂ふた 保温
  緑のカーテン
  省エネ 川柳 応募
  需給ひっ迫注意報が出た際の節電のお願い
  昼間に使用を移すとポイントがもらえるキャンペーンの参加条件
  節電チャレンジの結果はアプリのどこに表示されますか
  前年同月より使用量を減らした方への節ガス特典
  今冬の節電プログラムは終了しましたか
  床暖房はタイマーで早めに切ると省エネになりますか
  鍋底から炎をはみ出させない火加減の目安
  飲食店の厨房でできるガスの使い方の工夫
  工場のコンプレッサーのエア漏れ対策で電力を削減
  デマンド監視でピークを抑える運用方法
  長期の外出時に冷蔵庫の電源は切るべきですか
  家庭のエコ診断の申請は無料ですか
  値上がりに負けない！冬の暖房節約ワザ7つ
  電気代が高い家電ランキング、1位は意外なあれ
  実験　窓にプチプチを貼ると室温は何度変わる
  やってはいけない逆効果の節電術
  プロパン代を月2000円減らした入浴の工夫
  政府、今夏は数値目標なしの節電呼びかけ
  節約主婦が教える圧力鍋の時短と省エネ
  無理な冷房の我慢は禁物　熱中症を防ぐ節電
  セラミックヒーターを8時間使うと電気料金はいくら
  着る毛布と湯たんぽで暖房なし生活に挑戦
  熱帯魚の水槽のヒーターを冬じゅう入れておくと何円くらいかかるんでしょう
  赤ちゃんがいるので夜も暖房を切れず、設定でうまく抑える方法を知りたい
  家族の入浴時間がばらばらで、保温と沸かし直しのどちらが無駄がないか悩みます
  ウォーターサーバーを置いたのですが、あれは常に電気を食うのでしょうか
  吹き抜けのリビングで暖気が上に逃げるので、シーリングファンの回し方を教えて
  部屋干し用の除湿機、コンプレッサー式とデシカント式で消費電力はどれほど違う？
  息子がゲーム機をスリープのままにするのをやめさせたら節約になるかな
  節電に協力したのに今回は3ポイントだけで拍子抜けした
  食器を洗うときお湯でなく水にしたらガスはどれだけ浮きますか
  使っていない部屋の24時間換気は止めて節電してもいい？
  ワットチェッカーで家じゅうの家電を測ってみたい
  エアコンの補助にサーキュレーターを置くならどの位置が効率的？
  店の冷蔵ショーケースにナイトカバーを掛ける省エネ効果
  ロードヒーティングの運転を節約するセンサー設定
  こたつとエアコン、どっちつけとくんが得なん？
  風呂の追い焚きばせんごとしたら、どんくらい浮くと？
  窓のすきま風ふさいだら、ちっとは暖房もつべか
  クーラー28度にしとったらほんまに節電になるんかのう
  便座のふた閉めるだけで節電になるってほんとかや
  節電のポイント、どうやって貯めるわけ？
  節電特典 対象外判定 基準使用量なし
  客 節ガスのコツ パンフ希望
  せつでんのこつをおしえて
  電気ポットの保温を一日続けるといくら
  イルミネーションを1か月点けたときの電力量
  space heater wattage
  draught-proofing on a budget
  Is dry mode cheaper to run than cool mode?
  Ten habits that trim your winter heating use
  Did I earn any points for yesterday's peak-shift event?
  I work from home with three monitors, how can I cut what they draw?
  What does one tumble dryer cycle cost?
  Should floor heating stay on low overnight to save energy?
  Grid operator asks households to conserve power this evening
  Does a low-flow shower head reduce gas use?
  Is the microwave more efficient than the hob for vegetables?
  Has the reward campaign for using less gas ended?
  keeping a top-floor flat cool without the aircon
