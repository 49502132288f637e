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
