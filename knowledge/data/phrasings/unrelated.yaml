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
