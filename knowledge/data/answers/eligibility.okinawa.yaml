format: 1
question:
  ja: 沖縄県の上乗せはどうなっていますか
  en: What became of Okinawa's own top-up?
say:
  ja: 沖縄県は、2023年6月から2024年5月の使用分まで、電気の値引きを独自に上乗せしていました。現在の上乗せは確認できておりませんので、県にご確認ください。
  en: Okinawa added its own electricity discount for use from June 2023 to May 2024. We have not been able to confirm one now, so please ask the prefecture.
more:
  ja: 県の上乗せは1kWhあたり、2023年6〜8月使用分が低圧3.0円・高圧2.3円、2023年9月〜2024年4月が1.5円・1.2円、2024年5月が0.7円・0.6円でした。
  en: A kWh, it was 3.0 yen on low voltage and 2.3 on high for use in June to August 2023, 1.5 and 1.2 from September 2023 to April 2024, and 0.7 and 0.6 in May 2024.
fuel: electricity
sources:
  - publisher: 沖縄県
    title: 電気料金支援の案内
    url: https://www.pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html
phrasings: |
  沖縄 独自 値引き
  沖縄県の追加値引きは現在も行われていますか
  沖縄は県の分も引かれるって聞いたけど
  うちなーは県の値引きもあるわけ？
  沖縄 国＋県 合算単価
  Okinawa top-up
  沖縄県の上乗せ
  How much extra does Okinawa take off?
  沖縄だけ多いって本当？
  沖縄県が独自に足していた値引きについて
  沖縄 県独自 上乗せ 現在
  沖縄県の電気の上乗せはまだ続いていますか
  那覇に住んでるけど、前は県の分も引かれてたさー。今はどうなってるの
  沖縄は本土より値引きが大きいんですか
  沖縄の追加支援はいつまででしたか
  Q. 沖縄県独自の電気料金支援について教えてください
  沖縄のお客様から県の補助はあるかとのこと
  沖縄県の上乗せ単価はいくらだった
  沖縄だけ特別な値引きがあると聞きました
  2023年の沖縄県の独自支援の内容
  おきなわの うわのせ
  沖縄に転勤になります。あちらは県からも電気代の補助が出るんでしょうか
  沖縄県の分は終わったの？
  石垣島ですが県の上乗せはつきますか
  沖縄電気料金高騰緊急対策 県の分
  沖縄は国と県で二重に引かれるんですか
  沖縄の県の補助がなくなったのはいつ
  沖縄県 高圧 上乗せ
  宮古の親戚が沖縄は余分に安いって言うんだけど、ほんとかね
  今年の冬も沖縄県は足してくれますか
  沖縄の独自値引きは復活する？
  うちなーの県の補助、今もあるわけ？
  Does Okinawa still add its own discount?
  When did Okinawa's extra subsidy end?
  Is the discount bigger in Okinawa?
  Okinawa prefecture add-on rate
  那覇に住んでいます。前は県の分も引かれていました。今も続いていますか。
  沖縄は国に加えて値引きがあると聞きました。本当ですか。
  沖縄県独自の上乗せについてお尋ねです。どう案内すれば？
  うちなーは県からも補助あったさーね。あれどうなったの？
  来月石垣島に転勤します。沖縄県の追加支援はありますか。
  沖縄の実家の明細から県の割引が消えていて気になる
  2023年に沖縄だけ値引きが大きかったのは県の加算ですか。友人と話題になって。
  浦添で店をやっています。電気代がきついです。県のプラス分はいつまででしたか。
  ニュースで見た冬の支援に、沖縄県は積み増しするのでしょうか。
  沖縄の上乗せ
  沖縄県の独自値引きは今もある？
  沖縄電力の県補助分
  沖縄だけの加算
  沖縄県の電気代支援の期間
  おきなわは追加で安くなる？
  沖縄の県負担分は終了した？
  Does Okinawa add its own discount?
  I live in Naha. Is the prefecture's extra still running?
  沖縄は県の分も足されるって本当？
  那覇の親戚は県からも引かれてたらしいけど今もある？
  沖縄の上乗せ補助、今もある？
  沖縄から転勤で来られた方で、向こうでは県の上乗せがあってもっと安かった覚えがある、今も沖縄はやってるのか、と世間話ついでに聞かれました
  沖縄 上乗せ まだある?
