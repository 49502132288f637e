format: 1
questions: |
  開栓予約
  閉栓したい
  名義変更
  アンペア変更
  解約金
  マイページ ログインできない
  パスワード忘れた
  お客さま番号がわからない
  クーリングオフ
  プラン変更したい
  新電力 おすすめ
  契約の更新月
  使用開始の申し込みはいつまでにすればいい？
  解約の連絡は何日前まで？
  最低利用期間はいつまでですか
  新しい料金メニューへの変更はいつから反映？
  違約金はいくらかかりますか
  契約の事務手数料はいくら
  60Aに上げる手数料はいくら？
  契約名義を変える申請方法
  契約容量変更の申請に必要な書類
  電気の新規契約の申込方法
  Web会員の登録方法を教えて
  うちの住所は供給エリアの対象？
  解約手数料の対象になるのはどんな場合
  乗り換えキャッシュバックの対象条件
  契約アンペアの確認方法
  供給地点特定番号はどこで確認できる？
  今どこの電力会社と契約しているか調べたい
  開栓の問い合わせ先
  解約受付の電話番号は？
  ログインIDを忘れたときの連絡先
  従量電灯Bとは
  電力自由化とは何ですか
  スイッチングとは
  最終保障供給の申込みとは
  引っ越しで電気を止める手続き
  引越し先でガスを使い始めたい
  引っ越し当日でも開栓を頼めますか
  転居の停止と開始を一度に申し込める？
  ガスのご使用開始には立ち会いが必要ですか
  ご契約者さまが亡くなられた場合のお手続き
  ご結婚などで姓が変わられたとき
  お申し込み内容の取消しについて
  ご登録メールアドレスの変更方法
  会員サイトの退会を希望します
  契約締結後の書面はいつ届きますか
  供給約款はどこで入手できますか
  重要事項説明書を再送してください
  代理人によるお申し込みは可能ですか
  法人の社名変更に伴う届出について
  長期不在のため一時休止したい
  現在の電力会社への解約連絡は必要ですか
  お申し込みから供給開始までの日数
  アカウントがロックされた場合の解除方法
  二段階認証のコードが届きません
  契約は自動更新されますか
  未成年でも契約者になれますか
  ひとつのIDに複数の契約を追加するには
  連絡先電話番号の登録を変えたい
  一人暮らしに最安の電力会社ランキング
  都市ガス会社を徹底比較
  電力会社の乗り換え手順を解説
  4人家族は何アンペア契約が目安？
  新電力に切り替えるメリットとデメリット
  契約先が倒産したら次の契約はどうする
  オール電化向けで一番安いプランはどれ
  市場連動型と固定単価、選ぶならどっち
  電気とガスは一社にまとめるべきか
  縛りなしで契約できる電力会社
  再エネ100%プランの選び方
  賃貸でも電力会社は自由に選べる？
  明日入居なのに電気の申込を忘れてた
  前のアパートの解約をし忘れていました
  離婚したのに契約が元夫の名前のままです
  訪問営業で契約してしまったけどやめたい
  プランが多すぎてどれにすればいいのか
  機種変したらアプリに入れなくなった
  開栓の日に仕事が入って立ち会えません
  実家が空き家になるので契約を切ろうか迷ってます
  申し込んだのに受付メールが来ない
  新電力の審査に落ちてしまいました
  アンペアは一度下げると1年戻せないって本当？
  閉栓は立ち会いいらないと聞きました
  2年以内にやめると違約金取られるらしいね
  一度新電力にすると東電に戻れないってほんと？
  今のプランが新規受付終了になるそうですが
  ガスの契約やめたいねんけど
  どこの電気がいっちゃん安いん？
  名義ば息子に変えたかとです
  マイページさ入れねぐなった
  来週からガス使いたいんじゃけど申込どうするん
  アンペア下げたいんだけどどうしたらええがね
  開栓 土曜AM 空き枠ある？
  廃止受付 退去日未定
  名変 相続 必要書類
  30A→40A 希望
  他社SW 申込キャンセル
  再点申込 当日対応可否
  PW初期化依頼 本人確認済
  店舗 動力契約 新規
  掃除のため3日だけ電気を契約したい
  夜間プランから従量制に戻したい
  ガスのセット契約を申し込みたい
  高圧の契約電力を見直したい
  法人契約の見積もりをください
  使用停止日を後ろにずらせますか
  start gas service
  How do I cancel my electricity contract?
  Is there an early termination fee?
  can't log in to my account
  reset password
  Which power company is cheapest in Osaka?
  I want to go from 30 to 50 amps
  How do I put the account in my wife's name?
  Moving in Friday, how do I get the power turned on?
  Do I have to be home for the gas opening?
  Where do I find my customer number?
  What documents do I need to sign up?
  leaving Japan, need to close my account
  best plan for a family of four
  How do I switch to a time-of-use tariff?
  Who do I contact to stop supply?
  Does the contract renew automatically?
  Is my address in your service area?
  cooling-off period for a new contract
  How long does changing providers take?
  update my email on the member site
  How much notice do I give to end service?
  Can I open an account without a residence card?
