format: 1
question:
  ja: 値引きのお金は誰が出していますか
  en: Who pays for the discount?
say:
  ja: 値引きの費用は国が負担しており、当社のサービスではありません。税金などを財源とする国の予算から、補正予算や予備費で支出されています。
  en: The government pays for the discount; it is not an offer of ours. The money comes from the national budget, funded by taxes and other revenue, through supplementary budgets and reserve funds.
more:
  ja: "{budget}"
  en: "{budget}"
replaces:
  - overview.thanks-to-whom
sources:
  - publisher: BIGLOBEニュース
    title: 予備費支出の閣議決定の報道
    date: 2025-05-27
    url: https://news.biglobe.ne.jp/economy/0527/ym_250527_1604638651.html
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: biz.stayway.jp
    title: 支援事業の解説
    url: https://biz.stayway.jp/hojyo_detail/46417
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
  ガス会社が自腹で安くしてくれてるのかと思ってた
  これは電力会社のキャンペーンなのか国の政策なのか
  本支援は国の施策ですか、それとも当社独自のサービスですか
  ガス屋さんの好意じゃなくて国策なんだね？
  Is it a government policy or my utility's own promotion?
  この値引きは会社独自のものですか
  これは電力会社のサービスなのか、国の政策なのか、どっちですか
  やってるのは経産省？それとも電力会社の自主的なサービス？
  この値引きは会社のサービスですか、国の制度ですか
  実施主体 国か当社か
  「それ、おたくがサービスでやってはるん？」
  当社独自のキャンペーンではなく政府の施策ですよね
  「ガス屋さんが自腹切ってくれてはるの？」
  「国のおかげなん？おたくのおかげなん？」
  これはガス会社の割引か国の割引かと質問されています
  値引きすると御社が損をするのではと心配されています
  電力会社が好意でやっていることなのかとのこと
  our own promotion or a government programme?
  居酒屋で隣のおっちゃんが「あれは電力会社がサービスでやっとるんやない、税金や」と熱弁してました。ほんまですか？あの値引きって、どこがやってるどういう仕組みのもんなんです？
  この値引きって御社のキャンペーン？それとも国？
  自社キャンペーン？
  おたくの割引ですか
  Q. この値引きは御社独自の割引でしょうか
  安うしてくれておおきに。これ、あんたとこのサービスやろ
  会社にお礼を言いたいとのことだが、当社の施策か
  長く使っているからお得意様割引をしてくれたのかと思ったんですけど、違うんですか
  電力会社の企業努力で下げてるの？
  かいしゃの さーびす？
  冬の特別セールみたいなものですか
  ガス会社の還元キャンペーンと国の支援、どっち
  御社が身銭を切っているんですか
  契約特典の値引きなのか政府のものなのか
  誰に感謝すればいいの、国？会社？
  民間の販促ですか、公的な支援ですか
  Is this your company's promotion?
  Should I thank you or the government for the discount?
  補助って言うけど元は私らの税金だよね
  値引きの原資どこから湧いてくるんだろ
  電力会社が自腹切ってるみたいな顔してるけど国のお金でしょ
  財源は？って普段言う人たち、この補助の財源は？
  結局誰の財布から出てるんだこの割引👛
  ガス屋さん太っ腹と思ったら税金なのかこれ
  "Government support" aka our own tax money lol
  安くなるのは嬉しいです。でもそのお金はどこから出ているの？
  財源をお尋ねです。どう答えれば？
  結局わしらの税金やろ？
  国債でまかなうと聞きました。元手は何ですか。
  タダより高いものはないと母が言います。誰が負担しているのか気になる
  息子に値引きの分は誰が払うのと聞かれました。
  ニュースで予備費と言ってました。補助の出どころは税金？
  毎月千円安くなるとして、その原資はどこですか。
  寒い時期に助かります。費用を持っているのは誰でしょう。
  財源は？
  誰の負担？
  補助のお金の出どころ
  費用はどこが持つ
  補正予算から出てるの？
  ざいげんを教えて
  Who pays for it?
  Nice to have, but where does the money come from?
  値引きのお知らせを見ました。おたくのサービスですか、ありがとう。
  当社のキャンペーンかとのことです。どう案内すれば？
  これあんたとこがまけてくれとるん？国？
  ガス会社の冬のセールだと母が言います。そうなんですか。
  長く契約しているから特典が付いたのかな、それとも政府のかな
  先月加入しました。この割引は御社の入会特典ですか。
  お礼を言いたいです。電力会社のご厚意？国の施策？
  チラシに1月から値引きと。会社が自腹でやる企画ですか。
  夫は国、私は会社の割引だと思っています。どちらが正解？
  会社のサービス？国の制度？
  御社独自の割引ですか
  これはキャンペーン？
  電力会社の好意なの
  自社企画か政府の支援か
  誰のおかげの値引き？会社？
  企業努力の値下げですか
  Is this your promotion or the government's?
  Thanks for the discount! Is it a company offer?
  支援の財源
  値引きの費用は誰が負担していますか。
  自分の税金で自分の電気代を値引きされて喜ぶ図
  この補助、国債で出してるのかな
  お金ないって言ってたのにどこから出てきた支援なの
  値引きしてるの会社じゃなくて国なんだっけ、払ってるのは
  打ち出の小づちでもあるのか、補助の出どころ
  Nice discount, but whose money is it really
  サンタじゃあるまいし、この値引き代は誰持ちなのよ🎁
  安くなるのはうれしいけど、誰かが損をかぶってるわけでしょう。あのお金の出どころはどこなの？
  おたくも太っ腹やなあて嫁と話しとったんや。あれはガス屋さんが自腹でまけてくれとるんか？
  給料から引かれる額を見るたび思うんですが、あの助けてくれるやつの元手は、結局私たちの税金ですか。
  やすくしてもらったぶんは、だれがかわりにはらってくれているのでしょうか。
  小学生の娘に、引いた分は誰が払うのと聞かれました。財源って何だと答えればいいですか。
  お礼の手紙を書きたいと祖母が言うんです。あれの費用を持ってくれてるのは、会社ですか国ですか。
  My grandmother taught me to ask who's picking up the tab. Whose money is paying for this?
