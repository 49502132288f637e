format: 1
fuel: electricity
question:
  ja: 一括受電は低圧と高圧どちらの単価ですか
  en: Which rate applies under bulk supply?
say:
  ja: お住まいの部分には低圧の単価を使った例があります。共用部は高圧の単価とした例もあり、扱いが分かれますので、一括受電の事業者にご確認ください。
  en: Some operators have used the low-voltage rate for dwellings, and one the high-voltage rate for common areas. Practice differs, so please ask your operator.
more:
  ja: 例として東邦ガスは2024年、一括受電のお客さまに低圧の単価を適用しました。
  en: Toho Gas, for example, gave its bulk-supply customers the low-voltage rate in 2024.
traits: [promises-discount]
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: tnc-msmart.ipps.co.jp
    title: 一括受電サービスの値引きの案内
    url: https://tnc-msmart.ipps.co.jp
phrasings: |
  専有部と共用部で違う？
  一括受電の住戸には低圧と高圧どちらの単価が適用されますか
  一括受電だと補助が半分になるって聞いたけど
  管理組合 共用動力 激変緩和 単価区分
  Which rate do residents get under ikkatsu juden?
  一括受電 いくら引かれる
  ビルごとまとめて買ってる電気だと、部屋の人は高圧の安いほうの値引きになっちゃう？
  一括受電 入居者 低圧単価か高圧単価か
  輪番で管理組合の理事長になってしまいました。うちは高圧一括受電で、住民の方から「戸建ての娘の家より補助が少ない」と詰め寄られています。一括受電だと支援はどう適用されるのですか。
  一括受電 単価 低圧 高圧 どっち
  一括受電だと値引きの単価はどちらになりますか
  建物は高圧で受けてるけど部屋は普通の家庭でしょう。引かれるのは低圧の額ですか高圧の額ですか
  一括受電やと値引き少ないんか
  一括受電の適用単価を知りたいとのこと
  Q. 高圧一括受電の場合の値引き単価を教えてください
  一括受電の各戸は家庭用と同じ単価で引かれますか
  一括受電マンションは戸建てより補助が小さい？
  住戸と共用部で値引き単価は違いますか
  いっかつじゅでんの たんか
  一括受電の明細を見たら高圧の単価で引かれていました。合っていますか
  一括受電の専有部 支援単価
  一括受電は高圧扱いで損をするのでしょうか
  マンション一括受電でも低圧単価になる？
  一括受電の居住者は1kWhあたりどっちの額
  友人のマンションと値引きの単価が違います。うちが一括受電だからですか
  一括受電 共用部は高圧単価？
  一括受電の値引きは低圧区分ですか
  一括受電の事業者によって単価の区分は違う？
  理事会で、一括受電だと補助の単価が下がるのではと質問が出ました
  高圧一括受電の住民に使う単価区分
  一括受電でも普通の家と同じだけ引かれるの
  一括受電の補助は高圧のレート？
  Do bulk-supply residents get the low or high voltage rate?
  Is the discount smaller under bulk supply?
  bulk-supplied flat, which rate?
  Does a master-metered condo get the household rate?
  一括受電のマンションです。建物は高圧ですが、部屋の値引きはどちらの単価？
  一括受電だと補助が半分と聞きました。本当ですか。
  一括受電の住戸は低圧単価かとのことです。
  うち一括受電やけど、高圧の安いほうで計算されるん？
  戸建ての姉より割引が少ないです。一括受電で高圧扱いなのか気になる
  理事会で説明します。一括受電の専有部と共用部で単価は違いますか。
  先月一括受電の物件に越しました。家庭向けの単価が使われる？
  ニュースに単価が2つ出ていました。棟でまとめて受電する家はどっち？
  1月の家計を見積もり中です。一括受電では何の区分の額を掛けますか。
  一括受電の適用単価
  一括受電は低圧扱い？
  高圧一括の値引き単価はどっち
  一括受電の住戸の単価区分
  一括受電でも家庭と同じ額？
  マンション一括は高圧の単価か
  一括受電の共用部の単価
  Which rate applies to bulk-supplied flats?
  Our condo takes power in bulk. Low or high voltage rate?
  一括受電の共用部と専有部で単価は違う？
  一括受電の住戸は高圧の安い単価しか引かれないの？
  高圧一括受電のマンションには、低圧と高圧のどちらの単価が適用されますか。
  その場合の単価は低圧と高圧のどちらになるのか
