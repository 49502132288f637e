format: 1
question:
  ja: 値引きのお金は誰が出していますか
  en: Who pays for the discount?
say:
  ja: 費用は国が負担しています。税金などを財源とする国の予算から、補正予算や予備費で支出されています。
  en: The government pays, with public money. It comes out of the national budget, through a supplementary budget or reserve funds.
more:
  ja: "{budget}"
  en: "{budget}"
sources:
  - publisher: BIGLOBEニュース
    title: 予備費支出の閣議決定の報道
    date: 2025-05-27
    url: https://news.biglobe.ne.jp/economy/0527/ym_250527_1604638651.html
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871
phrasings: |
  財源どこ
  原資は税金ですか
  予備費から出てるの？
  値引きの費用は誰が負担していますか
  結局自分たちの税金で払ってるだけな気がします
  この支援金いうんは誰が金出しとるん
  財源質問あり 回答例
  補助のお金の出どころが気になる
  who funds it
  is taxpayer money behind this
  誰が払ってるの
  補助金の財源は？
  安くなるのはありがたいけど、そのお金はどこから湧いてくるんだろう
  電気ガス補助の載源ってどこ
  Where does the money for the discount come from?
  Is it financed by borrowing or by a supplementary budget?
  このお金は誰が出しているの
  電力会社が負担しているんですか
  税金が使われているんですよね
  Who funds it?
  財源はどこから出てるんですか
  Who's footing the bill for this, taxpayers or the utilities?
  結局わしらの税金でやっとるんじゃろ
  この値引きのお金はどこから出ているんですか
  どうせ元は私らの税金なんでしょう
  値引きの原資 どこ
  「どうせわしらの税金から出とるんやろ」
  値引いた分は誰が穴埋めしているんですか
  予備費でまかなっているって本当？
  費用を出しているのは誰なのかとお尋ねです
  結局は税金なんでしょうとおっしゃっています
  Who actually foots the bill for the discount?
  原資は何
  費用負担は誰
  Q. 値引きの財源はどのように賄われていますか
  その金どっから持ってきとんねん
  税金でやっているのかとのご質問
  安くしてもらって何ですけど、誰かがそのぶん払っているわけでしょう。どなたが出しているの
  ざいげんは？
  補正予算ですか予備費ですか
  ほかの利用者の料金から回してるんじゃないの、誰の負担？
  公費なんですか
  Is this paid for with our taxes?
  Whose money is covering the difference?
