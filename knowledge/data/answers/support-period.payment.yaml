format: 1
question:
  ja: 何月の引き落としが安くなりますか
  en: Which payments will be lower?
say:
  ja: |
    {period}
    お引き落としは検針のあとですので、お支払い方法によっては検針の月より遅くなります。
  en: |
    {period}
    Payment follows the reading, so it may fall in a later month, depending on how you pay.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東急パワーサプライ
    title: 激変緩和対策事業の案内
    url: https://www.tokyu-ps.co.jp/home/denkigas/information/2023/09151400/
phrasings: |
  いつの引き落としから安くなりますか
  口座振替だと何月の支払いから下がる？
  カード払いの場合、何月の引き落とし分から安くなりますか
  いつの支払いから値引きされるの
  口座引き落としの場合、安くなるのはいつの分から？
  クレカで払っていると何月から値引きされますか
  コンビニ払いだといつ届く請求書から安くなるの
  支払いが安くなるのは何月から
  引き落とし額が下がるのはいつからですか
  カードの請求にはいつから値引きが反映される？
  口座振替のお客様。値引きが入る最初の引き落としは何月？
  カード払いの方です。補助つきの請求は何月が最後になりますか
  何月の引き落としから安くなる？
  値引きされた分が口座から落ちるのはいつ
  引き落とし 値引き 何月
  安くなるのは何月の支払いですか
  1月の引き落としはもう安い？
  2月の口座振替は値引き後の金額になりますか
  3月のカード請求は補助の入った分ですか
  4月の引き落としまで安いの？
  値引きのある最後の引き落としはいつ
  この冬の補助が効くのは何月から何月の支払い？
  通帳の額が下がるのはいつですか
  クレジットの明細で安くなるのは何月
  払込票で払ってるけど、いつの支払いから下がる
  振替日ベースだと値引きは何月から
  カード決済 補助 反映 時期
  12月27日の引き落としは安くなってますか
  年金の出る2月の支払いには値引きが間に合う？
  いつの引落しから安なるん
  実際に財布から出るお金が減るのはいつから
  何月の振替から安くなるのかとのこと
  カード払いだがいつの支払いが対象かと聞かれました
  ひきおとしはいつからやすくなる
  口座の残高がいつもぎりぎりでして。落ちる金額が少なくなるのは何月からでしょうか
  うちは毎月26日に銀行から落ちるんですけど、国の値引きが入るのはどの回からですかね
  主人のカードで払ってるんです。安くなったのがカードのほうに出てくるのはいつごろ？
  口座振替の場合、支援が反映される引き落とし月を教えてください
  夏の補助は何月の引き落としに入ってた？
  支払いベースでいつからいつまで安い
  次の引き落としは補助が入った額ですか
  来月落ちる分から安くなるんかな
  コンビニで払う分は何月から値引き
  自動払込だと何月分から下がりますか
  Which direct debit will be the first cheaper one?
  when does the discount hit my credit card
  Is January's payment already reduced?
  which months' payments are lower
  I pay by bank transfer. When will I actually pay less?
  last debit with the subsidy in it?
