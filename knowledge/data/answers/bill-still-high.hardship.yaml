format: 1
question:
  ja: 料金が高くて払えません
  en: I cannot afford my bill
say:
  ja: |
    お困りのところ、ご連絡ありがとうございます。お支払いについては、担当の窓口でご相談を承ります。お住まいの自治体に、独自の支援がある場合もあります。
    {period}
  en: |
    I am sorry to hear that. Our payments desk can talk it through with you. Your local government may also have help of its own.
    {period}
memo:
  ja: お支払いの相談窓口へおつなぎください。猶予や分割は約束しないでください。
  en: Put the caller through to the payments desk. Do not promise more time or instalments.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  値引きされてもこの金額では生活が苦しいです
  「こんな高いの、よう払わんわ」
  涙声のお客様。今月の電気代が高くて生活できない、なぜこの額に
  料金が高くて今月は払えそうにないとのことです
  Customer says the bill is so high she can't afford it
  支払困難 相談
  高くてとても払えません
  もう払うお金がないんや、どうしたらええ
  生活が苦しく料金が払えないとのこと
  仕事を辞めてしまって、今月のガス代がどうしても用意できないんです
  はらえません たすけて
  Q. 料金の支払いが難しい場合はどうすればよいですか
  補助があっても払いきれない
  年金だけでは光熱費が払えんのです
  食費を削っても電気代が足りません
  値引き以外に助けてもらえる方法はないですか、生活が限界です
  家計が苦しくて支払いが厳しい
  母子家庭で、この請求は無理です
  払えないと止められますよね。どうしよう
  病気で働けず、光熱費の工面がつきません
  支払いがしんどいので相談に乗ってほしい
  困窮されているお客様。案内先は
  暖房を切っても払える額じゃない
  店の売上が落ちてガス代が払えそうにない
  電気代を払ったら食べていけません
  今月はお金が足りなくて困っています
  泣きながら払えないとおっしゃっています
  貯金も底をついて、冬の請求が怖いです。払えない
  よう払わん、なんとかならんか
  経済的に厳しい人の相談窓口はありますか
  失業中で光熱費が重すぎます
  支払いのめどが立ちません
  I can't afford to pay this
  lost my job and can't cover the gas bill
  struggling to pay, is there any help
  even with the subsidy I don't have the money
  値引きなくなったら冬どう越せばいいんよ
  高くて払えません
  電気代を払うお金がない
  支払いが苦しいので相談したい
  ガス代が工面できない
  生活が苦しく光熱費が無理です
  この金額はとても払いきれない
  料金が重くて暮らしていけない
  請求が高額で今月は支払えそうにない
  先月仕事を失いました。子どもが二人いて、2万円の電気代がどうしても払えません。どうしたらいいですか。
  年金が月7万で、薬代を引くと何も残りません。この冬のガス代は払えないです。
  高くて支払えないと泣いておられます。どう案内すれば？
  もう払われへん。どないしたらええの。
  夫が入院して収入が止まりました。補助があっても光熱費を出せそうにありません。
  食費を削っても電気代に届かなくて、もう限界です。
  たかくてはらえないたすけて
  店の売上が落ちて、今月のガス代の目処が立ちません。相談に乗ってもらえますか。
  I can't afford my bill
  My hours were cut and rent took everything. I don't know how to pay this much for power.
