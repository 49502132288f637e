format: 1
question:
  ja: 国の窓口は年末年始も開いていますか
  en: Is the help line open over New Year?
say:
  ja: 国の窓口は平日の9時から17時までですが、年末年始やお盆の受付は確認できておりません。特設サイトか、0120-013-305 でご確認ください。
  en: The government's line is open on weekdays from 9 to 5, but we do not know its New Year or Obon hours. Please check its website or try 0120-013-305.
more:
  ja: "{contact}"
  en: "{contact}"
traits: [quotes-usage]
sources:
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  年末年始も事務局は電話を受け付けていますか
  お盆・大型連休中のコールセンター休止のお知らせ
  Is the enquiry desk shut over New Year?
  国の窓口 年末年始
  事務局は正月休み？
  大晦日も国に電話できますか
  Q. 国の相談窓口の年末年始の休業期間を教えてください
  国の電話は正月もやっとるんか
  年内は何日まで国の窓口が開いているかとのこと
  帰省したときに母と一緒に国へ電話しようと思っています。三十日や三が日でもつながりますか
  ねんまつ くにのまどぐち あいてる？
  年明けは何日から事務局につながる
  12月29日は国のコールセンター営業？
  1月2日に補助の窓口へかけられますか
  仕事納めのあとも国のダイヤルは通じる？
  お盆は国の窓口休みですか
  元日の受付はありますか、支援の事務局
  エネ庁の窓口 冬休み
  御用納め以降の問い合わせは国で受けてもらえる？
  政府の相談ダイヤルの年内最終日
  正月三が日 国の問い合わせ 可否
  0120-013-305は年末もやってますか
  暮れのうちに国へ聞いておきたいけど、いつまで開いてるの
  年始の受付開始日を知りたいそうです、国の窓口の
  ゴールデンウィークの間も事務局は開いていますか
  年の瀬でも国の電話はつながるべか
  補助の事務局に年末休業はある？
  28日の月曜は国の窓口まだやってる？
  1月4日には国の窓口は再開していますか
  年越しの時期の国側の受付体制
  お正月休み中に補助のことを国に聞けますか
  Is the government helpline open on December 31?
  When does the subsidy hotline reopen in January?
  New Year closure dates for the ministry's line?
  Can I reach the government's desk during the year-end holidays?
  helpline open during Obon?
