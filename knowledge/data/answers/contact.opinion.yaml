format: 1
question:
  ja: 制度への意見や苦情はどこに言えますか
  en: Where can I send a complaint or request?
say:
  ja: 制度へのご意見やご要望は、国の窓口 0120-013-305 へお願いします。受付は、平日の9時から17時までです。
  en: Please give your views on the programme to the government's help line on 0120-013-305. It is open on weekdays from 9 to 5.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  支援に関する意見や要望の送付先
  制度の苦情 エスカレ先
  Where do I send feedback on the programme?
  お客様が国に直接言いたいとおっしゃってるんですが、どちらをご案内すれば
  文句のひとつも言いたいんやけど、どこが受けてくれるん
  Customer wants to complain to the ministry, which number do I give?
  補助について文句を言いたい。どこへ？
  意見を伝える先を教えて
  制度への意見はどこに伝えればよいかと聞かれました
  灯油屋に聞いても知らん言うし、息子は電話に出んし。この補助のことで文句言いたいときは、どこへかけたらええんかいのう。
  この制度に一言もの申したいんやけど、役所のどこに言うたらええの
