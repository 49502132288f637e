format: 1
question:
  ja: 単価は全国どこでも同じですか
  en: Is the rate the same all over Japan?
say:
  ja: はい。国の値引きの単価は、お住まいの地域にかかわらず全国一律です。
  en: Yes. The government's rate is the same wherever in Japan you live.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  単価は全国同じ？
  Is the unit discount uniform across regions?
  「東京のほうがようけ引いてもろてるんとちゃうの、単価は一緒？」
  支援単価は全国一律という案内で大丈夫？
  離島でも同じ単価ですか
  沖縄でも国の単価は本土と同じかとの確認です
  Is the rate identical in every prefecture?
  全国一律ですか
  どこに住んでも単価は同じ？
  単価 全国共通？
  大阪も東京も同じ値引きですか
  北海道でも同じ単価ですよね
  京都でも同じだけ引かれる？
  奈良も兵庫も一緒の単価？
  日本中どこでも同じ額ですか
  田舎でも都会と同じ単価？
  47都道府県で共通ですか
  九州も本州と同じ補助ですか
  関西と関東で同じ単価？
  名古屋でも単価は一緒ですか
  実家の青森も同じ値引き単価でしょうか
  どこの県でもおんなじなん？
  エリアに関係なく一律？
  西日本も東日本も同額ですか
  地方でも同じだけ補助される？
  全国同じかとのお尋ね
  他県でも同じ単価かと聞かれました
  ぜんこく おなじ？
  息子が福岡におるんですけど、あっちもうちと同じだけ引いてもらえるんですよね
  来月仙台へ転勤なんですが、値引きの単価はこちらと同じと思っていいですか
  支援単価は全国で統一されていますか
  ガスの単価も全国一律？
  島でも本土と同じ値引きですか
  住所にかかわらず同じ単価で合ってる？
  どの地域も平等ですか、補助の単価
  市内も郡部も一緒？
  四国も同じ単価だよね
  この冬の単価は全国どこでも共通ですか
  東北も同じだべか
  電力エリアが別でも単価は同一？
  全国一律の補助なのでしょうか。初歩的な質問ですみません
  広島でも同じ18円ですか
  滋賀や和歌山でも同じ？
  Is the rate the same nationwide?
  same discount in Osaka and Tokyo?
  Does Hokkaido get the same rate as everyone?
  is it a flat national rate
  Do rural areas get the same per unit?
  same everywhere in Japan, right
  My son is in Fukuoka. Is his rate the same as mine?
