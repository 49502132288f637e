format: 1
question:
  ja: インボイスや仕入税額控除での扱いは
  en: How is it treated for invoices and input tax?
say:
  ja: 検針票が適格請求書にあたるとは限らないため、発行の方法は請求の担当に確認します。値引きは税込みですが、インボイスや仕入税額控除での扱いは公式の案内を確認できておらず、税理士にご確認ください。
  en: A meter slip is not always a qualified invoice, so I will ask billing how one is issued. The discount includes tax, but we have found no official guidance on invoices or input tax credit, so please ask a tax accountant.
traits: [quotes-usage]
replaces:
  - tax.slip-as-invoice
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: 中部電力ミライズ
    title: インボイス制度の案内
    url: https://miraiz.chuden.co.jp/home/procedures/invoice/
phrasings: |
  インボイス 値引き 記載
  仕入税額控除
  適格請求書における補助額の消費税区分について
  返還インボイスの交付は必要でしょうか
  qualified invoice treatment
  Does it affect our input tax credit?
  インボイス対応は
  当社発行の適格請求書における10％対象額と値引きの関係
  値引き額は仕入れに係る対価の返還等に該当しますか
  簡易課税・免税事業者の場合の補助相当額の処理
  インボイス上 値引き分の消費税の扱い
  仕入税額控除は値引き前と値引き後、どちらの金額で計算するのでしょう
  インボイス 支援値引きの記載 仕入税額控除への影響
  経理担当だった母が亡くなり、店の帳簿を私がつけています。支援で値引きされたガス代の消費税は、値引き前と後のどちらで仕入税額控除しますか？
  うちは登録番号を取った小さい美容室です。国の値引きがある月、仕入れの控除に使うのは引いた後の金額で合ってますか
  もしもし、経理の者ですが、口座振替の仕訳をしてまして、ガスの値引きの消費税は値引き前と後どちらの額で処理すればいいですか
  カード明細だけで記帳してたら税理士に怒られました。支援の値引きはインボイス上どう扱うの？あの単価は税込み？
  インボイスの処理で、ガス代の国の値引きぶんは不課税？仕入税額控除はどの額でやればええの
  インボイス 補助 扱い
  仕入税額控除 値引き後でいい？
  Q. 適格請求書に支援による値引きはどのように記載されますか
  インボイスに国の値引き、別に書いてもらわなあかんのちゃう
  控除できる消費税額への影響を知りたいとのこと
  経理で消費税の申告準備をしています。補助の入った月の電気代は、課税仕入れをどの金額で取ればよいのでしょうか
  いんぼいすの あつかい
  適格返還請求書は発行されますか
  値引き額がインボイスに区分表示されていないが問題ないか
  補助分は課税仕入れから除くの
  税率ごとの合計額に支援は含まれる？
  仮払消費税は値引き前後どちらで計上
  インボイスの記載要件と国の値引きの関係
  原則課税ですが補助で控除額は減りますか
  値引きの行がない請求書でも仕入控除できる？
  How does the discount appear on a qualified invoice?
  Which amount do we use for input tax credit?
  Does the subsidy need a separate line under the invoice system?
  検針票 インボイスになる？
  検針票は適格請求書ですか
  インボイスはどこでもらえる
  Q. 検針票を適格請求書として保存してよいですか
  ポストに入ってるあの紙、インボイスの代わりになるんか
  適格請求書を発行してほしいとのこと
  税理士さんにガス代のインボイスを出してと言われました。手元には毎月の使用量のお知らせしかないんですが、これでいいんでしょうか
  けんしんひょうは いんぼいす？
  検針票に登録番号が載っていない
  インボイスをダウンロードしたい
  ご使用量のお知らせで仕入税額控除できますか
  払込票の控えは適格請求書になりますか
  会員サイトからインボイスを出せる？
  紙のインボイスを郵送してもらえますか
  電気代の適格請求書の入手方法
  領収証とインボイスは別に必要？
  Web明細を印刷すればインボイスとして通りますか
  口座振替だと適格請求書はどうなるの
  検針のレシートみたいな紙は要件を満たしてる？
  インボイス対応の請求書がほしい
  Tから始まる番号の入った書類はどれですか
  経理から検針票ではだめと言われた。正式なインボイスは
  検針票だけ保存しておけば足りますか、インボイス制度で
  ガス料金のインボイスの再発行
  店の電気のインボイスばもらいたか
  アプリの明細は適格請求書に該当するか
  どの書類がインボイスにあたるのかとのお尋ね
  インボイスが届かないのですが検針票がそれですか
  適格簡易請求書として使える？検針票
  毎月のお知らせはがきはインボイス扱いですか
  事業用なのでインボイスの出し方を教えてください
  Does the meter slip count as a qualified invoice?
  Where do I get a proper tax invoice for my gas?
  My accountant wants an invoice with your registration number
  Can I use the usage notice as my invoice?
  download qualified invoice
