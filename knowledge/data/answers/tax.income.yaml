format: 1
question:
  ja: 値引き分は確定申告が必要ですか
  en: Must I declare the discount as income?
say:
  ja: この支援は料金からの値引きで、お客さまがお金を受け取るものではありません。申告や課税についての公式の案内は確認できておりませんので、税務署か税理士にご確認ください。
  en: It is a discount on the bill, not money paid to you. We have found no official guidance on declaring it, so please check with the tax office or a tax adviser.
traits: [quotes-usage]
sources:
  - publisher: biz.stayway.jp
    title: 支援事業の解説
    url: https://biz.stayway.jp/hojyo_detail/46417
phrasings: |
  確定申告いる？
  課税対象ですか
  かくていしんこくにかくの
  国の支援分は一時所得に該当しますか
  あとから補助に税金を取られないか心配
  値引き分も所得として申告しろと聞いたけど本当？
  これ税金かかるん？
  電気補助 年末調整 影響有無
  政府支援で住民税の課税所得は増える？
  Do I declare it on my tax return?
  Is the relief taxable income?
  補助金に税金かかる？
  値引きは非課税？
  確定申告は必要？
  所得になる？
  令和7年分の所得税申告における電気・ガス料金支援の取り扱い
  これって収入扱いで扶養の壁に響いたりします？
  税務署に言わなあかんお金なん、これ
  太陽光の売電収入を申告するついでに、この値引きも雑所得に足すんですかね
  Is the subsidy tax-free?
  Do I need to tell the tax office about it?
  補助の分は確定申告が必要ですか
  補助を受けたら税金がかかりますか
  安うなった分にあとから所得税かかったりせんよね
  Do I have to report the subsidy on my tax return?
  I'm a freelancer and just wrote off a new laptop and an air conditioner. Do I have to report the utility subsidy as taxable income?
  年金のほかに少し収入があり、毎年確定申告をしています。光熱費の補助で安くなった分も所得として申告が要りますか。
  パートを年収の壁ぎりぎりに抑えています。光熱費を国に助けてもらった分も私の所得に数えられてしまうのでしょうか。
  My wife thinks the money knocked off our gas counts as earnings and has to go on our return in March. Is she right?
  年金暮らしの父が、ガス代まけてもろた分も3月に役所へ収入として届けんといかんと言い張っとります。ほんまですか
  会社から年末調整の紙をもらいました。夏に電気代を国に出してもらった分を書く欄が見当たらないのですが、書かなくていいものですか
  ママ友が「あれ、もらったことになるから来年の住民税ふえるよ」って。ガス代安くなって喜んでたのに本当ですか
  給付金は非課税って書いてあったけど、光熱費の補助は確定申告せんでええの？年金だけなんやけど
  パートで扶養ぎりぎりまで働いています。電気とガスは私の名義です。補助で安くなった分が所得とみなされて税金がかかったり、申告が要ったりすることはありますか？
  補助された分って確定申告いる？
  Do I need to report the utility discount as income on my tax return?
  補助 所得扱い？
  申告しないと脱税になる？
  Q. 値引きを受けた家庭は所得の申告が必要ですか
  安なった分、税務署に届けなあかんのか
  会社員だが値引き分を申告するのかとのこと
  毎年医療費の申告だけしているんですが、今年は電気の補助のことも書かないといけないんでしょうか
  しんこく いる？
  値引きに所得税はかかりますか
  贈与とみなされませんか
  住民税の申告書に補助を書く欄はある？
  Is the discount counted as my income?
  I'm salaried. Does this go on a tax return?
  毎年確定申告をしています。電気代の補助も所得に入れますか。
  値引きに税金がかかるかとのことです。
  まけてもろた分、税務署に言わなあかん？
  補助は一時所得になると聞きました。本当？
  扶養ぎりぎりのパートです。支援が収入に数えられないか心配
  年末調整の紙を出しました。値引き分も書くべきでしたか。
  年金だけの母は、この割引で申告が必要になりますか。
  年に1万円ほど安くなりました。住民税の課税対象？
  2月の申告準備中です。光熱費の支援は非課税ですか。
  補助は課税される？
  所得になるの
  値引きに所得税は
  雑所得として申告？
  年末調整に書く？
  非課税扱いですか
  Is it taxable income?
  I file a return each year. Must I declare the discount?
  支援を受けた場合の確定申告の要否
  二月の申告の準備を始めたところです。国にまけてもらった分は、収入として書かないといけませんか。
  扶養の範囲ぎりぎりで働いとるんよ。あの助けてもろた分も、所得に数えられて税金かかるん？
  ぜいむしょに、でんきをやすくしてもらったことを、いわないといけないのですか。
  I'm doing my own tax return for the first time. Do I have to declare what the government knocked off?
  補助分は課税されますか
  年明けに医療費の申告に行くんですけど、ガスの安くなった分も書かなあかんの
  Do I declare the subsidy on my tax return?
  一時所得になる？
  年末調整に関係ありますか
  扶養の範囲の収入に数えられたりしませんか
  贈与税とかかからへんよね、国からもろて
  店の確定申告で補助の分を所得に足すんですか
  値引きしてもらった額は申告書に書く必要ある？
  値引き 確定申告
  年金だけで申告はしたことないんですけど、これもろたら税務署に行かなあかんようになる？
  雑所得？
  値引き分が所得に加算されて住民税が増えることはある？
  補助を受けたら収入扱いで課税世帯になってしまいませんか
  この支援は非課税ですか、それとも税金がかかる？
  パートの年収に値引きの分も足さないといけないの
  引いてもろた額にあとから所得税がくるんやろか
  補助分は税法上の所得になりますか
  Does the discount count as taxable income?
  住民税に影響する？
  安くなった分に税金かかって非課税世帯から外れたら困るんですけど
  法人税の課税対象ですか
  補助に税金かかる？確定申告いる？
  フリーのデザイナーさんで自宅の電気ガスを按分して経費にしてるそうです。値引きされた分は確定申告で所得として申告しないといけないのかと
  ふるさと納税や住宅ローン控除で毎年確定申告をしているのですが、家庭で受けた電気ガスの値引きも一時所得か何かで申告しないといけないのでしょうか。会社員です。
