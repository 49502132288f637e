format: 1
question:
  ja: 調整額がマイナスなのはなぜですか
  en: Why is the adjustment negative?
say:
  ja: 燃料の価格が基準より安いと、調整額はマイナスになり、その分が料金から引かれます。国の値引きが含まれてマイナスになる月もあります。
  en: When fuel costs less than the base price, the adjustment is negative and comes off your bill. The government's discount can also make it negative.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  燃調費 マイナス なぜ
  ねんちょうがマイナスなんやけど何で
  マイナス調整のからくり
  燃料調整額が急に大きなマイナスになっていて気味が悪い
  客：燃調の符号が負の理由 説明希望
  調整額の＋と▲はどういう意味
  Why is the adjustment negative?
  調整額 なんで引かれてる
  平均原料価格が基準を下回った場合、単位料金はどう調整されますか
  There's a minus sign next to "fuel adj.", what is that charge?
  What is the fuel cost adjustment and why is it negative?
  明細の燃料調整費がマイナスになっているんですが、これは何かの間違いですか？
  燃調がマイナスになってるけど、これ間違いじゃないよね
  請求にマイナスで載っている調整の項目は何
  調整額がマイナス表示のお客様。燃料費調整がマイナスになるのはどんなとき？
  カード払いにしてから明細を見なくなっていました。久々に開いたら燃料費調整額というのがマイナスになっています。これは何の項目ですか？
  ▲がついた「調整」という欄を国の補助だと思ってたら、補助のない月にもありました。じゃああれは何なんですか
  マイナス9円とか書いてある調整のとこ、マイナスってことは仕入れが安かったってこと？ばあちゃんに聞かれて困っとる
  燃料調整費ってなに？マイナスになってるけど
  燃調 ▲ 理由
  燃料費調整額がマイナスなのはどうしてですか
  調整のとこに引き算の印がついとるけど何でや
  調整額が負の数になっているとのお尋ね
  明細の調整額に三角がついてるんです。何か払い足りないのかと心配で
  ちょうせいがくがまいなす
  Q. 原料費調整額がマイナスになるのはどのような場合ですか
  燃料は高いはずなのに調整がマイナスなのはなぜ
  マイナスの燃調は安くなってるという意味？
  燃料調整費が差し引かれているのはなんで
  調整単価の前の－は何を表しますか
  マイナス調整って得なんですか
  調整額が赤字表示なのは間違いでは
  ずっと燃調がマイナスの理由
  Why is there a minus on my fuel adjustment?
  negative adjustment, is that a credit
  what does ▲ mean next to the adjustment
  燃料費調整額がマイナスなのはなぜ
  調整額に▲がついている意味
  燃調がマイナス表示
  原料費調整が引き算になってる
  調整単価の△は何ですか
  マイナスの調整額は得なの？
  燃料高なのに調整がマイナスの理由
  調整額が負の数なのは間違い？
  明細の燃料費調整額が-1,850円でした。世間は値上げばかりなのに、なぜマイナスなんですか。
  母が検針票の調整額に三角がついていると電話してきました。どういう意味でしょう。
  調整額がマイナスになっている理由をお尋ねです。どう説明すれば？
  調整額マイナスなっとるけど、これなんで？
  燃調のマイナスは引いてもらえている印だと聞きました。そうなんですか。
  家計簿に入力していたら調整の欄だけマイナスで、印刷ミスかと思って。
  ちょうせい額まいなす
  引っ越す前の会社ではプラスでした。今の明細では燃料費調整が差し引かれているのはどうして？
  Why is the fuel adjustment negative?
  I was checking my bill before paying. There's a minus sign on the adjustment line, what does that mean?
  明細の調整なんとかの前に横棒がついてるんです。引き算になってるみたいですが、印刷の間違い？
  燃料のとこに黒い三角がついとるんやけど、燃料が高い高い言うとるのに、なんでマイナスなんや。
  簿記の勉強中で気になりました。料金の項目なのに、調整の行だけ負の数になるのはどうしてですか。
  ちょうせいのところが、まいなすになっています。わたしが、なにかしたのでしょうか。
  My son spotted a minus sign next to the fuel line on our bill. Why would a charge be below zero?
