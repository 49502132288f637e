format: 1
question:
  ja: 値引き額の証明書は出せますか
  en: Can I get a certificate of the discount?
say:
  ja: 値引き額の証明書についての決まりは、確認できておりません。発行できるかどうか、請求の担当に確認してご案内します。
  en: We have found no rule on a certificate of the discount. I will ask our billing team whether one can be issued.
more:
  ja: "{invite}"
  en: "{invite}"
traits: [quotes-usage]
replaces:
  - how-to-check.certificate
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  値引き証明書 発行
  補助額の証明がほしい
  支援額を書面でもらえますか
  Q. 値引き額の証明書は発行できますか
  なんぼ引いたか一筆書いてもらえんか
  役所に出すので値引きの証明が必要とのこと
  県の助成を申請するのに、国の支援をいくら受けたか分かる書類を付けろと言われました。そちらで出していただけますか
  しょうめいしょ ほしい
  年間の値引き額の証明書
  社印入りの書類で補助額を出してほしい
  監査用に支援額の証憑を発行してもらいたい
  受給証明のようなものはありますか
  値引き額の通知書を作ってください
  証明書の発行に手数料はかかる？
  本社に提出する値引き実績の書面
  補助を受けたことを証明する書類
  税理士に渡す値引き額の証明
  PDFで支援額の証明をもらえる？
  ケースワーカーに値引きの証明を求められた
  テナントに示すための補助額の証明書
  過去の回の分も証明を出せますか
  適用証明書の申し込み方法
  国から証明書は出るんですか
  会社の経費精算で補助額の証明が要ります
  正式な文書で値引き額を回答してほしいそうです
  証明ば出してもらえるとね
  英文の値引き証明は可能ですか
  支払証明書に補助の額を入れてもらえますか
  控除前の金額と値引き額を記した書類がほしい
  証明書は何日で届きますか、補助の
  大家から値引きの証明を出せと言われています
  Can you issue a certificate of the subsidy I received?
  I need an official letter stating the discount amount
  Our auditor wants written confirmation of the support
  proof-of-subsidy document available?
  My employer asks for a signed statement of the discount
  値引き証明書 発行可否
  「引いてもろた額を一筆書いてもらわれへんやろか」
  勤務先に提出したいらしい。支援額の証明は出せる？
  支援額がわかる書面をお送りできますか
  補助を受けた証明書がほしいと言われました
  経理に回すので値引き額入りの書類が必要とのことです
  支援額を証明する書類を郵送してもらえるかとのお電話です
  Can we issue a certificate showing the subsidy received?
  県の助成の申請で、国の値引き額の証明が要ります。出せますか。
  補助額の証明書がほしいとのことです。
  なんぼ引いたか一筆書いてもらえる？
  頼めば支援の証明を発行してくれると聞きました。本当？
  監査で値引きを示す正式な書面を求められて困っている
  会社に光熱費を精算します。割引の証明書類をください。
  テナントに見せるため、社印入りの値引き証明は作れますか。
  1月に税理士へ渡します。補助の適用証明はもらえる？
  母の役所の手続きで、支援額を証する紙が必要です。
  証明書は出る？
  値引き額の証明
  補助の適用証明書の発行
  支援額を証明する書類
  割引証明がほしい
  受給証明はありますか
  証明書の発行依頼
  Can I get a certificate of the discount?
  My employer wants official proof of the amount. Can you issue it?
  補助額の証明書がほしい
  県の助成の申請で、国からいくら引かれたか分かる書類を付けろと言われまして
  Can you issue a letter showing the subsidy we received?
  監査用に補助適用の証明を発行できますか
  入居者さんに見せたいので、国の値引きがいくらだったか判を押した紙をもらえませんか
  会社に出すので値引きを受けた証明を書面でください
  いくら補助を受けたか、会社の印のある書面で出してもらうことはできますか
  本社に提出せなあかんので、値引き額を証明する紙が欲しいんです
  テナントに説明するのに、国の支援額が書かれた正式な文書をいただけませんか
  役所の人に補助の額が分かる証明をもらってきてと言われまして
  口で言われても困るんで、これだけ引きましたいう証明を一筆もらえる？
  組合の監査で要るので、値引きの実績の証明書を郵送してほしい
