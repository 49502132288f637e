format: 1
question:
  ja: 再エネ賦課金は外してもらえますか
  en: Can I opt out of the renewable levy?
say:
  ja: いいえ。再エネ賦課金は国の制度のため、外すことはできず、電力会社を変えても同じ単価です。買う電気の量を減らすと、その分は少なくなります。
  en: No. The levy is a national charge that cannot be removed, and its rate is the same at every supplier. It falls only if you buy less electricity.
traits: [quotes-usage]
sources:
  - publisher: 四国電力
    title: 再エネ賦課金の案内
    url: https://www.yonden.co.jp/business/price/renewable.html
  - publisher: w-den.jp
    title: 再エネ賦課金単価のお知らせ
    url: https://w-den.jp/information/2022/04/22/1776/
phrasings: |
  賦課金を払わずに済む方法がないものかと思っています
  電力会社を変えれば賦課金は減るの
  Can I opt out of the renewable charge?
  漢字だらけの再生可能なんとか促進ってやつ、断れんのかね
  賦課金を払いたくない
  再エネ賦課金を断ることはできますか
  Can I opt out of the renewable levy?
  カードの年会費とか無駄な固定費を削ってます。再エネなんとか金ってやつ、拒否したり安くしたりできませんか
  山を削ってメガソーラー作るのに反対なので、その分の負担だけ払わないということはできますか
  ふかきん 払わない方法ある？
  補助金を配るより再エネ賦課金をなくせばいいのに。あれ払わないわけにはいかないの？
  さいえね発電そくしん何とかいうの、読み方もわからんのじゃが、年寄りの家でも払わんといけんのかね。外してもらうことはできんのか。
  賦課金 拒否 可否
  再エネ賦課金を外してください
  ふかきんだけ抜いて請求してくれへん
  賦課金を解約したいとのこと
  頼んでもないので、再エネの項目は来月からやめてもらえますか
  ふかきんをはずしたい
  Q. 再エネ賦課金の支払いを拒否できますか
  賦課金のかからないプランはありますか
  再エネ分だけ差し引いて払ってもいい？
  賦課金を取らない電力会社に変えられる？
  再エネ負担を辞退する手続きはありますか
  賦課金を止める方法を教えて
  再エネのオプションを解除したい
  賦課金をゼロにできますか
  申し出れば再エネ賦課金を外せるとSNSで見ました
  再エネの金は払いとうない、断れるか
  賦課金なしの契約に変更できるか聞かれました
  再エネ賦課金 回避 方法
  あの上乗せ、うちは要らないので取り消して
  賦課金を請求から削除してもらえますか
  再エネの制度から抜けられますか
  賦課金の支払いをやめたい
  Can you remove the renewable levy from my bill?
  how do I cancel the green surcharge
  Is there a plan without the levy?
  I want to refuse the renewable charge
