format: 1
question:
  ja: 電気も都市ガスも両方対象ですか
  en: Are both electricity and city gas covered?
say:
  ja: はい。電気と都市ガスは両方とも対象で、それぞれの料金から値引きされます。
  en: Yes. Electricity and city gas are both covered, and each bill gets its own discount.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  電気と都市ガスの両方で支援を受けられますか
  ガスは補助の対象じゃないって言われた
  としがすも たいしょうですか
  都市ガスにも補助ってあるの
  電気も支援に入ってる？
  Does city gas count, or only electricity?
  ガスも対象？
  電気は対象ですか
  補助が出るのは電気だけで都市ガスは入ってないんじゃないの
  is gas covered
  電気とガスの両方が対象ですか
  都市ガスは対象になりますか
  電気だけでしょ？都市ガスも入るの？
  電気だけじゃなくて都市ガスも入ってるんですか
  電気もガスも同じ会社ですが両方値引きされますか
  電気とガス、どっちか片方だけですか
  電気で値引きを受けたらガスは受けられないのかとおっしゃっています
  電気・ガス ダブルで補助受けられるか
  「電気かガスか、どっちかしか補助してくれへんのちゃうん」
  Can one home have the subsidy on gas as well as power?
  電気もガスも当社で契約の方、両方とも値引きされる？
  ガスも電気もうちの契約ですが両方引かれますか
  補助は電気もガスも出るの
  ほじょきん 電気にもガスにもでますか
  電気 ガス 両方 対象？
  ガス代も電気代もどちらも安くなるんですか
  電気の話ばっかりテレビでやってるけど、都市ガスのほうも引いてもらえるのよね
  電気もガスも両方まけてくれるん
  双方とも値引きされるかとのこと
  Q. 電気と都市ガスのどちらも支援の対象ですか
  ガスと電気、二つとも補助を受けていいんですか
  ガスの補助を受けていても電気も引かれますか
  光熱費の支援はガスと電気の両方に出る？
  でんきも がすも やすくなる？
  Do I get it on both gas and electricity?
  Are power and city gas each discounted?
