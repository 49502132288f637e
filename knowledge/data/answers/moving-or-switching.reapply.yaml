format: 1
question:
  ja: 転居や切り替えのあと再申請は要りますか
  en: Must I reapply after moving or switching?
say:
  ja: いいえ。お引っ越しや切り替えのあとも、値引きのお手続きは必要ありません。制度に参加している会社であれば、自動で値引きされます。
  en: No. There is nothing to apply for after a move or a switch. A supplier that takes part gives the discount automatically.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  契約先の変更に伴い支援の再手続きは必要ですか
  Do I have to re-register for it after moving house?
  転居後 補助 再申請
  ひっこしさきでまたほじょのてつづきいるの
  転居したら補助の申請をし直すの？
  転勤先のガス会社で改めて値引きの申し込みが必要ですか
  他社から戻したんですが値引きの手続きは改めて必要ですか
  年金だけでは家賃がきついので市営住宅へ移ることになりました。転居したら国の支援はまた一から手続きし直しですか。
  前の会社が電気の商売をやめるというので東電に戻ることになりました。戻った先で補助を受け直すことになるんでしょうか
  水回りのリフォームで2ヶ月だけ仮住まいに移り、また元の家に戻ります。止めたり開けたりを繰り返すことになりますが、そのたびに支援の引き継ぎのようなものがあるのでしょうか。
