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
