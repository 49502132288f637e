format: 1
question:
  ja: 月の途中で切り替えた月はどうなりますか
  en: What happens in the month of the change?
say:
  ja: 前後の会社が、それぞれの請求分を値引きする見込みです。ただ、月の途中で変わる場合の共通の決まりは確認できておりませんので、両方の会社にご確認ください。
  en: Each supplier should discount the usage that it bills. We have found no general rule for a change in mid-month, though, so please check with both.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/business
phrasings: |
  切替月の補助
  切替前後のどちらの会社から値引きされるのでしょうか
  引越した月は値引きなしって本当？
  切り替え月は二重に割引されるらしいけど
  Old or new company, who gives the discount?
  引っ越し月の値引き
  切り替え中の値引き
  転居の前後で小売事業者が異なる場合、値引きは通算されますか
  供給者変更日をまたぐ使用分に対する本事業の取り扱い
  乗り変えた月の値引きはどっちの会社がするの
  If I change providers mid-month, do I lose the discount?
  電気を当社に切り替えた月の補助は前の会社とどちらが引くのかとのこと
  切り替え月に新旧両社から二重に補助されることはあるのかとのこと
  スイッチング月の支援 新旧どっち持ち
  オフィス移転の月 支援は旧住所と新住所どちらに
  他社からの切替直後 補助が付かない期間ある？
  「電力会社を替える日が検針日とずれたら、その月の補助は？」
  不動産会社から。入居者が月中で入れ替わるとき、値引きは前の人と次の人それぞれに付く？
  which company gives the discount in the changeover month
  冷蔵庫を買いに行った店でガス会社の切り替えを勧められ、サインしてしまいました。切り替えた月の補助は前の会社と新しい会社のどちらから引かれますか。
  電気とガスをセットにしようと思って申込書を書いたところです。よそへ移った最初の月は値引きがつかないと母が言うんですが
  A社を10日でやめて11日からB社です。同じ月に両方から引かれたら二重取りで後から返せと言われませんか
  ひっこしが8月末なんですが、前のとこと次のとこ、どっちの会社が国のぶんを引いてくれるの
  ガソリン割引につられて電力会社を乗り換えたところです。切り替えた月の政府の支援は、前の会社と新しい会社どっちが引くの
  先月ガスを電気の会社のほうにまとめたんやけど、切り替えた月の補助は前の会社と今の会社、どっちが引いてくれるん？間で抜け落ちたりせえへん？
  切替当月 どちらが値引き
  月の半ばで会社が変わる月の補助
  Q. 検針期間の途中で契約先を変更した場合、その月の支援はどうなりますか
  十五日で替わるんやけど、その月は前と後どっちが引くん
  請求が二社に分かれる月の値引きについてとのこと
  今月は前の会社と新しい会社の両方から請求が来るそうです。国の分はそれぞれから引かれるのか、片方だけなのか
  きりかえた つきは どうなる
  月中に引っ越した月の補助の扱い
  変わり目の月だけ抜け落ちませんか
  切替日の前後で値引きはどう分けるの
  How is the discount handled in the month I switch?
  Two suppliers in one month, who applies it?
