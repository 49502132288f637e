format: 1
question:
  ja: 請求額の全体が出ないのはなぜですか
  en: Why is no whole bill shown for that month?
say:
  ja: その月の調整単価か、そのプランの料金表が登録されていないためです。値引き額は支援の単価と使用量で分かりますが、請求額は推測では出しません。明細か料金システムで確認してください。
  en: That month's adjustment or that plan's tariff is not on record. The discount needs only the rate and the usage, but a whole bill is never guessed. Check the slip or the billing system.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  請求額が出ない
  なぜ値引き額だけ？
  料金全体が計算されないのはなぜ
  Q. 値引き後の請求額が表示されない月があるのはなぜですか
  合計は出してくれへんの、なんで
  料金単価が未登録とはどういうこと
  総額が出ない理由
  せいきゅうがくが でない
  前の月は請求額まで出たのに今月は出ない
  単価不明と表示された
  使用量を入れたのに値引きの額しか返ってきません。お客様は支払う額を知りたがっているんですが、どうして出ないんですか
  調整額が登録されていませんの意味
  他社だと請求額が出ないのはどうして
  このプランは料金を計算できないと出た
  値引き前と後の金額が表示されない
  ボットが料金は分かりませんと言う理由
  来月の請求額を出せないのはなぜ
  ガス代そのものが出てこないのは故障？
  料金表がないと言われた
  請求額の欄がないんだけど
  補助額は出るのに料金が出ないのはおかしくない？
  月によって全体の料金が出たり出なかったりする
  先月の単価で代わりに請求額を出さないのはなぜ
  電気の請求額が計算対象外になるわけ
  支払額まで答えてくれない原因
  価格データなしってどういう状態
  請求額の照合ができないと返ってきた。なぜ
  料金の内訳が表示されないのは何で
  なんで差し引き後の金額を教えてくれないの
  その月の料金は記録にありません、とは
  全額の試算が出ない条件
  Why only the discount and not the total bill?
  It says prices unknown for that month. Why?
  Why can't the bot show the full amount?
  no bill total in the reply, how come
  What does tariff not on record mean?
  値引き額は出たのに請求額が出ません。お客様は合計を知りたいそうです。なぜ？
  使用量を入れても総額が表示されないのはどうして？急いでます。
  割引だけやのうて、なんで全部の金額出してくれへんの。
  先月分は合計まで出ました。1月分は出ないのが不思議
  同僚は請求額も計算できたと言います。私の時は出ない理由は？
  料金表が未登録と返ってきました。どういうことですか。
  電話中です。このボットが支払額を答えないのは故障？
  電気だと補助額だけの回答です。料金全体が無いわけを教えて。
  新人です。請求額は計算できませんと出ました。入力が悪い？
  請求額が出ない理由
  なぜ値引き額だけ表示？
  合計金額が計算されない
  総額を出せないのはなぜ
  調整単価が未登録とは
  料金全体が空欄になる
  支払額まで試算できないの？
  Why won't you show the full bill?
  You gave the discount but no total. Why is that?
