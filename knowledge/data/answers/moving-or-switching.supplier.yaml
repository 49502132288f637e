format: 1
question:
  ja: 会社を切り替えても値引きは続きますか
  en: Does it go on if I switch supplier?
say:
  ja: |
    はい。切り替え先が制度に参加していれば、同じ単価で、お手続きなしで値引きされます。
    {taking-part}
  en: |
    Yes. If the new supplier takes part, you get the same rate with no application.
    {taking-part}
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  乗り換えても続く？
  スイッチング時の扱い
  のりかえたらほじょはどうなるの
  小売事業者を変更した際の支援の取り扱いについて
  ガス会社を切り替えたばかりで値引きが続くのか不安
  契約先が撤退して別会社に移されたが補助はどうなるのか
  他社へSW予定 支援継続可否
  電力会社を変えたら？
  乗り換え 補助金 どうなる
  ガス会社変更 補助
  最終保障供給へ移行した場合も支援は継続しますか
  2026年冬、乗り換えても7,300円の支援は受け取れるか
  契約先の倒産で他社へ移行　国の値引きの行方
  でんきのかいしゃかえてもわりびきつづく？
  if I switch, do I keep it?
  My supplier went bust and I was transferred, what about the relief?
  別の会社に変えると支援は引き継がれますか
  関電から他社に変える予定です。支援に影響は？
  期間中に切り替えたら
  電力会社を乗り換えたら補助金はどうなる？切り替え時の注意点
  新電力から元の電力会社に戻すと支援はどうなるのかとのお問い合わせ
  契約先が撤退して別会社へ移ることになった、値引きは続くのかとのこと
  他社へ離脱する客 値引きはどうなる
  他社で切替手続き中の方。完了までの間と完了後、値引きはそれぞれどうなる？
  高圧の法人、一月から小売先を変更。補助は新しい会社で継続？
  切替をキャンセルして元の会社に戻った場合、支援は切れ目なく続く？
  switching supplier mid-subsidy
  他社切替後 補助 継続？
  新電力に替えても値引きされますか
  Q. 電力会社を変更した後も支援は受けられますか
  ガス屋替えても同じように引いてくれるんやろ
  乗り換え先でも続くかとのこと
  ポイントがつくというので携帯会社の電気にしようかと思っています。国の値引きはそちらでも続きますよね
  かいしゃを かえても つづく？
  契約先を変更しても引き続き対象ですか
  楽天でんきに乗り換えても補助は受けられる？
  大手に戻っても支援はそのまま？
  Do I keep the discount with a new retailer?
  Thinking of changing gas company. Will it carry on?
