format: 1
question:
  ja: 使ってから請求までどれくらいずれますか
  en: How long after use does the bill come?
say:
  ja: 通常は、お使いになった月の翌月に検針してご請求します。会社やお支払い方法によっては、請求や引き落としがさらに1、2か月遅れます。
  en: Usage is normally read and billed the next month. With some suppliers and ways of paying, the bill or debit comes a month or two after that.
more:
  ja: たとえば東急パワーサプライは、2023年1月使用分を、電気は3月、ガスは4月に請求しました。
  en: Tokyu Power Supply, for example, billed January 2023 usage in March for electricity and in April for gas.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東急パワーサプライ
    title: 激変緩和対策事業の案内
    url: https://www.tokyu-ps.co.jp/home/denkigas/information/2023/09151400/
phrasings: |
  電気とガスで同じ使用分の請求月が異なる理由
  口座振替の月と使用月はどう対応しますか
  カード払いで請求が遅いのでどの月の使用か分からなくなった
  請求は2か月遅れになる所もあるらしいですね
  Heard gas is billed two months after use, right?
  値引きの反映が使用月の翌々月請求となるのはなぜですか
  クレジットカードの利用明細の月とご使用月の関係について
  電力会社ごとに「○月分」の呼び方が違うので要注意
  4月の引き落としは何月の電気代？請求の時差を解説
  3月に引き落とされたのって、いつ使った電気のお金なんでしたっけ
  電気は2月分、ガスは3月分って書いてあるけど、同じ時期に使ったものですよね
  カード経由だとさらにひと月遅れるから、もう何月分だか迷子です
  使ってから請求が来るまで、どれくらい間があくものなんですか
  The April direct debit is for which month's gas?
  Gas and electricity show different months for the same weeks
  Is the lag between use and billing one month or two?
  8月使用分は何月に引き落とされますか
  カードの引き落としが3月のやつは、いつ使うた分になるん
  口座から落ちる月と値引きの対象月 ずれる理由
  カードの引き落としが2ヶ月遅れなので、いつの分を払っているのか混乱しています。補助の「1月使用分」というのは何月の請求のことですか？
  i pay by card so everything lands weeks late. when they say "August", is that the one labelled August in the app or the one after
  電気のアプリは「8月」、ガスの紙は「9月」なのに、日付を見たらだいたい同じ期間でした。呼び方が会社で違うだけですか
  カード払いなので落ちるのが2か月後です。国の言う「9月の分」は、カードの明細だと何月に出てくるやつですか
  カードの引き落としが2ヶ月遅れなんで混乱してます。補助の1月使用分っていうのは、何月の請求のことですか
  請求は使ってから何か月後に来ますか
  請求が2か月遅れの会社だと値引きも遅れる？
  請求月 ずれ 会社による？
  新電力は請求が遅いけど補助はいつ載る
  検針から請求までどのくらい
  検針月と請求月が違う会社もあるの？
  翌々月請求の場合の値引きは
  友達はもう値引きされたのにうちの会社は請求が遅い
  電気とガスで請求の来る月がずれるのはなぜ
  会社によって値引きの載る請求月が違う？
  請求のタイムラグはどれくらい
  なんで請求来るんこんな遅いん
  請求が遅れて来る事業者の扱いを聞かれています
  せいきゅうは なんかげつおくれ
  うちの電力会社、検針のあと請求が確定するまでひと月以上かかるんです。値引きもそのぶん後ろにずれるんでしょうか
  前の会社は翌月請求だったのに今のところは再来月です。そういうものですか
  請求時期は事業者により異なりますか
  1月検針分が3月に請求されることもある？
  検針してから引き落としまで何か月
  他社は2月請求からと言っているが請求月は各社ばらばら？
  ガスの請求だけ電気より遅いんですが
  How long after the reading am I billed?
  my supplier bills two months late, does the discount lag too
  Do billing months differ between companies?
  why does my gas bill come later than my power bill
  time lag from use to invoice
