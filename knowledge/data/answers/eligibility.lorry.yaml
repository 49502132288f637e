format: 1
fuel: gas
question:
  ja: ローリーで届くLNGも対象ですか
  en: Is LNG delivered by lorry covered?
say:
  ja: タンクローリーで届くLNGも、販売事業者を通じて対象になります。トン当たりの単価は回ごとに別に決まり、こちらでは確認できておりませんので、販売事業者にご確認ください。
  en: LNG delivered by lorry is covered through the seller. Each round sets its own rate a tonne, which we do not have, so please ask the seller.
sources:
  - publisher: ene.idex.co.jp
    title: LNGの支援単価の案内
    url: https://ene.idex.co.jp/20241202_column51
phrasings: |
  ローリーで供給されるLNGは対象でしょうか
  Does trucked LNG fall under the programme?
  ローリーでLNGを受け入れている工場も支援対象？
  LNG ローリー 対象？
  液化天然ガスをタンクローリーで買っていますが支援されますか
  サテライト供給のLNGも値引きされますか
  導管が来ていないのでLNGをトラックで運んでもらってます。補助はありますか
  LNGサテライト設備の工場 適用可否
  Q. ローリー供給のLNGは支援の対象ですか
  LNGの直送も入っとるんかいな
  液売りのLNGにも国の支援はつく？
  LNGをトン単位で購入している企業から対象かとの照会
  ローリー販売 補助 有無
  重油からLNGに燃料転換したんです。タンクに入れてもらう方式でも値引きはあるんでしょうか
  えるえぬじーも たいしょう？
  LNGの支援はトン当たりですか
  LNGタンクを敷地に置いている食品工場です。対象になりますか
  パイプラインではなくローリー受入の天然ガスは該当しますか
  LNGの補助は販売会社経由で受けられる？
  液化天然ガスの需要家も対象に含まれますか
  ローリーLNGの値引きについて教えてください
  LPGではなくLNGです。車で届く分も対象ですか
  山の中の工場でしてね、LNGを週に何度かローリーで入れとるんです。都市ガスと同じように支援されますか
  コンテナで届くLNGは補助される？
  LNG購入分 激変緩和 対象か
  タンクローリーの天然ガスも安くなりますか
  ＬＮＧを液のまま買う契約にも適用ありますか
  サテライト基地で気化して使うLNGの扱い
  取引先がLNGローリーも値引きされたと言っていました。本当ですか
  ローリーで来るLNGについて支援があるか知りたいそうです
  LNG単価にも国の値引きは入る？
  温浴施設でLNGをローリー調達しています。支援対象でしょうか
  Is LNG by tanker truck covered?
  We buy liquefied natural gas by lorry. Any discount?
  satellite LNG supply eligible?
  Does the subsidy apply to LNG sold by the tonne?
  導管がないのでLNGをローリーで入れています。燃料費が重いです。補助はありますか。
  サテライト設備のお客様から、対象かとのことです。
  タンク車で届く天然ガスも入ると聞きました。合ってますか。
  うちの工場LNGをトラックで運んでもろてるけど、値引きあるん？
  来年重油から液化天然ガスのローリー供給に替えます。支援は使えますか。
  トン単位でLNGを買っています。都市ガスじゃないので外れそうで心配
  1月の予算を作っています。陸送のLNGも割引を見込めますか。
  ニュースでは都市ガスとだけ。液で受け入れる天然ガスはどうなりますか。
  購買担当になったばかりです。ローリー納入分の値引きは誰を通すのでしょう。
  ローリーLNGは対象？
  LNGサテライトへの適用
  液化天然ガスの直送は
  タンクローリー供給の扱い
  LNGの液売りも補助される？
  トン建てのLNG契約
  車両輸送の天然ガスは入るか
  Is trucked LNG covered?
  Our plant gets LNG by tanker. Does the relief reach us?
  サテライトでLNGを受け入れている工場は対象？
  液化天然ガスをローリーで買ってるんですがトン当たりの補助は
  LNG ローリー 単価 補助
