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
  解約証明書
  電気の開通
  ガス 休止届
  紹介コード 入会
  会員ID 統合
  契約種別 変更
  臨時電力 申込
  パスキー設定
  電力会社 口コミ
  ご契約内容のお知らせを紛失した場合
  オートロック物件での開栓作業時のお願い
  外国籍の方のお申し込みに必要な本人確認書類
  個人契約から法人契約へ切り替えるお手続き
  成年後見人による契約の解除について
  二世帯住宅で契約を二つに分けることはできますか
  建て替え中の仮住まいで短期契約は可能ですか
  主開閉器契約と負荷設備契約の選び方
  6kVA以上へ契約容量を増やすには
  年末年始の開栓・閉栓の受付日程
  旧会員サイト終了に伴うアカウント移行のお願い
  メールマガジンの配信を停止するには
  契約者の個人情報の開示を請求したい
  管理会社さま向け 空室通電の一括申込
  床暖房用の選択約款に加入する手続き
  学生向けプランの申込資格と学生証の提出
  お申し込み時に入力した住所の訂正
  部屋番号を間違えて使用開始を申し込みました
  低圧電力の契約を農閑期だけ止められますか
  深夜電力の契約を廃止する届出
  解約後も会員ページにログインできる期間
  家族をサブアカウントとして招待する方法
  新電力が小売から撤退　契約者は切り替え先探し急ぐ
  電力比較サイトはどこが信頼できる？主要5社を検証
  解約金が高い電力会社ワースト5
  春の新生活、ライフライン開通の段取りチェックリスト
  マイルが貯まる電力会社を選んでみた
  基本料金0円プランに乗り換えて後悔した話
  携帯ショップで勧められる電気の契約、断り方は
  プロパン販売店を変更する手順と無償貸与契約の違約金
  値上がり前に見直したい、電力会社の選び直しガイド
  規制料金と自由料金、契約するならどちらか
  法人の電力調達、相見積もりと入札の進め方
  電話勧誘で勝手に契約先を切り替えられたときの取消し
  EVオーナーが契約すべき夜間プラン3選
  母が施設に入ることになったので、実家のガスを閉めてもらいたいです
  同棲を解消するので、契約者を彼から私に替えたいんです
  鍵の受け取りが早まったから、電気の開始日を前倒しできないかな
  不動産屋に指定された電力会社と契約しないと入居できないと言われました
  IHを入れたら容量が足りなそうで、50アンペアへの契約変更を考えています
  登録していた携帯のメールを解約してしまい、再設定のリンクが受け取れません
  居抜きでカフェを始めるのですが、前の店のガス契約を引き継げますか
  解約の電話が何度かけてもつながらないので、ネットで済ませたい
  子どもが独立して夫婦だけになったから、小さい契約に落とそうと思う
  別荘は夏しか使わないので、そのたびに開栓を頼むのが面倒です
  単身赴任先の部屋も自分の名義で二件目の契約をしたい
  退去の日は朝まで風呂を使いたいので、閉栓を午後にしてください
  光回線をやめたら電気の契約も一緒に解約になるのでしょうか
  申込フォームで建物名が候補に出てこなくて先へ進めない
  市場連動は怖くなったので固定のメニューへ変更を申請したいです
  相続した家の契約が祖父の名義のまま何十年も経っています
  二社に重ねて申し込んでしまったので片方を取り下げたい
  廃業するので工場の動力を撤廃したい
  開栓の立ち会いを友人に頼んでも平気ですか
  契約更新の案内が来たけど、更新せずにやめるつもり
  プロパンから都市ガスに契約を替えるときの申込先
  民泊を始めるので宿泊施設として契約し直す必要がある？
  ガス開けに来てもらうん、日曜の夕方でもいけるん？
  解約したら違約金なんぼ取られんねやろ
  パスワードば何回入れてもはじかれるっちゃけど
  じいちゃん亡ぐなったはんで名義変えてえんだ
  来月家ば引き払うけん、ガスの閉栓ばお願いしたか
  よその電力会社に替えたいんじゃが、何を用意すりゃあええん
  アパート決まったんだけど電気の申し込みってネットでできるっしょ？
  契約のアンペア、もうちょい上げてまえんかね
  内地に行くから電気の契約止めたいさー
  プラン替えたいがやけど、どこに言うたらえいが？
  開栓 立会者変更 管理人対応
  SW申込 地点番号不一致 差戻し
  名義 カナ誤登録 訂正依頼
  客 解約撤回の申し出
  会員登録 仮パス 期限切れ
  需給契約書 押印 電子契約可否
  めいぎをかえたい
  ろぐいんがめんがひらかない
  かいせんのよやく
  乗り換え審査で保証人は必要？
  LINE連携を解除して別の会員IDにつなぎ直したい
  閉栓作業の費用はいくら
  確定申告の屋号に合わせて契約名を直したい
  入居先の電気が前の住人の契約のままになっている
  change of account holder
  ampere downgrade
  member portal locked me out
  Can I book an English-speaking technician to open the gas?
  My flatmate is leaving and the contract is in her name
  The sign-up form rejects my name in the Roman alphabet
  I signed with a door-to-door salesman yesterday and want out
  Do I need a guarantor or a Japanese phone number to get connected?
  Best electricity providers for expats, compared
  Power retailer quits the market, customers told to find new contracts
  We're away for six months, can we suspend the service?
  Why is the exit fee on my two-year plan so high?
  How do I apply for a three-phase connection contract for my bakery?
  The verification code for the app never arrives
  Can I keep my customer ID for a second property?
  Which retailer offers a fully green tariff?
  My father passed away and I need to close his gas account
  Am I free to choose a different propane dealer?
  Where can I download the terms and conditions of supply?
  reschedule my shut-off appointment
  どのガス会社が一番安い
  プロパンの会社を変えたい
  お客さま番号はどこに書いてある
  どのプランに変えると得か
