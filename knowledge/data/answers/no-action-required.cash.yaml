format: 1
question:
  ja: 現金や振り込みでもらえますか
  en: Is it paid in cash or into my account?
say:
  ja: 現金のお渡しやお振り込み、あとからの返金はなく、口座の登録も要りません。対象の月は、はじめから値引きした金額でご請求します。
  en: There is no cash, transfer or later refund, and no account to register. In the covered months, the bill is already discounted when you get it.
traits: [quotes-usage]
replaces:
  - no-action-required.refund
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: biz.stayway.jp
    title: 支援事業の解説
    url: https://biz.stayway.jp/hojyo_detail/46417
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  補助 受給方法 現金or値引
  現金で届く？
  振込はいつ
  受取口座の指定
  支援金はどのような方法で支給されますか
  補助相当額を口座へ振り込んでもらうことは可能ですか
  現金給付ではありません 料金支援の届き方
  補助金が通帳に入金されるのをずっと待ってます
  補助のお金は手渡しでくれるんけ
  ガス支援 振込先登録 要る？
  でんきのしえんきん ふりこまれるの
  値引きじゃなくて現金で受け取れませんか
  公金受取口座に入るんですか
  is it paid in cash
  Will the relief be wired to my bank account?
  補助金は振り込まれる？
  現金でもらえるの
  補助の入金日は
  口座を教える必要ある？
  支援金が国からお客さまへ直接支払われることはありますか
  値引き相当額を現金書留や小切手で受領できますか
  「振り込まれない」と戸惑う声 補助は請求から差し引く方式
  支払いは口座振替なんですが、補助金もその口座に戻ってくるんですか
  ATMで記帳しても支援金らしい入金が見当たらないのよ
  お金が配られるわけじゃなくて請求が減るだけってこと？
  補助の銭はいつ振り込んでくれるんや
  げんきんで もらえますか
  how is it paid out
  Do they need my bank details before I can get it?
  When will the deposit hit my account?
  お金が振り込まれるの？
  いつ口座に入金されますか
  現金が配られるんじゃないの？
  振込先はどこで登録する？
  Will they send me a cheque?
  いつ口座に振り込まれますか？
  現金でもらえるの？
  お金はいつ口座に振り込まれますか
  口座を届けておかないと振り込まれない？
  補助は現金書留か何かで届くのかとおっしゃっています
  値引き分はどの口座に入金されるのかとのお問い合わせです
  通帳を記帳しても国からの電気代の支援金が入っていないとのこと
  補助の受取口座を登録しておきたいそうです
  年金と一緒に電気代の支援が振り込まれると思っていたそうです
  補助 現金支給の有無
  支援金 振込日いつ
  公金受取口座に電気の補助が入るの？
  「支援のお金、いつ振り込んでくれはるん」
  「値引きやのうて現金でちょうだいな」
  「補助金を今すぐ私の口座に振り込みなさいよ」
  「国のお金なんだから手渡しでくれるのが筋でしょう」
  「郵便局の窓口で支援金を受け取るんでしょうか」
  引き落とし口座を変えたお客さま。補助の受取先の変更届も必要？
  "When does the government money land in my bank account?"
  Is this a cash payment or does it come off the bill?
  電気自動車の補助金は申請から入金まで4ヶ月かかりました。電気代の支援金のほうは、振込先の口座をどこに登録すれば受け取れますか？
  補助金っていつ振り込まれますか？毎日通帳記帳してるんですが入ってきません。口座をどこかに届けないといけなかったんでしょうか。給料日前で当てにしてました。
  電気代の支援金いつ口座に入りますか
  補助金の振込先ってどこで登録するんですか
  現金でもらえるんですか、ポイントですか
  現金支給ですか
  お金そのものがもらえるの？
  Q. 支援金は銀行口座に振り込まれますか
  七千円もらえるって聞いて楽しみにしてるんですけど、ゆうちょに入るんですかね
  いつ入金なん？通帳見てもあらへん
  振込予定日を知りたいとのこと
  孫にお年玉をやりたいので、補助のお金が年内に手元に届くとありがたいのですが
  げんきん もらえる？
  世帯主の口座に支給されるんでしょうか
  値引きはいいから、その分お金で渡してほしい
  Do I get actual money?
  Which account will the subsidy be sent to?
  還付されるの？
  キャッシュバック形式？
  いったん全額払って後で返金されるらしいね
  お金が戻ってくるってことですか
  Is it a refund or just taken off the bill?
  返金ですか値引きですか
  お支払い済みの料金から後日払い戻される方式ですか
  領収書を取っておいて後で精算してもらうんだと思ってた
  Do I pay in full first and get reimbursed?
  あとでキャッシュバックされる形？
  いったん全額払って後からキャッシュバックされる形ですか
  Is it paid out as a refund to my bank account?
  Does it come as a refund or just get knocked off the bill?
  いったん払って後から戻ってくるの？
  値引きは請求から引かれるの、それともあとで戻ってくるの
  Is it taken off the bill, or refunded afterwards?
  いったん全額払って後で値引き分が戻る仕組みかとのご質問です
  値引き分を年末調整のときに返してもらうのかとのお尋ね
  値引き分 キャッシュバック方式？
  He asks if he pays in full first and gets the subsidy reimbursed
  後日返金の方式？
  あとから戻るの？
  Q. 支援額は支払い後に還付されますか
  先に満額払うて、あとで返してもらうんやろ
  期間が終わってからまとめて返金されるのかとのこと
  医療費みたいに、一回立て替えて後で戻ってくるものだと思っていました。違うんですか
  春に払い戻しがあるんですか
  カードに返金処理されるんでしょうか
  あとで へんきん される？
  翌月に差額が返ってくる形ですか
  引き落としは普通の額で、あとからキャッシュバックがあると主人が言うんですが
  払いすぎた分は精算して返してくれるの
  立て替え払いになりますか
  還付はいつ頃になりますか
  Is it a rebate that comes back later?
  Will I be reimbursed at the end of the winter?
  国から7千円もらえると聞きました。お正月の足しにしたいです。いつ口座に入りますか？
  通帳を記帳したのですが、電気代の補助が入金されていません。年金の口座に来るのでしょうか。
  補助金の振込先を登録したいとのお電話です。どう案内すれば？
  値引きやのうて現金でもらわれへんの？そのほうが助かるんやけど。
  銀行を変えたばかりです。支援金が前の口座に振り込まれてしまわないか心配
  母が、ガスのお金が配られると言っています。窓口で手渡しですか、それとも振込ですか。
  友達は補助金が振り込まれるものだと言い、夫は違うと言います。お金として受け取れるんですか。
  今月は車検もあってピンチです。光熱費の補助って直接お金が支給されるんですよね。
  補助金の振り込み日わいつですか
  入金はいつ？
  キャッシュで受け取れる？
  受取口座の届け出は必要？
  支援金の送金方法
  ゆうちょに入れてもらえますか
  お金がもらえる制度なの
  Will the money be paid into my bank account?
  My neighbour says the government is sending cash for heating. When do I get the transfer?
  いったん全額払って、後で補助分が戻るんですか。家計簿の都合で知りたいです。
  後日返金なのかとのことです。どう案内すれば？
  先に払ろて、あとで返ってくるん？
  春にまとめてキャッシュバックと聞きました。本当？
  先月1万5千円払いました。支援分の払い戻しがまだなのが気になる
  医療費みたいに後から還付される仕組みですか。領収書は取ってあります。
  カード払いです。値引き分は後日カードに返金されますか。
  母が払った分が戻ると思っています。そういう方式でしょうか。
  1月は立て替えが必要ですか。あとで精算されるなら用意します。
  後から返金？
  キャッシュバック方式ですか
  払い戻しはいつ
  補助は還付されるの？
  立て替え払いが必要？
  支払い後に戻ってくる？
  事後精算ですか
  Is it refunded after I pay?
  Do I pay in full first? I'm wondering when the rebate comes back.
  支援金は口座に振り込まれますか。
  補助金の受け取り方は現金？
  還付や返金の有無について
  Is the support paid out in cash?
  補助金はいつ支給されますか。振込日を教えてください。
  受取口座の登録について
  電気代の補助金、振り込みまだかな〜💴
  通帳見ても支援金入ってないんだけど
  Is the subsidy paid back to me afterwards?
  Do I get it refunded later?
