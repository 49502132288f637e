format: 1
question:
  ja: プロパンはなぜ対象外なのですか
  en: Why is propane left out?
say:
  ja: プロパンガスは小さな販売店がとても多く、値引きを確実に届けるのが難しいためとされています。代わりに、国の交付金で自治体が支援できるしくみです。
  en: The reason given is that it has a great many small dealers, so it is hard to be sure that a discount reaches customers. Local governments can help from a national grant instead.
more:
  ja: 解説サイトによると、販売事業者はLPガスが1万7,000以上、都市ガスは200〜300です。
  en: Explainer sites count 17,000 or more LP gas dealers, against 200 to 300 for city gas.
sources:
  - publisher: enekurabe.com
    title: プロパンガスの補助の解説
    url: https://enekurabe.com/propane-gas-subsidy/
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  なぜ都市ガスだけ
  プロパンガスが支援の対象外とされている理由
  プロパン世帯は蚊帳の外　地方から不満
  LPガスが国の補助から漏れたワケ
  都市ガスは値引き、LPは？支援の格差
  田舎で都市ガスが来ておらずボンベなので不公平に感じます
  なんでボンベの家はほったらかしなんじゃ
  客：LP利用 対象外の理由説明希望
  Why only city gas and not LP?
  Propane households left out of relief
  It feels unfair that propane gets nothing
  プロパンはなぜ対象外
  販売事業者が多く一律支援は困難　LPガス除外の事情
  同一の会社から供給を受けるLPガスに値引きがないのはなぜですか
  都市ガスの友達は安くなったのにLPのうちは何もなし、同じ税金払ってるのに
  ぷろぱんがすはなんでだめなの
  Why was LPG left out of the programme?
  どうして都市ガスしか補助しないの
  プロパンはなぜ対象外なんですか
  なぜプロパンガスは補助金の対象外？理由と代わりの支援策
  Why was LPG left out?
  都市ガスより高いプロパンがほったらかしって、どう考えても不公平だろ
  LPガス利用世帯「置き去り」　国の支援は都市ガスのみ
  なんで都市ガスばっかり。田舎はみんなボンベなのに
  Why is bottled LP gas left out?
  LPガスはなぜ蚊帳の外？　地方から不満の声
  暖房は灯油、台所と風呂はLPガスです。年金暮らしには堪えます。なぜ都市ガスばかり支援してLPは外されるのですか。
  なんで地面の下から来るガスだけ助けて、車で運んでくるガスは助けてくれへんの。田舎は後回しかいな
  灯油もガソリンも補助あんのに、なんでLPだけ外されてんの。田舎は都市ガスなんか来てないんだけど
  都市ガスだけとか不公平すぎん？田舎は無視ですか
  ぷろぱん 補助金 ない なぜ
  LP 除外 理由
  どうしてプロパンは入れてもらえないんですか
  同じガスなのにプロパンだけ外すのはおかしいでしょう。理由を聞かせてください
  なんでプロパンはあかんねん
  LPが対象外の訳を説明してほしいとのこと
  Q. LPガスが対象とならないのはなぜですか
  都市ガスとプロパンで差をつける根拠は
  ボンベの家が支援されない事情って何なんでしょう
  国はなぜLPガスを直接値引きしないの
  プロパンのほうが高いのに、何で安い都市ガスを助けるのか納得いかない
  What's the reason propane is excluded?
  How come only city gas is subsidised?
  同じ税金を払ってるのに都市ガスだけ安くなるのは納得いきません。うちは先月2万円でした。どうしてプロパンは外されたんですか。
  プロパンのほうがよっぽど高いのに、なんで助けてくれへんの。田舎は見捨てるんか。
  LPガスが除外された理由を知りたいとお怒りのお客様です。どう説明すれば？
  姉の家は都市ガスで値引きがあるそうです。ボンベの我が家には無し。この差は何が原因なんでしょう。
  ニュースで対象外と知りました。子どもが3人いてお風呂代も大変です。LPを入れなかったのには事情があるんですか？
  販売店が多すぎるからプロパンは外れたと聞きました。それが理由で合ってますか。
  引っ越してプロパンになった途端に補助なし。なぜなのかさっぱりわからない
  雪国はほとんどLPだべ。なして国は都市ガスばっかり面倒みるんだ？
  プロパンが対象外なのは仕方ないとして、わけくらい教えてください。父に聞かれて困ってます。
  LPガスを除く根拠は
  なぜ都市ガスだけ？
  プロパンだけ仲間はずれは不公平では
  LPG除外の背景
  どうしてボンベのガスには出ないの
  プロパンを国が直接値引きできないわけ
  なんでプロパンわ対象外なの
  液化石油ガスが見送られた経緯を教えて
  プロパン民、また置いてけぼり😇なんでよ
  都市ガスより高いLPを外すの意味不明
  田舎はプロパンしかないのに対象外って差別では
  同じ税金払ってるのになぜプロパンだけ仲間外れ
  なんで都市ガスばっかり優遇するかな
  LPガス切り捨てた理由を聞かせてほしいもんだ
  Why did they leave propane users out again 😤
