format: 1
question:
  ja: 支払い方法によって値引きはどうなりますか
  en: How does the way I pay affect the discount?
say:
  ja: お支払い方法は、条件に挙げられていません。口座振替でもカードでも払込票でも、同じように値引きされる見込みです。
  en: How you pay is not among the conditions. Direct debit, card and payment slip should all get the same discount.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  料金のお支払い方法によって支援の対象外となることはありますか
  コンビニ払いの人は値引きの対象外なんてことないよね
  払込票で毎月払っている方、国の値引きは口座の人だけかとのお尋ねです
  スマホ決済に変えたら補助から外れるのでは、と心配されています
  来月から引き落とし口座を別の銀行にするが支援に影響しないかとのこと
  コンビニ払い 国の値引き 対象？
  補助 クレカ払いの客も同じ扱いか
  口振→請求書払いに変更予定。支援は外れない？
  PayPay払いだと政府の割引つかないとかある？
  窓口で現金払いしてる人も値引き対象に入る？
  「コンビニで払てるんやけど、それでも国の値引きしてくれんの？」
  「カード払いやめたら支援ものうなるんか？」
  Caller pays at the konbini with a slip. Still eligible for the government discount?
  If she swaps from card to bank transfer, does she lose the subsidy?
  払込票で払っている方も用紙の金額は値引き後になりますか
  支払方法 値引き 関係
  口座振替じゃなくても値引きされますか
  クレジットカード払いでも引かれますか
  毎月コンビニに紙を持って行って払ってるんです。引き落としの人しか安くならないんじゃないかと思って
  振込用紙で払てても同じなん
  デビットカード払いも対象かとのこと
  Q. 支払い方法によって値引きに違いはありますか
  携帯料金と合算払いでも国の支援はつく？
  銀行振込の法人も同じように値引きされますか
  楽天ペイで請求書を払っても補助は受けられる？
  郵便局の窓口で払っていますが対象ですか
  カードから口座引き落としに変えたら値引きはどうなる
  げんきんばらいでも ねびき ある？
  集金に来てもらっている家も引かれますか
  電子マネー払い 補助 適用
  口座を登録していないと補助は受けられないんですか
  ポイントで料金を払った月も値引きされる？
  払い方で損したりしませんか、国の値引き
  Do I have to pay by direct debit to get it?
  Does paying by credit card affect the subsidy?
  I pay in cash at the convenience store, same discount?
  いつもコンビニで払っています。口座振替じゃなくても安くなりますか。
  ポイント目当てで先月カード払いにしました。補助に影響は？
  払込票でも値引きされるかとのことです。
  ペイペイで払ろてるけど、引いてくれるん？
  引き落としの人だけと聞きました。本当ですか。
  携帯代とまとめて払っています。割引が付かないのではと不安
  銀行を変えるので1月だけ振込用紙になります。その月も支援はある？
  父は窓口で現金払いです。寒い中通っています。同じように下がりますか。
  家計を見直し中です。払い方で国の値引きに差は出ますか。
  クレカ払いでも対象？
  支払方法は関係ある？
  請求書払いの場合の補助
  口座振替が条件ですか
  スマホ決済でも割引される？
  デビットでも同じ？
  納付書払いへの適用
  Does the payment method matter?
  I pay at the konbini. Do I still get the discount?
