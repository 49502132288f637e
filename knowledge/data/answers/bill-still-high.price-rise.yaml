format: 1
question:
  ja: 料金を値上げしたのですか
  en: Have you raised your prices?
say:
  ja: |
    {cause}
    単価は、料金表を改定しなくても、燃料の価格に合わせて毎月変わります。料金表の改定があったかどうかは、担当に確認してご案内します。
  en: |
    {cause}
    Unit prices move each month with fuel costs, even when the tariff is unchanged. I will check whether our tariff itself has been revised.
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
phrasings: |
  また値上げ？
  補助の裏で電力会社が値上げしてるって本当？
  便乗値上げで支援が相殺されてるって噂
  heard utilities hiked prices and ate up the aid
  補助で下がったぶん、どこかで何かが値上がりしてません？
  請求が急に高くなったのは値上げのせいですか
  先月から高くなったのは料金を値上げしたから？
  4月から急に上がったけど値上げしたの
