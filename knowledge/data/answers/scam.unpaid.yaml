format: 1
question:
  ja: 未払いで止めるという連絡が来ました
  en: A message says I owe money and will be cut off
say:
  ja: 詐欺のおそれがありますので、リンクは開かず、カード番号の入力や、指示された方法でのお支払いはしないでください。お支払いの状況は、検針票に記載の窓口か、いつもの会員サイトで確認できます。
  en: It may be a scam, so please do not open its link, enter a card number or pay as it says. You can check your account with the desk named on your bill, or on your usual member site.
memo:
  ja: 本当の督促の場合もあります。入金の状況を確認してください。
  en: It could be a real reminder. Check the account.
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  電気料金が未払いというメールが届いたが心当たりがない
  ガス代未納のショートメールが来ました。払わないとだめ？
  本日中に払わないと電気を止めるというメッセージ
  未払い料金がありますとSMSでURLが送られてきた
  東京電力から未納のお知らせメールが来たけど本物ですか
  ちゃんと払っているのに供給停止予告のメールが来た
  2時間後に電気が止まるという自動音声の電話
  ガス会社を名乗るSMSから支払いサイトに飛ばされた
  滞納があるのでプリペイドカードで払えと連絡がきた
  【重要】未払いの電気料金についてのご連絡 というメール
  身に覚えのない請求のメッセージ
  御社からSMSで未納の連絡をすることはありますか
  LINEでガス代の督促が来たんですが信用していい？
  Got an SMS saying my power bill is unpaid and will be cut today
  Email says my gas payment failed and asks me to click a link
  Is this overdue notice by text real?
  robocall says my electricity will be shut off
  未払いがあるため政府の電気料金支援が停止されます、カード情報を更新してくださいというSMSが来ました。リンク押していいやつ？
  未納SMS 本物？
  送電停止の予告メールが来た
  Q. 料金未払いを知らせるショートメッセージは御社からのものですか
  引き落としやのに払てへんてメール来たで
  今夜ガスを止めるという自動音声があったとのこと
  毎月きちんと払っているはずなのに、最終通告というメールが来て心臓が止まりそうです。リンクから払えと書いてあります
  みばらいの めーるが きた
  PayPayで至急払えという電気代の督促
  滞納で法的措置をとるというSMS
  未払いがあるので補助を取り消すとメッセージが
  契約していない電力会社から未納の通知メール
  24時間以内に支払わないと供給停止だそうです
  カード決済に失敗したので再入力をというメール
  残高不足で電気が止まります、と知らない番号から
  少額の未払い1,980円を払えというリンク
  Text says pay now or lose power tonight
  I got a final notice by email but I'm on direct debit
  unpaid gas bill SMS with a link, fake?
  未払いで今夜電気を止めるとSMSが来ました。引き落としのはずなのに。
  供給停止の予告メールが届いたとのことです。
  払わな止めるて電話あったんやけど、ほんまか？
  母にガス代未納、電子マネーで払えと連絡が。本物？
  この寒さで、あと2時間で停電と自動音声が来て怖い
  先月分は払いました。なのに未納3,980円のリンクが届きました。
  最終通告という件名で送電停止のメールが。払うべき？
  補助の差額が未払いなので止めると言われました。
  旅行中に料金未納、PayPayで至急とメッセージがありました。
  未払いのSMSが来た
  電気を止めるというメール
  供給停止の通知は本物？
  未納の自動音声電話
  身に覚えのない督促メール
  ガス停止予告のショートメール
  滞納だと支払いリンクが届いた
  I got a text saying my power will be cut.
  An email claims I have an unpaid bill and must pay today. Scam?
  口座にはお金入ってるはずやのに、今夜ガス止めますって片言の電話があって怖くて
  ガス代が未納だからギフトカードで払えという連絡が来た
  最終警告、今日中に支払わないと送電停止、とメールにあります
  滞納分を電子マネーで払うよう電話で言われました
  払ってるのに未払いの督促SMSが届いてリンクが付いてる
  料金未納につき法的措置というメッセージ、本物ですか
  すぐPayPayで送金せんとガス止めるて来たんやけど
  A text says my power will be cut unless I pay by gift card
  電気料金未納の最終警告、コンビニでプリカを買えと
  本日中に払わないと供給停止というSMS
  ちゃんと引き落とされてるはずやのに、未納やから止めるってメールが来てびっくりして
  大阪ガスを名乗る料金未払いのメール
  二時間後に電気を止めますって自動音声がかかってきた
