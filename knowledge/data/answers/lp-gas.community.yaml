format: 1
question:
  ja: 団地の簡易ガスや集中プロパンも対象ですか
  en: Is community gas or piped propane covered?
say:
  ja: いいえ。簡易ガスや集中プロパンは、配管で届いていても国の値引きの対象外です。自治体の支援がある場合もありますので、販売店にご確認ください。
  en: No. Community gas and piped propane are not covered, though they come by pipe. There may be local help, so please ask your dealer.
memo:
  ja: 簡易ガスの扱いは、2023〜24年の支援で確認したものです。
  en: The exclusion of community gas was seen for the 2023–24 round.
sources:
  - publisher: 仙台市ガス局
    title: 激変緩和対策事業の案内
    url: https://www.gas.city.sendai.jp/top/info/2023/12/007297.php
  - publisher: 宮城県LPガス協会
    title: LPガス料金支援の案内
    url: http://www.miyagi-lpg.or.jp/customer
phrasings: |
  簡易ガスはどうなる
  コミュニティーガス 値引き
  旧簡易ガス事業の団地は割引を受けられますか
  団地の集中供給LPは都市ガス扱いだと聞きました
  簡ガス 国支援 適用可否
  Does community gas (kan-i gas) count?
  団地ガスは対象？
  特定ガス発生設備から導管で供給される住宅は対象となりますか
  メーターはあるけど敷地の隅のボンベ庫から来てるガスらしい。これは引かれる？
  Our estate has piped propane from a shared tank, is that city gas for the relief?
  集中プロパンのアパートなんですが割引あります？
  コミュニティーガスをご利用のお客さまへの支援の有無について
  団地の簡易ガスはどっち扱いですか
  団地の簡易ガスはどういう扱いですか
  簡易ガス 値引き 可否
  コミュニティガスも対象ですか
  団地の端にボンベの小屋があって、そこから管で各家に来てるんです。これは値引きされますか
  団地の集中ガスも安うなるん
  簡易ガス団地のお客様から対象かとのこと
  Q. 旧簡易ガスは支援の対象ですか
  ニュータウン全体に配管されているLPガスは補助される？
  導管で届くプロパンなら都市ガスと同じく対象になりますか
  かんいがすも たいしょう？
  分譲地の共同タンクから引いているガスに支援はつきますか
  検針票にコミュニティーガスとあります。国の値引きはありますか
  集中供給方式のガス 国の補助
  県営団地で、ボンベは家にないけど中身はプロパンだそうです。対象でしょうか
  小規模導管供給のガスは該当しますか
  70戸以上の団地ガスも値引きされる？
  簡易ガスもガス事業だから対象ですよね
  集中プロパンの住宅街に住んでいます。支援は受けられますか
  特定製造所から供給されるガスの扱い
  都市ガス会社がやってる簡易ガスでも引かれますか
  Is community gas covered?
  Our housing estate has centrally piped LPG. Eligible?
  kan'i gas discount
