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
