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
