format: 1
question:
  ja: 再エネ賦課金は外してもらえますか
  en: Can I opt out of the renewable levy?
say:
  ja: いいえ。再エネ賦課金は国の制度のため、外すことはできず、電力会社を変えても同じ単価です。買う電気の量を減らすと、その分は少なくなります。
  en: No. The levy is a national charge that cannot be removed, and its rate is the same at every supplier. It falls only if you buy less electricity.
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
