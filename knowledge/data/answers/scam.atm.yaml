format: 1
question:
  ja: 還付があるのでATMへと言われました
  en: I was told to go to an ATM for a refund
say:
  ja: 詐欺のおそれがありますので、ATMへは行かず、電話を切ってください。この値引きで、お金の還付やお振り込みはありません。
  en: It may be a scam, so please hang up and do not go to an ATM. This discount is never refunded or transferred.
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  ATMに行けと言われた
  還付金詐欺 電気代
  My mum was told to go to an ATM for the gas rebate
  本事業に関して国や当社がATMの操作をお願いすることはありますか
  払いすぎた電気代が戻ると言われATMへ行くよう案内された
  電気・ガス支援をかたる不審な電話に注意　ATMへ誘導する手口も
  ガス代の還付があるからATMへ行けって、ばあちゃんに電話あったんやけど
  年金機構のはがきと同じ日に、資源エネルギー庁を名乗る電話がありました。光熱費の還付があるのでATMへ行けと言います。行ったほうがよいのでしょうか。
  さっき電話で、電気代の補助金を給付金と一緒に振り込むからATMに行ってくれって言われたんですけど、これ本当ですか
  一人暮らしの祖母の家に、役所の者と名乗る人から電話があり、電気代の支援金を還付するのでATMに行くよう言われたそうです。祖母は明日行く気でいます。止めたほうがいいですよね？
  あの、さっきね、電気代が戻るからATMに行ってくださいって電話があったんですけど、おたくの方ですか
  ATMで還付と言われた
  還付金 ATM 電話
  今から銀行の機械に行けと言われています
  Q. 電気料金の還付をATMで受け取れるという電話は本当ですか
  コンビニの機械で補助が戻る言われて、今向かってるとこや
  携帯を持ってATMへ行くよう指示されたとのこと
  市役所の人から、ガス代の戻りがあって今日中ならスーパーのキャッシュコーナーで手続きできると。行ってきていいですか
  えーてぃーえむに いけと いわれた
  ATMに着いたら電話してと言われました
  言うとおりにボタンを押せば支援金が入るそうです
  父がキャッシュカードを持って出かけようとしています。電気の払い戻しだとか
  郵便局の機械で補助を受け取れるって本当
  窓口ではなく無人のATMでと念を押された
  還付の期限が今日までなので銀行へ急げと
  ネットバンキングを操作すれば値引き分を返すと電話で言われた
  ATMで受付番号を入力しろという案内
  補助の受け取りにATM操作は必要ですか
  残高照会をすれば還付されると言われたけど
  農協の機械さ行げば電気代戻るって電話きた
  現金自動預払機で支援金の手続きができると聞かされたそうです
  ATMの前にいます。相手が補助の返金だと言って電話を切らせてくれません
  A caller says go to the ATM for my subsidy refund
  They want me at a cash machine to receive the rebate
  Grandpa is heading to the bank machine for an electricity refund
  atm refund call, real?
  電気代の還付があるからATMへ行けと電話が。今日中だそうです。
  ATMで補助を受け取れと言われたとのことです。
  金戻るさかい機械のとこ行け言われたんやけど。
  母が携帯を持って銀行へ行こうとしています。ガスの還付金だと。
  市役所の人にコンビニのATMで手続きと言われたけど不安
  支援金2万円が未受領なのでATMに着いたら電話をと。本当？
  年内が期限だからキャッシュコーナーへと急かされています。
  補助はATMの操作で戻ると電話で聞きました。合ってますか。
  寒いのに、払い戻しのため無人の機械まで来てと言われました。
  還付金の電話、ATMで
  ATMで補助を受け取れる？
  エーティーエムで手続きと案内された
  払い戻しでATM操作を指示された
  電気代の還付金があると電話が来た
  銀行の機械へ誘導されています
  I was told to go to an ATM for a refund.
  A caller says my rebate is waiting at the cash machine. Real?
  市役所の人から、光熱費の戻りがあるから携帯を持って銀行の機械へ行けと言われたの。行けばいい？
  今日中にコンビニのATMで操作したら国の金が入るて電話があったんや。今から出るとこやけど合うてる？
  母が電気代の還付だと言ってキャッシュカードを持って出かけようとしてます。止めたほうがいいですか。
  今日中やないと戻らんお金があるから駅前の機械まで来てくださいって、ガスの補助の係いう人が
  父が補助金の払い戻しやいうて通帳持って出かけようとしてるんです、止めたほうがいいですか
  携帯で話しながら銀行の機械を操作したら補助が入ると言われて今向かってます
  還付金があるからATMに行けと電話
  今コンビニの機械の前におるんですけど、ガスの補助が戻るからボタン押せって言われてて
  市役所の人がガス代の払い戻しがあるからキャッシュカード持って銀行へと
  They told me to go to a cash machine for my refund
