format: 1
question:
  ja: インボイスや仕入税額控除での扱いは
  en: How is it treated for invoices and input tax?
say:
  ja: 値引きは税込みで、多くは料金の単価に含まれています。インボイスや仕入税額控除での扱いは、公式の案内を確認できておりませんので、税理士か請求書の発行元にご確認ください。
  en: The discount includes tax and is usually built into the unit price. We have found no official guidance on qualified invoices or input tax credit, so please ask a tax adviser or the bill's issuer.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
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
