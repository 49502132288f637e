format: 1
question:
  ja: お店や会社ではいくら変わりますか
  en: How much is it worth to a shop or firm?
say:
  ja: お店や会社の値引き額も、単価にご使用量を掛けた額で、業種ごとの目安はありません。月のご使用量と、電気は低圧か高圧かを教えていただければ計算します。
  en: For a business too, it is the rate times the usage, and I have no guide by trade. Tell me a month's usage, and whether the power is low or high voltage, and I will work it out.
more:
  ja: "{rates}"
  en: "{rates}"
traits:
  - promises-discount
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  高圧契約で補助がなくなった場合のコスト増
  店のガス代が支援なしでどこまで膨らむか読めません
  本措置の終了が法人のお客さまの電力コストに及ぼす影響
  町工場に試練 高圧向け補助の終了で月10万円増
  支援策の失効による飲食店の収支への影響
  うちの介護施設、補助がなくなった場合の持ち出しを理事会で聞かれそうで
  We run a small cafe and need to plan for higher costs when relief is cut
  Our company's exposure once the high-voltage discount is removed
  小さなパン屋をやっています。オーブンを一日中使うので、国の支援がなくなった後のコスト増がどの程度か見当をつけておきたいです。
  店の電気代、支援が切れたらどれだけ増えるか見込んでおきたい
  お店だといくら安くなりますか
  飲食店の値引きの目安は
  工場 補助 いくら
  会社の電気代はどのくらい下がる？
  美容室だと月いくら浮く
  小さな事務所の軽減額は
  法人の場合の値引き額の目安
  コンビニ1店舗でどれくらい
  ラーメン屋のガス代はなんぼ安なる
  クリーニング店だと補助はいくらくらい
  高圧の工場でこの冬いくら下がりますか
  町工場の平均的な値引き額
  旅館だとどれくらいの支援になる
  介護施設の電気ガスはいくら軽くなる
  クリニックの値引き見込み
  個人商店でどの程度助かる
  中小企業の負担軽減額は
  農家のハウスの電気だといくら
  銭湯のガスはどれだけ引かれますか
  パン屋 値引き 概算
  事業所での効果額を知りたいとのこと
  喫茶店だといくらかと聞かれました
  おみせだと いくらやすくなる
  夫婦で居酒屋をやってます。冬はガスをよう使うんですが、うちみたいな店やと月にどのくらい助かるもんですか
  経理の者です。1月から3月の予算に入れたいので、会社だとどれくらい値引きになるか目安をください
  事業者における支援額の目安をご教示ください
  スーパーの冷蔵設備だと補助は何万円になる？
  オフィスビル1棟でいくら
  業務用だと値引きはどれくらいの額
  保育園の光熱費はいくら下がる
  コインランドリーの補助額の相場
  自営業の店舗は2月にいくら安くなりますか
  商売してる家だばなんぼ下がる
  学習塾の教室でどのくらい得
  How much does a restaurant save?
  typical discount for a small business
  What's it worth to a factory?
  rough saving for our office this winter
  I run a hair salon. How much will come off?
  estimate for a shop
  飲食店だといくら安くなる？
  会社の電気代はどれくらい下がりますか
  工場の値引き額の目安
  店舗の軽減額を知りたい
  中小企業の補助は月いくら
  美容室のガス代はどの程度減る
  事務所だと何円くらいの効果？
  業種別の削減額はありますか
  ラーメン屋をやっていて一日中ガスを焚いています。小麦も上がって苦しいです。うちみたいな店でいくら安くなりますか。
  保育園の事務です。理事会に報告するので、施設でどのくらい下がるか目安がほしいです。
  クリーニング店のお客様が、店だといくら変わるかとお尋ねです。どう案内すれば？
  うちの町工場やったら、なんぼほど浮くんやろ。
  同業のコンビニは月に何万も下がったと聞きました。商売だとそのくらい安くなるものですか。
  旅館の資金繰りを考えています。冬の支援でどれだけ経費が減るのか読めなくて。
  おみせだといくら安くなる
  従業員10人の会社です。賞与の原資に回したいのですが、補助の効果はいくらほどでしょう。
  How much would a small business save?
  I run a bakery and the ovens never stop. What sort of saving can a shop like mine expect?
  企業の電気代はどの程度軽減されるか
  店舗における値引き額の目安
  法人の削減効果はいくらになりますか。
  工場・オフィスのコストはいくら下がるか
  夫婦でラーメン屋をやってて、スープで一日中火を使います。国のあれで、店だとどのくらい浮くもんですか。
  従業員に少しでも餅代を出したくてね。うちみたいな町工場なら、あのやつでいくらぐらい助かるの。
  美容室を開いて初めての冬なんです。サロンの場合、国がまけてくれる額の相場ってありますか。
  銭湯やっとるんやけど、もう赤字すれすれや。商売しとるとこは、あれで月なんぼ変わるんや？
  役員会で聞かれそうなので準備してます。事務所ひとつ分だと、国の手助けの効果は何円くらいでしょう。
  ちいさなおそばやをしています。おみせだと、どのくらいやすくなるものなんですか。
  コインランドリーを親から継いだばかりです。この手の店で、あの国のやつは大体どれほどの額になります？
  I run a small curry shop and rent just went up. About how much would a place like mine save from it?
