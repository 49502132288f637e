format: 1
question:
  ja: 値引きがなければいくらでしたか
  en: What would my bill be without the discount?
say:
  ja: 値引きがなかった場合の料金は、ご請求額に値引き額を足した金額です。その月のご使用量を教えていただければ計算します。
  en: Without the discount, it would be your bill plus the amount taken off. Tell me that month's usage and I will work it out.
more:
  ja: "{saving}"
  en: "{saving}"
traits:
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  cost without the subsidy
  補助なしだとどのくらいになるの
  補助がなかったらいくらだった？
  値引き前の金額を知りたい
  補助なしの場合の請求額
  もし支援がなければ今月はいくら
  値引きなし 本来の料金
  本当ならいくら払うはずだったの
  割引前はいくらですか
  国の補助を抜いた元の料金は
  9月分は補助がなければいくらでしたか
  2月の請求、値引きがなかったら何円
  補助が入る前の金額に戻して教えて
  素の料金はいくら
  定価だといくらになるの、補助なしで
  補助のうてもこの値段？ほんまはなんぼ
  値引きされなかったとしたらどれくらい高かった
  支援なしで計算するといくら
  本来の請求額の出し方は
  補助前の金額はどう求めますか
  値引きを足し戻した額を知りたい
  夏の電気代は補助がなかったらいくらになってた
  去年の2月、支援がなければいくら払ってた？
  補助がない場合の金額を知りたいとのこと
  値引き前の料金を聞かれています
  ほじょがなかったら いくら
  家計簿には値引き前の金額もつけておきたいんです。国の分がなかったらいくらだったんでしょう
  これでも安くなってるって言うけど、ほな補助がなかったらなんぼやったんよ
  去年と正しく比べたいので、補助を除いた場合の料金が知りたいです
  政府支援を適用しない場合の料金をご教示ください
  補助ありとなしで請求はいくらといくら
  もともとの電気代はいくらだったの
  引かれる前のガス代は
  支援適用前の請求額
  補助金がなかったら実際いくら請求されていたのでしょうか
  国が出してくれなかったら何円払ってた
  値引きゼロと仮定した料金
  実力値の電気代を知りたい、補助抜きで
  補助無しだばなんぼだった
  この請求、補助がなければもっと高いの？いくら？
  8月の料金を値引き前に直すと
  正規の料金だといくらでしたか
  割引が無かった場合の支払額は
  What would I have paid without the subsidy?
  bill before the discount
  How much would September have been with no support?
  what's the undiscounted amount
  full price if the government hadn't chipped in
  She wants the pre-subsidy figure for her bill
  how do I add the discount back to get the original
  支援なしの場合の請求額
  本来の電気代はいくらですか
  割引を除いた元の料金は
  9月分は補助抜きだと何円
  国の支援がないと仮定した料金
  素のガス代を出したい
  9月の請求は11,200円でした。猛暑のわりに安かったです。補助がなければいくらだったんでしょう。
  他社の見積もりと比べたいんです。国の値引きが入る前の金額はどう出せますか。
  値引きがなかった場合の料金を知りたいそうです。どう案内すれば？
  補助なかったら、ほんまはなんぼやったん？
  補助がなければもっとすごい額だったはずと妻が言います。元はいくらだったんですか。
  来年の予算は支援なしで組みたいです。8月の請求を値引き前に戻すといくらになりますか。
  わりびき前のねだんは
  これで安くなった後だというなら、引かれる前はいったいいくらだったのかと。
  What would my bill have been without the subsidy?
  I'm comparing this summer with last year fairly. How do I get the pre-discount amount?
  支援がなかった場合の料金を知るには
  夫にありがたみを分からせたいんです。もし国のあれが無かったら、この請求はいくらになってたんですか。
  夏の明細を見返してて、ふと怖くなりました。まけてもらう前の、素の値段って何円だったんでしょう。
  ほんまの実力を知っときたいねん。国が持ってくれてへんかったら、うちはなんぼ払うとこやったん？
  来年の予算は手助け抜きで組みたいと部長が言うんです。あれを外した場合の金額はどう出せますか。
  くにがたすけてくれなかったら、ほんとうはいくらはらうはずだったのか、しりたいです。
  I'm comparing flats with a friend overseas. What would my bill have been with no government help at all?
  孫に国のありがたみを話してやりたくてね。あれが無かったとしたら、八月はいくら払ってたんだい。
  本当の光熱費を把握しないと家計の見直しにならないと言われました。国の分を戻した額はいくら？
  国のあれが無い世界線だったら、うちの夏の電気代っていくらだったんだろうと気になりまして。
