format: 1
question:
  ja: 値引きの件だと言う人が家に来ました
  en: Someone came to my door about the discount
say:
  ja: この値引きに訪問での手続きはなく、詐欺のおそれがあります。家には入れず、お金を払ったり、検針票や通帳を見せたり、契約したりしないでください。すでに応じた場合は、ご契約先と警察にご相談ください。
  en: This discount needs no visit, so it may be a scam. Please do not let them in, pay, show a bill or bank book, or sign anything. If you already have, talk to your supplier and the police.
memo:
  ja: 自社の社員や点検を名乗っている場合は、訪問の予定があるかを担当に確認してください。
  en: If the visitor claims to be from us or on an inspection, check whether a visit was booked.
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  訪問員が来た 補助金
  国の値引きに必要だと検針票を見せるよう迫られて怖かった
  近所に補助金の調査員を名乗る男が回っているらしい
  補助金けるがら通帳見せろって人が来た
  不審訪問の報告 負担軽減を口実
  Someone came to my door about energy relief
  怪しい業者が来た
  当社社員をかたり値引き手続きと称して訪問する事案が発生しています
  補助金を誘い文句にした分電盤の点検商法が横行
  国の電気代支援で太陽光がタダになるって男が玄関に居座ってるんだけど、うそだよね
  作業着の二人組が補助の確認だって家さ上がろうとした
  A man in uniform wanted to photograph my bill "for the government discount"
  電気代が安くなるという人が家に来た
  電力会社の委託と言う人が玄関に来て明細を見たいと言われた
  このマンション全体で電気が安くなると営業が来ました
  ガスの点検と言って知らない人が来たけど入れていい？
  さっき来た男の人が補助の手続きを代わりにやると言っています
  インターホン越しに料金プランが変わると言われたけど本当？
  おたくの社員だという人が集金に来たけど本物？
  スーツの人が電気代が下がるからサインしてと言ってきた
  Someone came to my door asking to see my electricity bill
  A man at the door says he can lower my bill, is he from you?
  昨日、祖母の家に経済産業省の委託だと名乗る男が来て、補助の手続きに必要だからと検針票と通帳を見せるよう言われたそうです。信用していいのでしょうか。
  国の値引きに必要だから検針票見せてって人が玄関に来てる
  訪問 補助の確認 本物？
  いま玄関に国の委託という人がいます
  Q. 支援の調査と称する訪問を受けました。対応すべきですか
  ピンポン鳴って、値引きの手続きするから上げてくれ言うてるわ
  腕章をした人が補助の件で来ているとのこと
  一人暮らしなので怖いのですが、さっきから男の人が国の値引きの説明に回っていると言ってドアの前にいます
  いえに ひとが きた ほじょの けん
  メーターを見ないと補助が出ないという訪問者
  明細を見せてと言われたが、まだ見せていません
  明日また来るから印鑑を用意しておけと言われた
  There's a person outside saying he's here about the subsidy
  Should I let in someone who says they're checking the discount?
  今、玄関に補助の手続きだという人が来ています。開けていい？
  値引きの件で訪問者が来たとのことです。
  作業着の兄ちゃんが国の割引や言うて来よったで。
  一人暮らしの母の家に支援の調査員が来たそうです。本物？
  夜にインターホンで補助の確認と言われて怖い
  引っ越した翌日、値引きのため検針票を見せてと業者が来ました。
  留守中に補助金の件で伺いましたとメモが。また来るそうです。
  子どもと二人の時に、支援の点検で上がらせてと言われました。
  店にスーツの男が来て国の値引きの書類に判をと。応じるべき？
  補助の訪問が来た
  業者が家に来ました
  玄関で検針票を見せろと言われた
  値引きの件の訪問者は本物？
  支援の担当を名乗る人が来訪
  戸別訪問で補助の手続きと言われた
  家に上がりたいと言われてます
  Someone's at my door about the subsidy.
  A man came by asking to see my bill for the discount. Should I let him in?
  いま玄関に作業着の人がいて、国の安くなる件で紙を見せてほしいと言ってます。開けていいですか。
  首から札さげた若いのが来てな、まけてもらう手続きに上がらせてくれ言うんや。入れてええんか。
  留守番中の娘から、電気の支援の人が家に来たと連絡がありました。また来るそうですが本物ですか。
  A man in a suit is at my door saying he's here about the energy help. Should I let him in?
  補助金の手続きに必要だと言って、作業服の男性が自宅に来ました。そちらの方ですか
  値引きの手続きをすると言う人が訪ねてきました。そちらの社員ですか
  補助の申請を代行するという業者が自宅に来ました。そちらと関係がありますか
  A man came to my door about the subsidy paperwork. Was he from your company?
  今ドアの向こうに首から札さげた人がおって、国の値引きの登録がまだやからって言うてるんやけど
  支援を受けるために点検が必要だと言う人が来ました
  補助金用の機械を取り付けると業者が家に上がろうとしてます
  値引きの対象か調べるから分電盤を見せてと訪ねてきた
  国の委託やいう二人組が玄関におるんやけど、補助のことで
  ガスの補助の調査ですってピンポン鳴らされて、開けていいですか
  給湯器を替えないと国の値引きが止まると訪問の人に言われた
  補助を受けるにはメーターの交換が要ると業者が来ています
  検針票を見せてと玄関で言われてますが、まだ見せてません
  補助の確認だという人が通帳を出せと家に来ている
  補助金の確認で訪問者が来た
  いま玄関に作業着の人がいて、国の値引きのことで検針票を見たいと言うてます
  名札をつけた人が補助の登録に来ましたって、今うちの前に立ってるんです
  スーツの男の人が値引きの書類にハンコくださいと玄関から帰ってくれへん
  モニター越しに国の支援の未手続きのお宅を回ってますと言われました
  さっきからドアをたたいて補助金の説明をさせてくれと言う人がいて
  腕章をした人が政府の値引きの件でと門のところに来てます、出たほうがいい？
  一人暮らしの母の家に支援の係を名乗る人が上がり込もうとしてるらしいんです
  インターホンで補助金の手続きに回ってますと言われた
  There's a man at my door about the gas subsidy
  作業服の男が家に来て、補助金を受けるにはメーターの点検がいるから手数料3千円と検針票を見せてと言われたそうです。今も玄関先にいるみたいです
