format: 1
question:
  ja: 電気とガスで期間はどう違いますか
  en: How do the dates differ for gas and electricity?
say:
  ja: 国が決めた対象の月は、電気も都市ガスも、ご家庭も法人も同じです。ただし、検針日や請求の時期によって、値引きが載る請求の月がずれることはあります。
  en: The months covered are the same for electricity and city gas, and for homes and businesses. Reading days and billing times can still put it on different bills.
more:
  ja: "{period}"
  en: "{period}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東急パワーサプライ
    title: 激変緩和対策事業の案内
    url: https://www.tokyu-ps.co.jp/home/denkigas/information/2023/09151400/
phrasings: |
  電気と都市ガスで実施期間は同じですか
  法人契約と家庭用契約で終了の時期は異なりますか
  電気は続くけどガスだけ先に終了、なんてことある？
  電気とガスで期間は違いますか
  ガスも電気と同じ月が対象？
  電気とガス 対象月 同じ？
  ガスだけ早く終わることはある？
  電気のほうが先に始まるの？
  ガスと電気で開始時期はずれますか
  値引きの終わりは電気もガスも一緒ですか
  都市ガスの期間も電気と共通？
  電気は2月までだけどガスも同じ時期まで？
  高圧と低圧で期間は同じですか
  法人も家庭と同じ期間？
  会社の契約だと対象の月が違いますか
  ガスの補助は冬だけで電気は夏だけ？
  夏はガスも対象期間でしたか、電気だけ？
  電気とガスは同時にスタートしますか
  両方いっぺんに始まるん？
  電気とガスで終了月に差はある？
  ガスのほうが期間が長いって本当？
  電気だけ期間が短いんですか
  ガスと電気の日程は別々ですか
  電気とガスで時期が違うのかとのお尋ね
  お店と自宅で期間は同じかと聞かれました
  でんきとがすできかんはおなじ？
  電気の案内は見たんですけど、ガスのほうも同じ月からと思っていていいんでしょうか
  うちは電気もガスもおたくなんやけど、安なる時期はどっちも一緒なんかいな
  電気と都市ガスで支援の対象期間に相違はありますか
  事業者向けと家庭向けで実施時期は異なりますか
  期間は電気ガス共通で案内していい？
  ガスは電気より遅れて始まる？
  電気が終わってもガスは続くの
  低圧 高圧 ガス 期間 共通か
  それぞれ期間が別に決まってるの？
  ガスの対象月と電気の対象月は一致しますか
  工場の高圧も家と同じ月まで？
  電気とガス、どっちが先に終わる
  ガスも電気もおんなじ三か月だべか
  燃料によって期間が変わりますか
  この冬は電気とガスで始まる月が違う？
  業務用ガスも期間は一緒？
  電気とガスの補助は同じタイミングで終わるのでしょうか
  Are the dates the same for gas and electricity?
  does gas start later than power
  Do both end in the same month?
  same period for businesses and homes?
  Is the gas subsidy longer than the electricity one?
  do high-voltage customers get different months
  Does power run on a different schedule from gas?
  電気とガスで対象月は同じ？
  ガスだけ先に終わりますか
  法人も家庭と同じ期間ですか
  電気とガスは同時に始まるの
  高圧と低圧で実施時期は違う？
  都市ガスの期間は電気とずれますか
  終了のタイミングは電気もガスも一緒？
  事業用は期間が短いんですか
  電気は東電、ガスは地元の会社です。支払日も別なんですが、補助の期間は両方同じでしょうか。
  自宅の1階で食堂をしています。店の契約と家の契約で値引きの期間に違いはありますか。
  電気とガスで期間が異なるのかと聞かれました。同じと答えていいですか。
  電気とガス、やっとる時期は一緒なん？
  ガスのほうが1か月長いと義母が言うんです。電気と期間が違うんですか。
  電気の補助の月はチラシで見ました。お風呂をよく使うのでガスも同じ月なのか気になって。
  電機とガスの期間わおなじですか
  会社の総務です。自宅に来た案内の期間を、工場の高圧契約にもそのまま当てはめてよいですか。
  I run a cafe and live upstairs. Does the business get the same months as the home?
  電気と都市ガスで対象期間は異なりますか。
  家庭と法人で実施期間に違いはあるか
