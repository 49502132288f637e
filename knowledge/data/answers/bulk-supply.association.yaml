format: 1
question:
  ja: 管理組合は申請が必要ですか
  en: Must a residents' association apply?
say:
  ja: 管理組合や管理会社からの申請は要りません。国への手続きは、電気やガスを販売する事業者が行います。
  en: Neither the association nor the building's manager needs to apply. The supplier deals with the government.
forFuel:
  gas:
    say:
      ja: 管理組合や管理会社からの申請は要りません。国への手続きは、ガスを販売する事業者が行います。
      en: Neither the association nor the building's manager needs to apply. The supplier deals with the government.
  electricity:
    say:
      ja: 管理組合や管理会社からの申請は要りません。国への手続きは、電気を販売する事業者が行います。
      en: Neither the association nor the building's manager needs to apply. The supplier deals with the government.
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  一括受電 申請は誰が
  管理組合 申請 要否
  管理組合で何か手続きが必要ですか
  理事長になったばかりなんですが、補助を受けるのに組合から書類を出さないといけませんか
  組合で申し込まなあかんの
  管理会社から、申請は要るかとの照会
  Q. マンションの管理組合は申請が必要ですか
  共用部の値引きには申し込みが要りますか
  総会の決議が必要ですか、国の値引きを受けるのに
  理事会で届け出をする必要はある？
  かんりくみあいの しんせいは いる？
  一括受電のマンションは管理組合が申請するんですか
  管理会社が住民の分をまとめて申請しないといけない？
  住民から組合はちゃんと申請したのかと聞かれて焦っています。要るんですか
  マンション単位での手続きは必要でしょうか
  管理組合名義の契約 補助 手続き
  共用電気の支援に申請書はいりますか
  理事長の印鑑が要る書類はありますか、値引きの件
  組合が国に申請しないと安くならないの
  自主管理のマンションです。補助のために私たちがやる手続きはありますか
  フロント担当です。受託物件ごとに申請が必要ですか
  管理組合法人は登録が必要？
  前の理事から何も引き継いでいません。組合として申し込みが要ったのでしょうか
  団地の自治会で共用灯の補助を申請する必要は
  マンションの戸数を届け出ないといけませんか
  組合側で対応することはありますか、電気代の支援
  共用部分の補助金は管理組合が請求するの
  管理組合から電力会社へ申し出が必要ですか
  ビル管理会社は値引きの申請をしなければなりませんか
  理事会の議題に補助の申請を入れるべきですか
  一括受電 組合 申込み 必要？
  Does our condo association have to apply?
  Must the management company file anything?
  Is an application needed for the common areas?
  I'm the board chair. Any paperwork for the discount?
  HOA application required?
  今年理事長になりました。補助のために組合で申請することはありますか。
  管理会社さんから、手続きは要るかとのことです。
  マンションは管理組合が申し込むと聞きました。本当ですか。
  組合でなんか書類出さなあかんの？役員回ってきてん。
  1月に理事会があります。値引きの申請を議題にすべきでしょうか。
  前の理事から何も引き継いでいません。組合の届け出漏れが心配
  自主管理で会計をしています。国への手続きは私たちがやるの？
  住民からニュースの補助を申請したかと聞かれました。管理側の作業は？
  20棟を担当するフロントです。物件ごとに申込みが必要ですか。
  管理組合の申請は必要？
  理事会での手続き
  管理会社が申し込むの？
  組合名義の届出の要否
  マンションとして申請する？
  管理組合の提出書類
  理事長がやる補助の手続きは
  Must the owners' association apply?
  I'm on the condo board. Do we need to file anything?
  理事長になったばかりで、組合として何か出さないといけないのか分からなくて
  管理会社が申請を忘れたらマンションは補助なし？
  Does our owners' association have to file anything?
  理事会で補助金の申請は誰がやるんだという話になりまして
  マンションの管理組合で理事長をしております。エレベーターやポンプの電気は高圧で契約しているのですが、管理組合として何か届け出をしないと値引きは受けられませんか。
