format: 1
question:
  ja: 節電助成金1万5千円のメールが来ました
  en: I got a mail offering a 15,000 yen grant
say:
  ja: 詐欺のおそれがありますので、リンクは開かず、何も入力しないでください。資源エネルギー庁をかたり、冬季節電促進助成金を案内する偽メールが報告されています。
  en: It may be a scam, so please do not open the link or enter anything. Fake mail in the energy agency's name, offering a winter power-saving grant, has been reported.
traits: [warns, quotes-usage]
sources:
  - publisher: mama.smt.docomo.ne.jp
    title: 助成金をかたる偽メールの記事
    url: https://mama.smt.docomo.ne.jp/merkystyle/articles/249609/2
phrasings: |
  冬季節電促進助成金
  15,000円の助成金メール
  節電促進助成金って本物？
  Q. 冬季節電促進助成金の案内メールは国からのものですか
  一万五千円くれるいうメール来たんやけど
  節電助成金の申請メールが届いたとのこと
  資源エネルギー庁から、節電に協力した世帯に15000円を支給しますとメールが来ました。うちも節電はしてたので、もしやと思って
  せつでん じょせいきん めーる
  1万5千円の節電の助成金はどこで申請するの
  冬の節電助成金というのは実在しますか
  エネ庁の名前で助成金1.5万円のお知らせ
  節電促進の助成金の受給資格がありますと来た
  15,000円の受け取り期限が迫っているというメール
  冬季節電助成金 申請方法
  節電のご褒美に一万五千円と書いてある
  母のスマホに冬季節電なんとか助成金のメールが
  助成金15000円をPayPayで受け取れるそうですが
  節電促進助成金と電気代の値引きは別にもらえる？
  件名が「冬季節電促進助成金のご案内」です
  一世帯15,000円の節電助成、本当ですか
  節電助成金の対象に選ばれましたという通知
  冬期節電促進助成金のリンク、開いていい？
  １５０００円助成 メール 真偽
  節電の助成金が未申請ですと何度もメールが来る
  国が節電で一万五千円配るってメールで知りました
  節電促進金とかいうのの案内が来たばい
  友達から節電助成金のメールが転送されてきた
  助成金15,000円のために口座登録を求められています
  冬の節電で助成金が出るというSMS
  節電達成世帯への助成金メールについて問い合わせあり
  エネルギー庁の節電助成、1万5000円はいつ入る
  Email offers a 15,000 yen winter power-saving grant
  Is the winter energy saving grant real?
  The energy agency mailed me about 15000 yen
  setsuden joseikin email, legit?
  How do I claim the ¥15,000 grant in this message?
  エネ庁から節電の助成金1万5千円というメールが。年末なので欲しいですが本物？
  冬季節電促進助成金のメールが届いたとのことです。
  節電で15000円くれるてメール来たで。
  母に節電助成金の受取案内が来ました。申し込ませていい？
  節電達成で一万五千円と通知が来たけど、心当たりがなくて不安
  今朝、冬の節電助成の期限は本日というメールがありました。
  資源エネルギー庁が15,000円の助成をメールで案内中と聞きました。本当？
  会社のアドレスに節電促進助成金の対象ですと届きました。
  ニュースの補助とは別に、節電助成1.5万円のお知らせが。開いていい？
  冬季節電促進助成金とは
  1万5千円のメールは本物？
  節電助成金のメール
  15000円の助成の案内が来た
  節電促進の助成金は実在する？
  エネ庁の節電助成メール
  せつでん助成金の通知
  I got an email about a 15,000 yen energy-saving grant.
  A message offers a winter power-saving grant from the agency. Genuine?
  Email offering a 15,000 yen winter power-saving grant, legit?
  節電に協力したから助成金が当たりましたってメール、申し込んだ覚えないんやけど
  エネ庁から一万五千円あげますいうメール来たけど、もらえるの
  節電の助成金15000円は本物？
  資源エネルギー庁という差出人で、冬季節電促進助成金15,000円の受け取り期限が迫っていますというメールが来ました。リンク先で口座を入れるようになってますが大丈夫でしょうか
  Got an email saying I can claim 15,000 yen in energy support if I enter my bank details by Friday. It has a METI logo on it. Legit or not?
  スマホに「冬季節電促進助成金15000円を受け取れます」いうメールが資源エネルギー庁の名前で来たそうで、リンク押してええかと聞かれてます。まだ押してないとのこと
  スマホに資源エネルギー庁ってところから、冬の節電助成金15,000円を受け取れますってメールが来てて、今日中にリンクから口座を入れてって書いてあるんですけど、これ本物?
