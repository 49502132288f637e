format: 1
question:
  ja: 電気だけ、ガスだけの契約でも対象ですか
  en: Do I qualify with only electricity, or only gas?
say:
  ja: はい。電気だけ、都市ガスだけのご契約でも対象です。ご契約のあるほうの料金から値引きされます。
  en: Yes. A contract for electricity alone, or for city gas alone, is covered. The discount comes off the bill that you have.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  電気だけの契約でガスは引いてないけど対象か気になる
  電気だけの契約でも対象？
  ガスしか契約していないが、それでも国の支援の対象かとのこと
  ガスを引いていない家ですが電気だけでも補助は出ますか
  電気だけの契約でも値引きはありますか
  ガスのみ契約 対象？
  電気のみ 値引き 可否
  都市ガスだけの契約でも値引きされますか
  おたくとはガスしか契約してないんですけど、それでも引いてもらえますか
  電気しか使てへんけどいけるん
  電気単独の契約でも対象かとのこと
  Q. 電気かガスの一方だけの契約でも対象ですか
  セットで契約していなくても補助はありますか
  片方しか契約がなくても大丈夫？
  電気・ガス支援って名前だから、両方契約してないともらえないのかと思って
  ガス単体のお客様にも国の値引きはつく？
  ガスは解約して電気だけ残しています。対象ですか
  でんきだけでも ねびきされますか
  事務所は電気しか引いてません。支援は受けられますか
  ガスだけでも補助は出ますか
  一人になってからガスは止めたんですよ。電気だけの家でも安くなるかしら
  どちらか一つの契約でも支援されますか
  ガス単独契約 国の支援
  電気の契約しかない部屋でも対象になる？
  両方そろってなくても値引きしてもらえる？
  自分で契約しているのは都市ガスだけです。その分は引かれますか
  ガスを使っていなくても電気の補助は受けられる？
  うちガスだけやねんけど対象なん
  電気だけ契約しているお客様も対象でいいですか
  契約が一種類だけでも値引きはある？
  セット契約じゃなくても国の値引きは受けられますか
  ガスのみの利用者も支援対象に含まれますか
  I only have a gas contract. Do I still get it?
  Electricity only, no gas. Eligible?
  Does it apply with just one of the two?
  I buy only power from you, is that enough to qualify?
