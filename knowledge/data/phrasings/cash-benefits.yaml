format: 1
questions: |
  給付金
  定額減税
  児童手当
  おこめ券
  生活保護 条件
  非課税世帯 3万円
  プレミアム商品券
  年収の壁
  給付金はいつ振り込まれますか
  低所得世帯向け給付の締切はいつまで
  児童手当は何歳までもらえる？
  お米券はいつから配られるの
  定額減税は一人いくら？
  子育て応援手当はいくらもらえる
  来年の年金はいくら増えますか
  非課税世帯給付金の申請方法
  住居確保給付金はどこで申請する？
  失業手当の手続きを教えて
  年金暮らしでも給付金の対象ですか
  外国人も現金給付の対象になる？
  均等割のみ課税の世帯は支給対象？
  児童扶養手当の所得制限
  減税額を給与明細で確認する方法
  給付金の支給状況はどこで確認できる
  臨時給付金の問い合わせ先
  生活困窮者の貸付の相談窓口
  調整給付とは
  給付付き税額控除とは何ですか
  年金生活者支援給付金とは
  引っ越したら給付金はどちらの市から出る？
  転入後の児童手当の届出
  支給要件確認書の返送について
  公金受取口座の登録は必須ですか
  世帯主が死亡した場合の給付金の扱い
  不足額給付の支給時期について
  出産育児一時金の受け取り方
  高額療養費の払い戻しを受けるには
  国民一律の現金給付は実現するのか
  ひとり親がもらえる手当一覧
  食料品の消費税ゼロはいつから
  高校授業料無償化をわかりやすく解説
  住宅ローン控除でいくら戻る
  個人事業主が使える持続化補助金
  地方移住の支援金は最大100万円？
  隣の家には給付金の通知が来たのにうちは来ない
  親の扶養に入っていると給付金が出ないのか心配
  仕事を辞めて家賃が払えず支援を探しています
  保護費が減らされそうで不安です
  給付金の書類を出しそびれました
  全員に2万円配るって本当？
  子ども一人につき2万円上乗せと聞きました
  また10万円の定額給付があるらしい
  お米クーポンは現金に換えられるってほんと？
  給付金ていつ入るんやろ
  うちも米の券もらえるんけ
  子どもの手当はいくらになると？
  年寄りさ配る給付金はねえのが
  給付金の件 市役所案内でOK？
  客 非課税 給付確認書 未着
  生保 冬季加算 金額
  マイナポイントはまだもらえる？
  育休中の給付は手取りの何割
  傷病手当金の支給期間
  国民健康保険料の減免を受けたい
  給食費の就学援助について
  障害年金を受給するには
  給付金は課税されますか
  結婚新生活の支援金がほしい
  介護休業給付の条件
  給付型奨学金の収入基準
  cash handout
  When will the 30,000 yen low-income benefit be paid?
  How do I claim child allowance?
  Who qualifies for rice coupons?
  What is the flat-rate income tax cut?
  Can foreigners get welfare in Japan?
  How much is unemployment benefit?
  I heard every resident gets a stimulus cheque
  rent assistance after losing my job
  Where do I ask about single parent benefits?
  pension top-up for seniors
  deadline for the tax-exempt household payout
  still waiting for my shopping vouchers from city hall
  childbirth lump sum
  Will they cut the consumption tax on food?
  遺族年金
  教育訓練給付
  家賃補助
  再就職手当
  特別障害者手当
  出産応援ギフト
  雇用調整助成金
  葬祭費 支給
  地域振興券
  018サポート
  被災者生活再建支援金の申請期限について
  家計急変世帯として給付を受けるための収入申立書
  DVで避難している場合の給付金の受け取り
  基準日の翌日以降に生まれた子は給付の対象になりますか
  給付金の代理受給に必要な委任状
  高等学校等就学支援金の所得判定について
  求職者支援制度の職業訓練受講給付金はいくらですか
  緊急小口資金の償還免除を申請するには
  子ども医療費助成の受給者証の更新
  不妊治療の先進医療費に対する助成
  介護保険の住宅改修費はいくらまで支給されますか
  創業支援金の募集は終了しましたか
  IT導入補助金の採択結果の発表日
  新規就農者への経営開始資金の交付要件
  高齢者の補聴器購入費助成について
  給付金は差し押さえや収入認定の対象になりますか
  物価高対策で1人5000円の商品券、市が全住民に配布
  現金給付案を見送り　与党、バラマキ批判に配慮
  基礎控除の引き上げで手取りはいくら増える？
  年金額改定、値上がりに追いつかず実質目減り
  生活保護の申請件数が5年連続で増加
  食費高騰で子育て世帯にお米10キロを現物支給
  申請しないともらえないお金、60歳からの一覧
  賃上げした中小企業に支援金　業務改善助成金を拡充
  第2子の保育料無償化、対象を拡大
  キャッシュレス決済で20％還元、自治体事業が早期終了
  多子世帯の大学無償化に落とし穴
  給付金の誤送金、町が返還を求める
  夫が亡くなって収入が減り、寡婦として受けられる手当がないか調べています
  去年は課税だったけど今年退職したので、非課税向けの7万円をもらえるか知りたい
  4月に双子が生まれるのですが、妊婦支援給付は二人分出ますか
  親の介護で仕事を休むことになり、家族介護の慰労金があると聞きました
  市役所から届いた給付のはがきに書いてある振込口座が解約済みなんです
  大学生で仕送りが減ってしまい、学生向けの緊急支援金を探しています
  定額減税で引ききれなかった分は確定申告すれば戻りますか
  家賃が高いので若い夫婦向けの住宅手当を市に申請したい
  パートの時間を増やしたら児童扶養手当が打ち切られそう
  地震で家が半壊したのですが義援金の配分はいくらでしょうか
  免許を返納した父がタクシー券をもらえるらしい
  コロナのときの持続化給付金を返せという通知が来た
  フリーランスが廃業したときにもらえる給付はありますか
  配られた商品券の使用期限が切れそう
  空き家の解体に補助金は出る？
  帯状疱疹ワクチンの助成は何歳が対象
  里帰り出産の交通費を支援する制度
  非課税の3万円、うっとこまだ振り込まれてへんで
  敬老の祝い金は今年もくれるんかいのう
  失業保険はいつから貰えるとやろか
  わらしの手当、高校さ上がっても出るんだべが
  市の商品券、どこで引き換えりゃあええだ？
  ひとり親の給付金、わんも貰えるかねー
  年金の上乗せのはがき来たんだけど、出さんといかんの？
  客 児童手当 現況届の書き方
  臨時特別給付 不支給通知 不服申立て
  保護受給中 一時扶助 申請先
  じどうてあてのしきゅうび
  きゅうふきんのかくにんしょ
  奨学金の返還を肩代わりする支援
  畜産農家への飼料高騰支援金
  高年齢雇用継続給付の縮小
  housing allowance
  survivor's pension
  childcare leave pay
  Are international students eligible for the city's gift certificates?
  Cabinet approves 20,000 yen per child in stimulus package
  I left my job in June and never got the rest of my income tax cut
  How do I apply for the high school tuition support fund?
  Is there a grant for relocating to the countryside?
  My house was flooded, how much disaster relief money can I claim?
  lump-sum pension withdrawal when leaving Japan
  The ward office sent a benefit confirmation form I can't read
  start-up subsidy for foreign founders
  Does public assistance cover medical costs?
  Has the food voucher scheme for families ended?
  Can I get government money for a retraining course?
