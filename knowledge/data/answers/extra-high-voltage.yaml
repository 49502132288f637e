format: 1
question:
  ja: 特別高圧も対象ですか
  en: Is extra-high voltage covered?
say:
  ja: いいえ。特別高圧の電気は、国の値引きの対象外です。都道府県が独自に支援している場合がありますので、そちらにご確認ください。
  en: No. Extra-high voltage is not covered by the national discount. Your prefecture may have its own help, so please ask there.
excludes: extra-high-voltage
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  特別高圧は？
  特高 対象
  特高 補助金
  2万ボルト以上の受電
  とくべつこうあつ
  とっこうは値引きあるの
  特別高圧 単価
  66kV受電の工場は対象か
  特別高圧契約は国の支援に含まれますか
  契約電力2000kW以上の特高需要家の取り扱い
  特別高圧は支援の枠外　大工場に重い負担
  うちのデータセンターは特別高圧なので諦めるしかないのかと
  特別高圧も今度から入るって本当ですか
  特別高圧やと何も出えへんの？
  法人客 特高 激変緩和 適用可否
  特高需要家より支援有無の照会
  22kV受電 負担軽減の対象？
  超高圧で受けている製鉄所は補助される？
  酷暑支援のとき特高はどうだった
  extra-high voltage
  Is EHV supply covered?
  tokubetsu koatsu subsidy
  Our plant takes power at 66 kV, any relief?
  Ultra-high-voltage users miss out on support
  特別高圧も対象ですか
  特高の支援 いくら
  本事業において特別高圧のお客さまは値引きの対象となりません
  当社は154kVで受電していますが負担軽減の適用はありますか
  7,000ボルトを超える供給電圧の契約は支援されますか
  鉄道・百貨店に届かぬ補助　特別高圧の電気代ずしり
  増設で高圧から特別高圧に上がったら補助が消えるんかいな
  とくべつ高圧の工場にはなんも出んとですか
  特別高厚の契約なんですが支援ありますか
  自前の変電所で鉄塔から直に受けてる工場だけど、蚊帳の外だよね
  extra high voltage eligible?
  We're a hospital on a 22 kV supply, does the discount apply?
  Large factories on special high-voltage contracts excluded from 2026 relief
  Is there a rate for tokko customers?
  2万ボルトで受けている工場は対象？
  7万7千ボルト受電ですが補助はありますか
  特別高圧の単価は
  特高 補助 有無
  特別高圧は支援の対象になりますか。
  高圧は出るのに特高はあかんのかいな
  特高は対象外？
  前任者が急に亡くなり、工場の電力担当を引き継ぎました。契約書には特別高圧とあります。この区分は国の値引きに入っていないのでしょうか。
  本社移転で経理から施設管理に回されました。6万ボルトで受電している事業所があるのですが、高圧と同じ支援を受けられますか。
  自動車部品の工場で設備管理をしています。受電は7万7千ボルトです。協力会社さんは国の値引きが入っていると言うのに、うちの請求には見当たらず、工場長に調べろと言われました。この規模の受電だと支援はないのでしょうか。
  特高は蚊帳の外ですか。冷凍倉庫なんで死活問題なんですが
  特高は対象外ですか
  お世話になります、工場の総務の者ですが、うち6万ボルトで受けてまして、この場合は支援はどうなりますでしょうか
  特高 国の値引き 可否
  特別高圧電力の契約も引かれますか
  構内に変電所がある大きな工場なんです。ニュースの値引きはうちにもつきますか
  特高もまけてくれるんか
  特別高圧の法人から対象かとのこと
  Q. 特別高圧は値引きの対象ですか
  今回の冬の支援に特高は入っていますか
  33kVで受電している事業所も支援されますか
  請求書に特別高圧電力Bとあります。対象でしょうか
  とっこうも たいしょう？
  Does extra-high voltage get the national discount?
  We take supply at 77 kV. Covered?
