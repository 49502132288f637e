format: 1
question:
  ja: 長く留守にする間の値引きはどうなりますか
  en: What happens to the discount while I am away?
say:
  ja: 値引きはご使用量に応じたものですので、お留守で使わなかった分や基本料金には付きません。冷蔵庫などで使った分は、対象の月であれば値引きされます。
  en: The discount follows usage, so there is none on what you do not use, or on the basic charge. Whatever is still used, by a fridge for example, is discounted in a covered month.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  長期不在でまったく使わなかった月は、値引きの計算はどうなりますか
  長期不在 値引き 扱い
  入院している間の補助はどうなりますか
  旅行で1か月家を空けます。値引きは？
  帰省中で留守の間も割引されますか
  海外出張で冬じゅう不在です。支援はどうなる
  しばらく家おらんのやけど、そのあいだの値引きはどないなるん
  入院中で家では使っていないが補助はどうなるかとのこと
  里帰り出産で2か月ほど実家にいます。自宅のほうの値引きはどういう扱いですか
  留守中も冷蔵庫だけは動いてます。その分の補助は
  るすのあいだのねびき
  母が施設にショートステイで、家が空になるんです。国の割引はその間どうなるんでしょう
  一時帰国で部屋を空ける間の支援について
  年末年始ずっと留守にしたら補助は損しますか
  不在にしていると値引きは受けられない？
  Q. 長期間留守にする場合、値引きはどうなりますか
  冬は娘のところで過ごすんですわ。こっちの家の値引きはどうなります
  船に乗る仕事で何か月も帰りません。補助の扱いは
  留学で不在の期間の割引
  骨折して入院してもうて。おらん間の国のやつはどうなんの
  家にいない月の支援額はどうなるのかと聞かれました
  単身赴任で自宅がほぼ無人になります。値引きは続きますか
  冬休みで下宿を空けるときの補助
  合宿で3週間いないんですが割引はどうなりますか
  留守がちな家の値引きの扱い
  対象の期間にちょうど旅行なんです。値引きがどうなるか気になって
  療養でしばらく家を離れます。支援は
  出稼ぎで春まで戻らんが、その間の補助は
  不在期間中の待機電力にも値引きはかかる？
  リフォームで仮住まい中、元の家の補助はどうなる
  家をあける予定のお客様。値引きへの影響は
  I'll be abroad all February. What happens to my discount?
  in hospital for two months, what about the subsidy
  away on holiday during the relief period
  Do I miss out if I'm not home for a few weeks?
  nobody home but the fridge is on, how does the discount work
