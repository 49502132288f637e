format: 1
question:
  ja: 解約したら値引き分を返すのですか
  en: Must I pay the discount back if I cancel?
say:
  ja: いいえ。解約やお引っ越しの際に、それまでの値引き分をお返しいただくしくみはありません。値引きは、毎月のご請求ごとに完結しています。
  en: No. The programme has no step for paying the discount back when you cancel or move. Each month's discount is settled on that month's bill.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  解約したら今までの補助を返さないといけないのかとおっしゃっています
  途中解約 補助の返還ある？
  「やめるとき、引いてもろた補助返せ言わへんやろね」
  Caller asks if cancelling means paying the subsidy back
  単身赴任が終わって社宅を出ます。支援の途中で解約したら、それまで安くなった分を精算されるんでしょうか
  解約時 補助 返還
  やめたら値引き分を請求されますか
  引っ越すと補助を返すの？
  Q. 期間の途中で解約した場合、支援額の返還は必要ですか
  よそに替えたら今までの値引き返せ言われるんか
  短期で解約すると補助分を精算されるのかとのこと
  携帯みたいに、割引を受けたら何か月は続けないといけない縛りがあるんでしょうか。春に引っ越すので、返せと言われたら困ります
  かいやくしたら かえすの？
  退去のとき補助の分を上乗せされますか
  値引きを受けた直後に乗り換えたら返金を求められる？
  補助に最低利用期間はありますか
  国の割引分が違約金として取られないか心配
  帰国で解約します。受けた支援は返納ですか
  最終請求で過去の値引きを取り消されることは
  途中でやめると補助は没収？
  閉栓したら国に返さないといけないお金はある？
  転出時に値引き相当額を払う必要がありますか
  廃業で契約を切ると支援金の返還になりますか
  一か月で解約しても引かれた分はそのままでいい？
  他社に移るなら補助を返してと言われることはあるのかとのお尋ね
  やめだら補助返さねばなんねのが
  切り替えのペナルティで国の値引きを戻すんですか
  解約精算に補助の返金が含まれるか
  家を売ったら今までの支援を弁済するの
  契約を終えたあとで値引き分の請求書が来たりしませんか
  引越しで補助の払い戻し義務は生じますか
  Do I owe the discount back if I leave?
  Is there a clawback when I cancel early?
  Will you bill me for past subsidy when I move out?
  lock-in period for the government discount?
  If I switch next month, must I repay what I got?
