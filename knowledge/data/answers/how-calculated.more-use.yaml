format: 1
question:
  ja: 多く使うほど値引きも増えますか
  en: Does using more mean a bigger discount?
say:
  ja: はい。値引き額はご使用量に比例します。ただ、使った分の料金のほうが値引きより大きいので、節約したほうがお支払いは少なくなります。
  en: Yes. The discount is in proportion to usage. But what you use costs more than its discount, so using less still means paying less.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  使った量に比例する？
  使うほど割引が増える？補助の計算ルール
  使うほど多く引かれる？
  節約して使う量を減らしたら、値引きも減る計算になるんですか
  暖房でいっぱい使った月は、そのぶん比例して引かれる理屈ですよね
  請求が高い人ほど値引きが大きくなる計算なんですか
  Does saving energy shrink the discount, the way it's worked out?
  使えば使うほど値引きが増える？
  あまり使わないと値引きも少ないの？
  請求額が高いほど補助も多くなる？
  「ようけ使うたら、そのぶんようけ引かれる仕組みなん？」
  節約すると値引きも減る計算なのかと言われました
  節電をがんばると補助が減って損、とSNSで見ました。うちは子供にも電気を消しなさいと口うるさく言っているので複雑です。使った量に比例して引かれる仕組みなんですか？
  いっぱい使う人ほど多く引かれる仕組みなんですか
  使用量多いほど値引き増？
  ようさん使たらようさん引いてくれるん
  使用量が倍なら値引きも倍になりますか
  暖房をつけっぱなしにしたら、その分国が多く出してくれるんですよね
  使う量を増やせば割引も大きくなる？
  けちけちしてる家は値引きが少なくて、じゃんじゃん使う家は多いってことですか
  つかうほどやすくなるの
  値引き額は使用量に比例しますか
  お風呂を毎日沸かすようにしたら補助も増えますか
  省エネすると支援額は小さくなるのでしょうか
  大量に使う店はそれだけ値引きも大きいですか
  使った分だけ割引が積み上がるのかと聞かれました
  冬は量が増えるから引かれる額も増えるよね
  The more I use, the more I get off?
  Do heavy users get a bigger discount?
  if I cut back do I lose discount
  使用量が増えた月は支援額も増えますか
  量に比例して割引が大きくなるのかとのこと
  来客続きでたくさん使いました。そのぶん値引きも多いですか
  使う量が半分なら補助も半分？
  Does the discount grow with usage?
  家族が増えて使う量が増えたら、引かれる額も増えるんやね
