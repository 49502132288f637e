format: 1
question:
  ja: 終わるときに手続きは必要ですか
  en: Must I do anything when it ends?
say:
  ja: いいえ。期間が過ぎると値引きは自動で終わりますので、お手続きやご連絡は不要です。ご契約もそのまま続きます。
  en: No. The discount stops by itself when the period is over, so there is nothing to file. Your contract carries on as it is.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  支援が終わるときに手続きはいりますか
  補助が終わるとき解約の連絡はいりますか
  支援の終了にあたって何か届け出は必要？
  終わるときにこちらですることはある？
  終了時 お客様側の手続き要る？
  終わるときに何か届け出が要るのかとのご質問
  値引きが終わるときって、こっちで元の契約に戻す手続きとかいるんでしょうか
  終了時に手続きはいりますか
  値引きが終わったら何かしないといけない？
  終了 手続き 要否
  補助の解除の連絡は必要ですか
  終わるときに書類を出すの？
  3月で終わったら電話したほうがいい？
  値引き終了後に契約を戻す必要はある？
  終了届のようなものはありますか
  終わったらプラン変更が必要？
  支援終了に伴い口座の手続きは要りますか
  期間が過ぎたらマイページで何か操作する？
  やめるときも申請がいるの
  終わる時なんかせなあかんの
  補助が切れたら再契約ですか
  終了の際にサインや印鑑は必要？
  解約手続きをしないと料金がかかったりしますか、この値引き
  終わったあと報告書の提出はある？
  終了後に役所へ届け出は要る？
  終了時にやることがあるかとのお尋ね
  終わるとき連絡が必要かと聞かれました
  おわるとき てつづきいる？
  携帯の割引は自分で外さないといけなかったんです。これも終わるときに何か手続きがあるんでしょうか
  春は入院の予定で家にいないんです。値引きが終わるときに私がしなきゃいけないことはありますか
  支援期間の満了にあたり、需要家側で必要な手続きはございますか
  値引き終了のハガキが来たけど返送が必要？
  終了のお知らせが届きました。何か対応は要りますか
  終わったら設定を変える必要ある？
  補助終了でメーターの立ち会いは必要ですか
  夏の補助が終わったけど何か出し忘れてない？手続きいる？
  停止の申し出はこちらからするの
  期間終了後に更新の手続きをしないといけませんか
  終わるどき何か出すんだべか
  法人ですが終了時に提出物はありますか
  終了にあたって用意する書類は
  値引きの終わりに確認の連絡を入れるべき？
  補助金が終わる際、利用者がやるべき手続きはあるのでしょうか
  Do I need to do anything when it ends?
  any paperwork at the end of the subsidy
  Must I cancel the discount myself?
  do I have to call you when it finishes
  Is there a form to fill in once it's over?
  need to switch my plan back afterwards?
  I got an end-of-support notice. Is any action required?
