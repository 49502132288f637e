format: 1
question:
  ja: 調整額が上がったのはなぜですか
  en: Why has the adjustment gone up?
say:
  ja: |
    調整額は、数か月前の燃料の輸入価格が上がると高くなります。国の値引きも多くはここに含まれるため、値引きが減ったり終わったりした月も上がります。
    {cause}
  en: |
    It rises when import prices rose a few months earlier. It usually includes the government's discount too, so it also rises when that shrinks or ends.
    {cause}
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  調整額がプラスになった
  原調単価 前月比変動の要因 照会
  原料費調整 上がった理由
  先月までマイナスだった燃調がプラスにひっくり返ったのはどうして
  My adjustment flipped from a credit to a charge, how come?
  燃料費調整額が高いのはなぜ
  原料費調整額がプラスに転じた理由を教えてください
  燃調 上昇 理由
  燃料費調整額が先月より上がったのはなぜ
  調整額がえらい高なっとるやないか
  原料費調整が増えた理由を知りたいとのこと
  明細を比べたら、調整のところだけ急に金額が大きくなってるんです。どうしてですか
  ねんちょうがあがった
  Q. 燃料費調整単価が上昇したのはなぜですか
  調整額のマイナスが小さくなったのはなぜ
  燃料調整費が跳ね上がっています
  調整単価が一気に何円も上がった訳
  ガスの原料費調整が高くなったのはどうして
  燃調が高すぎる、なんで
  11月から燃料費調整が増えてるんですけど
  調整費だけで千円も増えました
  去年より燃料調整額が高い理由
  原調 前月比プラス 要因
  引かれてた調整額が今月は足されてる。なんで上がったの
  燃料費調整の値上がりの原因は何ですか
  調整額が毎月じりじり増えるのはなんでかね
  使用量は同じなのに燃調だけ増えた
  燃料調整費が倍になったとお怒りです
  調整の欄が急に高いのは補助が切れたから？
  原料費調整額アップの説明をしたい
  なして調整額がこったに上がったんだ
  燃料費調整がプラスに大きく振れた理由
  Why did the fuel adjustment go up?
  fuel cost adjustment much higher this month
  what caused the jump in the adjustment rate
  my raw material adjustment increased, why
  燃料費調整額が上がったのはなぜ
  燃調が先月より高い
  調整額のマイナスが小さくなった理由
  原料費調整が急に増えた
  11月に調整単価が跳ねたのは
  燃料調整費がプラスに変わったわけ
  調整額だけ値上がりしている
  燃調アップの原因は
  明細を比べたら、増えたのは燃料費調整額だけでした。使い方は同じです。どうしてここが上がったんですか。
  10月まで大きく引かれていた調整額が、11月はほとんど引かれていません。何があったんでしょう。
  調整額が上がった理由を聞かれています。どう説明すれば？
  燃料の調整、なんでこない上がったん？
  ガソリンは下がったと聞くのに、ガスの原料費調整は上がっています。なぜですか。
  工場の燃調が前月から何万円も増えて、社長への説明に困っています。
  ねんちょう上がったなぜ
  節約を頑張った月に限って調整額が膨らんでいて、がっかりです。
  I compared October and November over the weekend. The adjustment line jumped and I don't see why.
  燃調がじわじわ上がっててイラッとする
  毎月ノートに写してるんですが、調整なんとかの欄が秋からぐっと増えたんです。何があったんですか。
  ほかの行は変わらんのに、燃料どうたらのとこだけ高なっとるやないか。なんであそこが上がるんや。
  店の請求を税理士さんに見せたら、この調整のところが効いてますねと。あれが跳ねた理由は何ですか。
  ちょうせいのおかねが、せんげつよりふえています。どうしてあがったのでしょうか。
  夫が原料なんとか費が上がったせいだと言うんですが、そもそもそれは何が原因で高くなったの？
  I compared two bills over coffee and only the adjustment line had jumped. Why did that part go up?
