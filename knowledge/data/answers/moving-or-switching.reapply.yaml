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
  転居後 再申請 要否
  引っ越したら補助の住所変更がいる？
  乗り換え後に申し込み直すの
  Q. 転居先で支援の手続きを改めて行う必要はありますか
  越した先でまた値引き頼まなあかんの
  切り替え先に補助の届けを出すのかとのこと
  引っ越しの手続きリストを作っています。転出届や郵便のほかに、国の電気の補助も何か届けが要りますか
  ひっこしたら また しんせい？
  新しい会社に補助を受けていたと伝える必要ある？
  開栓のときに値引きも申し込むんですか
  支援の引き継ぎ手続きはありますか
  前の会社から補助の証明をもらって次に出すの？
  転入先の市役所で補助の登録をしますか
  新居の契約で国の割引にチェックを入れる必要は
  スイッチング時 補助の再登録
  電力会社を替えたばかりですが、値引きの書類を出し忘れていないか心配
  県をまたぐ引っ越しだと申請し直しですか
  家移りしたら届けばせんといかんと？
  事務所移転に伴う支援の変更届は必要か
  ガス会社を変更しました。国への連絡は要りますか
  新規契約と一緒に補助の申込も必要かと聞かれました
  引越しのたびに手続きするんでしょうか
  Must I apply again at my new address?
  Any subsidy paperwork when I change supplier?
  Do I need to tell the government I've moved?
  re-register after switching?
