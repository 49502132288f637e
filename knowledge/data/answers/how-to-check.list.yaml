format: 1
question:
  ja: これまでの値引き額を調べるには
  en: How can I look up my past discounts?
say:
  ja: ご希望の期間と各月のご使用量を教えていただければ、月ごとの値引き額を計算します。一覧を書面でお出しできるかは、担当に確認します。
  en: Tell me the months and their usage, and I will work out the discount for each. I will ask whether we can give you a list in writing.
memo:
  ja: 契約ごとの履歴は、このボットからは見られません。
  en: The bot cannot see an account's history.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  値引き履歴の閲覧
  過去に値引きされた金額をさかのぼって閲覧できますか
  酷暑乗り切りの割引が入っていたか後から見るには
  Look up my past discounts
  先月の値引き額を見るには
  複数拠点の値引き実績を一覧で照会する方法
  令和7年夏の値引き実績はマイページに残っていますか
  支援の累計額を確認できるページはありますか
  解約済み契約の明細で当時の値引きを閲覧する方法
  去年の冬も引かれてたのかな。今からでも見れます？
  支払い済みの分に補助が付いてたかどうかって、どこかに残ってます？
  Can I download a record of the relief applied to our account?
  先月いくら引かれたのか知りたい
  過去の値引き額を調べたい
  過去の月の支援額もWebで確認できますか
  自分の家が先月いくら値引きされたのか見たいです
  過去の値引き額 ウェブで見る方法
  夏の分が引かれていたか、あとから確認する手段はあるかとのこと
  EVの充電アプリと電力会社のアプリ、両方入れてます。電力会社のほうで、今までに国から値引きされた額を見ることはできますか？
  去年の分の明細を全部捨ててしまいました。今になって、あの頃ちゃんと補助が入っていたのか気になっています。過去にさかのぼって自分で確認することはできますか。
  うちの実績額を照会したい
  値引き履歴 月別
  これまで毎月いくら引かれたか一覧がほしい
  去年からの補助額を月ごとに知りたい
  今までなんぼ引いてもろたか、月別に出してくれへん
  過去1年分の値引き額を並べてほしいとのこと
  家計簿の整理をしてまして、前の冬と夏にうちが引いてもらった額を月ごとに書いておきたいんです
  かこのねびきいちらん
  支援額の推移を表にしてもらえますか
  Q. 過去の値引き実績を確認する方法はありますか
  以前の請求の割引額をさかのぼって調べたい
  決算用に各月の補助額のリストが要ります
  うちの値引きの記録は残っていますか
  何か月分かまとめて値引き額を調べられますか
  Can I get a month-by-month list of my discounts?
  history of subsidy amounts on my account
  I'd like to know what came off each of my past bills
  月別の補助額の一覧がほしい
  これまでの割引履歴は見られる？
  去年の各月の支援額を知るには
  値引きの明細を月ごとに出して
  以前の補助額をさかのぼって確認する方法
  一年分の値引きリスト
  過去分の支援額を表にできますか
  検針票は毎回捨てていました。これまで各月にいくら引かれていたか、調べる方法はありますか。
  自治会の会計をしています。総会用に、集会所の値引き額を月別に並べたいです。
  過去の値引き額を一覧でほしいとのことです。どう案内すれば？
  今までの値引き、月ごとに出してもらえへん？
  頼めば過去の補助額を月別に教えてくれると聞きました。できますか。
  家計簿に補助の欄を作ったものの、前の月の分が埋められなくて。
  かこの割引いちらん
  本社から2025年以降の支援額を月次で報告しろと言われました。どう調べればいいでしょう。
  How can I look up my past discounts?
  I share costs with a flatmate who's leaving. Can I get a month-by-month list of our subsidy amounts?
