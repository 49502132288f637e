format: 1
question:
  ja: 請求が急に倍になったのはなぜですか
  en: Why has my bill suddenly doubled?
say:
  ja: |
    倍ほどの違いは、多くの場合、ご使用量が増えたことによります。
    {season}
    {cause}
    検針票で、ご使用量と日数を前の月と比べてみてください。
  en: |
    A change that large usually comes from higher usage.
    {season}
    {cause}
    Please compare the usage and the number of days with the month before.
sources:
  - publisher: 京葉ガス
    title: 冬のガス使用量についてのよくある質問
    url: https://faq.keiyogas.co.jp/print/faq/1662?site_domain=koukai
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  請求が倍になった
  my bill doubled
  ガス代が3倍に
  ガス第が先月の倍なんだが
  The direct debit this month was almost triple the usual
  転居してからガス代が倍になったのはなぜ
  My gas bill doubled in January. So much for the relief.
  生活は何も変えていないのに、12月から1月でガス代が倍近くになりました。どういう理由が考えられますか。
  電気台が先月の倍近いです、補助あるのにおかしくないですか
  「おんなじように暮らしてんのに倍ほど来てるで」
  ガス代が先月の倍近くになって驚いたとのお電話
  caller furious, gas bill has nearly doubled
  電気自動車は会社で充電しているので家では一切つないでいません。それなのに請求が先月の1.5倍になりました。考えられる理由を教えてください。
  請求 倍増 原因
  ガス代が先月の2倍です
  いきなり倍になっとるやないか
  電気代が3倍になったとのこと
  いつも5千円くらいなのに今月は1万円を超えてて。倍ですよ、倍。何が起きたんですか
  りょうきんがばいになった
  Q. 料金が前月の2倍になったのはなぜですか
  ひと月で請求が倍以上に跳ねました
  先月6千円、今月1万3千円。倍はおかしくない？
  倍額の請求が来て驚いています
  光熱費が一気に二倍になる原因は
  11月と比べて12月のガス代が倍近い
  支払いが倍々で増えてるんですけど
  前回の2.5倍の請求でした。なぜ
  普段の倍も引き落とされてたんよ、どういうこと
  料金が倍になることなんてあるんですか
  突然3倍近い金額になった理由を知りたいそうです
  ガスの請求がダブルになってる
  母の家の電気代が急に倍になって心配です
  My bill is twice last month's
  why has my gas charge tripled
  it's double what I normally pay
  bill went from 6,000 to 12,000 yen in one month
