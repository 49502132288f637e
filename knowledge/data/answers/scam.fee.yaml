format: 1
question:
  ja: 補助の手数料を払うよう言われました
  en: I was asked to pay a fee for the discount
say:
  ja: 詐欺のおそれがありますので、お支払いにならないでください。この値引きに、手数料や代行の費用は一切かかりません。
  en: It may be a scam, so please do not pay. This discount never has a fee or a charge for handling it.
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  手数料を要求された
  値引きの代行費用を請求されましたが支払うべきですか
  電子マネーを買えば補助が出ると言われた
  A caller wants a fee to process my discount
  They told me to buy gift cards to unlock the support
  これ詐欺？補助金の手数料を先に払えって
  国の支援を受けるには手数料3千円が必要と言われたけど、なんか怪しい
  灯油の配達かと思って戸を開けだら、補助の代行するから手数料3千円よこせって男が立ってだ。あれ、だましだべが？
  水道局の方から来た言う男が、光熱費の補助の手続き代行するけん3千円くれて言うとよ。怪しかよね
  おかんが補助の手数料や言われて三千円払いそうになってんけど、そんなんあるん？
  手数料 請求された 補助
  登録料が要ると言われた
  代行費5千円って本当？
  Q. 値引きを受けるために事務手数料を求められました。必要ですか
  先に金払たら補助が倍になる言われたんやけど
  保証金を払えば支援が受けられると言われたとのこと
  電話で、国の値引きの手続きを代わりにしてあげるから一万円と言われました。払ったほうがいいんでしょうか
  補助を受けるのにお金はかかりますか
  てすうりょう はらえと いわれた
  コンビニでプリペイドカードを買えば値引きが始まると言われた
  申請サポート料を請求するハガキが来ました
  成功報酬で補助を取ってあげるという業者
  振込手数料だけ先に送れと言われています
  入会金を払うと国の割引がつくそうですが
  支援金の解除費用が必要だと連絡がありました
  コンサル料を払えば会社の電気代補助が通ると営業された
  母が手続き代を用意しようとしています。止めるべき？
  値引きの利用料って取られるものですか
  印紙代として二千円と言われたが変ですよね
  前金ば払えて言われたとばってん
  有料で補助の登録をするサイトがあるけど払うべき
  年会費が必要な制度なのかと聞かれました
  They want 3,000 yen to activate my discount
  Is there a processing charge for the subsidy?
  An agent offers to claim it for a commission
  told to pay a deposit first to get the support
  補助を受けるには手数料3千円と言われました。払うものですか。
  代行費用を請求されたとのことです。
  先に登録料払え言われたんやけど、ほんま？
  父が支援の申請代行に1万円払おうとしています。必要？
  値引きに事務費がかかると電話で言われて迷っている
  店に、補助を取ってあげるから成功報酬をと連絡がありました。
  保証金を入れれば1月から安くなると。後で返すそうです。
  年内に手続き料を振り込まないと割引が消えると言われました。
  寒くて電気代が不安な所に、有料で補助を通すという話が。
  手数料を求められた
  補助に費用はかかる？
  登録料が必要と言われた
  申請代行は有料？
  値引きの事務手数料
  前金を払えとのこと
  支援を受けるのにお金が要るの
  I was asked to pay a fee.
  An agent wants 5,000 yen to process my subsidy. Should I pay?
  親切そうな人が、三千円で国のあれの手続きを代わりにやってあげると言うの。払ったほうがいい？
  安うするのに先に登録料が要るて電話で言われたんや。コンビニでカード買うて来い言うんやけど。
  コンサルが成功報酬で電気代補助を取ってあげると言ってきた
  Someone wants a processing fee to release my subsidy
  五千円先に納めたら三万円の補助が下りるって、そんなもんなんですか
  値引きに手数料はかかりますか
  申請代行料を請求された
  三千円払えば補助の手続きしてあげるという業者がいるんですが、頼んだほうがいい？
  補助を受けるのに登録料がかかるの？と電話で言われた
  先に保証金を入れたら倍になって戻るって言うんですけど
  最初に一万円振り込んだら補助が満額もらえると言われたんやけど
  支援を受けるには事務手続きのお金が要るって電話の人が言うんです、払うもんですか
  年会費を納めた人だけ国の値引きが続くと案内されました
  印紙代だけ先にくださいと言われてて、補助金ってそういうもの？
  二千円で代わりに申し込んどいたるいう人がおるんやけど、安いし頼もかな
  補助の枠を押さえるのに預り金がいると言われて迷ってます
  国や事業者を名乗る者から手数料を請求されました。どのように対応すればよいですか。
  Customer got a text saying he must pay a small handling fee to unlock his energy subsidy, and he's about to enter his card number. What do I tell him?
