format: 1
question:
  ja: 使用量が急に増えたのはなぜですか
  en: Why has my usage jumped?
say:
  ja: |
    冷暖房やお湯の使い方、検針の日数が変わると、ご使用量は増えることがあります。
    {season}
    お心当たりがなければ、担当に確認します。
  en: |
    Usage can rise with heating, cooling and hot water, or with more days between readings.
    {season}
    If nothing like that explains it, I will have it looked into.
sources:
  - publisher: 京葉ガス
    title: 冬のガス使用量についてのよくある質問
    url: https://faq.keiyogas.co.jp/print/faq/1662?site_domain=koukai
phrasings: |
  使用量が先月の倍になっているのはなぜ
  使った覚えがないのに使用量が多い
  ガスの使用量がいきなり増えたのですが原因は
  検針の数値がいつもより大きい
  電気の使用量が去年よりかなり多いのはおかしい
  使用量が多すぎる気がする
  my usage suddenly doubled
  使用量 急増 原因
  使った量が急に多くなっているのはなぜ
  立米がえらい増えとるけど、そんな使てへんで
  使用量が跳ね上がっているとのこと
  暮らしは変わらないのに、検針票の使用量だけぐんと伸びてるんです。何が考えられますか
  しようりょうがふえた
  Q. 使用量が急に増えた場合に考えられる原因は
  kWhが先月よりずっと多い理由
  ガスの消費量が増えた心当たりがありません
  アプリのグラフが今月だけ飛び抜けています
  電気の使用量が3割も増えたのはどうして
  こんなに使った覚えはないんですが、量が多いのはなぜ
  ご使用量の数字がいつもの倍です
  使用料（量）が多くなった訳を知りたい
  リューベ数が増えてるのはなんでかね
  一人暮らしなのに使用量が急に伸びた
  使用電力量が増える要因を案内したい
  先月からガスの量だけ増えています
  節約してるつもりなのに使用量が増えてる
  母の家の使用量が突然多くなって心配です
  使った量が過去最高になっていました。原因は
  キロワットの数字が大きくなった理由を聞かれました
  消費電力が急に上がったのはなぜ
  お湯の量は同じはずなのにガスの使用量が増加
  何もしてないのに使用量が伸びるのはどうしてですか
  Why has my consumption shot up?
  kWh much higher than usual and I don't know why
  my gas usage spiked this month
  what could make usage jump like this
  使用量が急に増えたのはなぜ
  ガスの使用量が跳ね上がってる
  こんなに使った覚えがない
  電気の消費量が増えた原因
  検針票の量が先月よりずっと多い
  使用量が多すぎる理由は
  心当たりがないのに使用量増
  グラフが急に伸びたのはどうして
  金額ではなく使った量のことです。生活は変えていないのに、今月は量がぐんと増えています。なぜでしょう。
  一人暮らしの父の検針票を見ました。ガスの使用量が急増していて、何があったのか心配です。
  使用量が増えた理由がわからないとのことです。どう案内すれば？
  こないに使た覚えないのに、量が増えとるんよ。
  アプリから使用量が増えていますと通知が来ました。家電は買っていません。原因は何が考えられますか。
  共働きで生活は同じなのに、消費した量だけ急に多くなっていて気味が悪いです。
  しようりょうがきゅうにふえた
  娘が戻ってきたせいかとも思いますが、それにしても電気の量が増えすぎです。どうしてですか。
  Why did my usage suddenly jump?
  I haven't bought any new appliances. Yet the consumption figure shot up this month.
