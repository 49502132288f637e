format: 1
question:
  ja: 割引率のあるプランでは値引きはどうなりますか
  en: How does it work with a percentage discount?
say:
  ja: 国の値引きのあとに割引率をかけるプランでは、国の値引き分がその割合だけ小さくなります。たとえば5パーセント引きなら、95パーセント分です。
  en: Where the percentage comes off after the government discount, that discount shrinks by the same share. With 5 per cent off, you get 95 per cent of it.
more:
  ja: 東邦ガスが案内している例です。同社は、小さくなったあとの額だけを国に請求するとしています。
  en: This is how Toho Gas explains it. It claims only the smaller sum from the state.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  定率割引のあるプランと補助の併用について
  何パーセントか引かれるオプションに入っていても支援は付くのかとのお尋ねです
  率で引くオプション割引あり 国の値引きとの関係
  She has a percentage-off option and asks if the support still applies on that plan
  定率割引 補助 計算順
  パーセント割引のプランだと国の値引きは減りますか
  割引率は補助の前と後どちらにかかりますか
  5％引きのプランなんですが、国の分が満額じゃないって聞いて。どういうことですか
  何パー引きのプランやと補助が目減りするんか
  率の割引があると支援額が小さくなるのかとのこと
  Q. 割引率が適用される料金プランでの値引き額について
  3%割引と国の値引きはどっちが先
  割引率のあるメニューで値引きが少なくなる理由
  オプション割引の率の分だけ補助が削られる？
  ％割引 支援額 目減り
  床暖の割引で何割か安くなってるんですが、そのせいで国の値引きが小さくなるんですか
  料金から一定割合を引くプランでの支援の扱い
  ぱーせんと わりびきだと どうなる
  国の値引き後の金額に割引率をかけるんですか
  定率の割引額が補助の月だけ減っているのはなぜ
  割合で引かれる割引と補助の関係を教えて
  10パーセント割引の契約だと実質の支援はどうなりますか
  率割引のお客様への説明の仕方
  パーセントの割引があると損するんでしょうか
  補助で元の料金が下がると、割引率で引かれる額も減りますよね
  割引率プランは満額の補助にならない？
  お知らせの注意書きに、割引率のあるプランは値引き額が異なるとありました。意味を教えてください
  定率割引で減った補助の差額は会社が取るんですか
  エコ割の％と国の支援の掛け合わせ
  数パーセントオフの契約での国の値引きの効き方
  割引率が高いほど補助は少なくなる？
  率で割り引く契約 実質の値引き
  How does a percentage discount affect the subsidy?
  Is my 5% off applied before or after the relief?
  Why is the subsidy smaller on a percent-off plan?
  percentage plan, do I get the full amount?
