format: 1
question:
  ja: よその家と値引き額が違うのはなぜですか
  en: Why does my discount differ from my neighbour's?
say:
  ja: 値引きの単価はどのお宅も同じですが、値引き額はご使用量に比例するため、ご家庭ごとに異なります。
  en: The rate is the same for every home, but the discount follows usage, so the amount differs.
traits: [quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  隣より少ないのはなぜ
  同じ4人家族なのに補助額に差、そのわけは
  友達は千円以上引かれたのに私は少しだけでモヤモヤします
  実家と比べてうちの支援額だけ妙に小さい
  お隣はもっと引かれてるって聞いたんですけど
  同僚の値引きはうちの倍らしい。なんで？
  みんな二千円は引かれたと言うのに、うちは違う
  入電 近所と割引額違うとご立腹
  Why is my discount less than my neighbour's?
  My coworker got twice the reduction I did
  人によって額が違うのはなぜ
  なんでうちだけ少ない
  補助金に「もらい損」？ご近所と差がつくのはなぜ
  姉の家は1,500円引きで、うちは600円引き。この差は何なんですか
  SNSだとみんな結構引かれてるのに、うちの補助は缶コーヒー1本分
  同じアパートの同じ間取りなのに、向こうのほうが補助が多いのは不公平では
  隣の家は1500円引かれたのにうちは500円
  妹の家より値引きが少ないのはおかしい
  my neighbour got a bigger discount than me
  お隣さんより値引きが少ないんやけど、なんで？
  同じマンションの妹と見せ合ったら、補助の額が倍くらい違っていてびっくりしました。おかしくないですか
  お隣は千円以上引かれてるのに、うちは400円ちょっと。なんで差があるの
  隣家と値引き額が違う 説明
  「お向かいさんのほうがようけ引いてもろてるやん」
  「妹んとこはもっと安なったのに、うちの値引きはなんでこれっぽっち」
  同じマンションで同じ間取りなのに補助額に差が出るのはなぜ
  ご友人より値引きが小さいのは不公平だとおっしゃっています
  ご実家と比べて割引額が半分ほどなのはなぜかとお尋ねです
  隣はもっとまけてもろてるのになんでやと聞かれています
  職場の同僚と支援額が違ったので理由を知りたいそうです
  "Why did my neighbour get more off than me?"
  他世帯と値引額差 理由
  娘の家のほうが補助が多いのはなぜ
  裏の家はもっと引いてもろてるらしいで、なんでうちと違うん
  知人と割引額が違うとのお申し出
  お茶飲み友達と明細を見せ合ったら、私だけ値引きが小さくて。差をつけられてるんでしょうか
  となりとねびきがちがう
  Q. 家庭によって値引き額が異なるのはなぜですか
  兄のところは倍も引かれてます
  同じ団地なのに支援の額がばらばらなのはどうして
  うちのほうが友達より多く引かれてるけどなぜ
  Why does my friend get more off than I do?
  upstairs flat has a different discount from ours
