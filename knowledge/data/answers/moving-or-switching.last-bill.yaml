format: 1
question:
  ja: 解約後の最後の請求も対象ですか
  en: Is my final bill discounted?
say:
  ja: |
    最後のご請求も、対象の月の分として扱われれば、ご使用量に応じて値引きされる見込みです。
    {changeover}
  en: |
    A final bill should be discounted by usage too, if it counts as a covered month's bill.
    {changeover}
memo:
  ja: 解約した月の扱いに、全国共通の規定は見つかっていません。何月分になるかは、請求の担当に確認してください。
  en: No general rule was found for a contract's last month. Ask the billing team which month it counts as.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/business
phrasings: |
  実家に戻るので電気を止めます。残りの値引きは消えますか
  途中解約の場合
  退去月の割引
  最終請求にも付く？
  かいやくしたつきのわりびき
  検針日前に契約を廃止した場合、補助は適用されますか
  閉栓時の精算料金に支援は反映されますか
  解約のタイミングで変わる支援の受け取り
  月の半ばで部屋を引き払うと割引がなくなりそうで気がかり
  海外赴任で解約するけど最後の分の補助が気になります
  途中でやめだら補助どうなるんだべ
  客：1/20転出 最終分の値引き有無
  廃止精算 激変緩和 対象か
  店を月半ばで閉めて契約終了、補助はその日まで？
  Is my final bill discounted when I cancel?
  Leaving Japan in February, does my last bill get the aid?
  解約したら補助は？
  退去 補助 いつまで
  当社との契約を2026年2月中に解約された場合の支援の適用
  3月の転勤族は要注意　退去日と電気・ガス補助の関係
  結婚して来週から彼の家に住むんだけど、今の部屋の最後の請求にも補助のる？
  解約の電話しちゃったあとで補助のこと思い出した、最後の月はパー？
  親が施設に入るので実家の契約を月の途中で切ります。そこまでの分は支援ありますよね
  cancel mid-month discount
  Treatment of the discount when a contract terminates before the reading day
  Lease ends on the 10th, are those last ten days subsidised?
  2月に解約したら最後の分も値引きされる？
  転勤で2月20日に今の部屋を退去します。最後の半端な日数の分にも国の補助はつくのでしょうか？
  月中解約 最終請求 支援適用されるか
  月半ば解約 最終請求にも値引き入るか
  月半ばで閉栓する場合、そこまでの分に補助は入るのかとのこと
  退去時の精算にも国の割引が反映されるのか知りたいそうです
  実家に戻るのでアパートを引き払う、最終月の補助はどうなるかとのこと
  年末で廃業して契約を止める、最後の請求に支援は乗るかとのこと
  老人ホームへ移るため自宅を解約する月も補助されるかとご家族からのお尋ねです
  帰国に伴い供給を止めるが最終の料金は値引き後かと聞かれました
  検針日の前に転出すると支援がもらえないのではと気にされています
  閉栓月 支援の扱い
  最終請求 値引き 入るか
  年度末の退去、精算分に国の割引つく？
  「月の途中で出ていくんやけど、その分も支援してくれるんやろな」
  お怒りの入電。「解約する客には最後の月の支援は付けないのか」
  「家を売ることになって。引き渡しまでの最後の料金も値引きされます？」
  単身赴任が終わって赴任先を解約。ラストの請求にも補助は入る？
  卒業で部屋を引き払う学生さん。閉栓までの使用にも国の支援は効く？
  解約後に届く請求書って、もう契約者じゃないけど値引きされてる？
  引っ越し当日までに使った電気にも補助はかかる？
  "I'm leaving Japan next month, will my closing bill still have the support?"
  同棲解消で今月末に部屋を出ます。洗濯機は彼に置いていきます。解約したあとに来る最後の請求にも補助ってつきますか
  結婚して彼のマンションに入るので、私の部屋は20日で引き払います。最後の請求にも値引きはつくのかな
  来月帰国するのでアパートを出ます。出た後に届く最後のガス代も、補助が入った額になりますか
  We hand back the keys on the 14th and leave Japan. Will the closing bill still have the relief on it?
  水道の手続きは終わったんやけどな、月の途中で転居したら前の家の最後のガス代にも値引きは入るんかいな
  卒業して3月で下宿を引き払い、実家に戻ります。解約したあとに最後の請求が来ると思うんですが、もうお客じゃなくなってても、その分に国の値引きは入りますか？
  退去したあとに来る最後の請求にも補助つくのかな
  最終精算 補助 入る？
  12月28日に閉栓します。最後の請求は値引きされますか
  Q. 解約時の最終料金にも支援は適用されますか
  出ていく時の精算、国の分引いてくれるんやろな
  3月末退去の方、最終分は対象かとのこと
  一月の十五日で部屋を引き払います。立ち会いの日に精算するそうですが、その金額にも補助は入っていますか
  さいごの せいきゅうも ねびき？
  廃止月の料金は支援対象？
  電気を止める日までの分に値引きはつく？
  家を解体するので契約を終えます。ラストの請求の補助は
  I close the account on February 3. Is that bill subsidised?
  Does the move-out settlement include the discount?
