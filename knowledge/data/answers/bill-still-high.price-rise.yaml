format: 1
question:
  ja: 料金を値上げしたのですか
  en: Have you raised your prices?
say:
  ja: |
    料金表の改定があったかどうかは、担当に確認してご案内します。改定がなくても、単価は燃料の価格や国の値引きで毎月変わります。
    {month}
    {today}
  en: |
    I will check whether the tariff itself has changed. Even without that, unit prices move each month with fuel prices and the government discount.
    {month}
    {today}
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
  料金改定 有無
  おたく値上げしましたか
  黙って値段上げたんとちゃうか
  値上げがあったのかとのお尋ね
  最近どうも高いんですけど、知らないうちに料金表が変わったんですか
  ねあげした？
  Q. 料金の値上げは行われましたか
  単価を上げましたよね
  基本料金が上がったのは改定ですか
  ガス料金は値上げされたんですか
  11月から電気が値上げになったと聞きました
  補助に合わせてこっそり値上げしてない？
  いつ値上げしたの
  値上げのお知らせは見てないけど、上げたんですか
  料金プランの単価が改定されたか確認したい
  御社は最近価格を引き上げましたか
  ニュースで大手が値上げと言ってたけど、そちらもしたの
  今月から値段変わった？
  請求が増えたのは値上げしたからですか
  便乗値上げではないかと言われています
  料金の見直しがあったんでしょうか
  また上げたんかいな
  タリフ改定の有無を聞かれました
  定価そのものが高くなったんですか
  Did you put your prices up?
  has there been a rate hike
  Have your tariffs changed recently?
  is this a price increase by your company
  値上げしましたか
  料金改定があったの？
  ガスの単価を上げました？
  いつの間に値上がりしたんですか
  11月から料金表が変わった？
  電気料金を引き上げたのか確認したい
  おたく値段上げたでしょ
  最近値上げがありましたか
  スーパーも電車も値上げですね。今月の請求が少し多いのですが、そちらも値上げしたんですか。
  お知らせを見落としたかもしれません。秋に料金の改定をされましたか。
  値上げしたのかと聞かれています。どう答えれば？
  あんたんとこ、値上げしたんか？
  ガス会社が値上げしたらしいと町内で噂です。本当ですか。
  単価が先月と違っていて、こっそり値上げされたのかなと。
  ねあげしたんですか
  長年同じプランです。孫に高くなってるよと言われたのですが、料金を上げたんでしょうか。
  Did you raise your prices?
  I haven't been reading the inserts since my baby arrived. Was there a rate increase recently?
  しれっと値上げした？単価高くなってる気がする
  また料金改定したのかよ、ガス会社さん
