format: 1
fuel: electricity
question:
  ja: 再エネ賦課金の単価はいつ変わりますか
  en: When does the renewable levy change?
say:
  ja: 単価は国が毎年度決め、5月の検針分から翌年4月の検針分まで続きます。
  en: The government sets the rate each year. It starts with the May meter reading and runs to the next April's.
more:
  ja: 高圧と特別高圧は、5月1日から翌年4月30日までとする会社もあります。
  en: One retailer applies it to high and extra-high voltage from 1 May to 30 April.
traits: [quotes-usage]
sources:
  - publisher: amiya-net.co.jp
    title: 再エネ賦課金単価のお知らせ
    url: https://www.amiya-net.co.jp/info/whats_new/amiya_electricity202505/
phrasings: |
  賦課金はいつ改定？
  5月検針から新単価　再エネ上乗せ分
  再エネ賦課 新旧単価 切替月
  When is the levy revised?
  賦課金単価の適用期間は何月分から何月分までですか
  賦課金 改定時期
  再エネ賦課金は何月に変わりますか
  ふかきんの値段が変わるんはいつや
  賦課金の切り替え月を知りたいとのこと
  家計簿の式を直したいんですが、再エネの単価って毎年いつから新しくなるんでしたっけ
  ふかきんはいつかわる
  Q. 再エネ賦課金単価の適用期間を教えてください
  今の賦課金単価はいつまで
  賦課金は4月からですか5月からですか
  再エネの単価は毎月変わるの、年1回なの
  次の賦課金の見直しはいつ
  新年度の賦課金は何月検針分から
  賦課金の年度の区切り
  再エネ単価 切替 タイミング
  1月に賦課金は変わりますか
  賦課金の改定は年に何回
  4月分の請求は旧単価の賦課金ですか
  高圧の賦課金はいつ切り替わる
  再エネのお金は春に変わるって聞いたけど何月から
  賦課金単価の更新日
  今年度の再エネ単価は何月分まで使えますか
  年度途中で賦課金が変わることはある？
  新しい賦課金が請求に載るのはいつからかと聞かれました
  再エネ付加金の変更時期
  賦課金が切り替わる検針月は
  いつの請求から再エネの単価が違ってくるんかね
  再エネ賦課金の改定サイクル
  When does the new levy rate start?
  which month does the renewable surcharge change
  How long does this year's levy rate last?
  how often is the levy updated
  賦課金の単価はいつ変わる？
  再エネ賦課金の改定時期
  新しい賦課金は何月分から
  今の再エネ単価はいつまで
  賦課金の年度の区切りは
  再エネ賦課金は毎月変わるの
  4月と5月どちらから新単価の賦課金？
  来年度の予算を作っています。補助の終了とは別に、再エネ賦課金が切り替わる月を教えてください。
  毎年春ごろに賦課金が変わる気がします。正確には何月の検針からですか。
  再エネ単価の適用期間を聞かれました。どう答えれば？
  再エネの値段て、いつ変わるん？
  賦課金は1月に改定されると同僚が言っていました。年明けに変わるんですか。
  家計簿の式に賦課金を入れています。いつ書き換えればいいのかわからなくて。
  ふかきんの切り替えなん月
  テナントへの請求を作っています。2026年度の賦課金は何月分まで使えますか。
  When does the levy rate change?
  I keep a spreadsheet of my power costs. In which month does the renewable surcharge get reset?
  賦課金の改定月
  再エネの単価が切り替わるのは四月からでしたっけ五月でしたっけ
  今の賦課金単価はいつまで適用？
  毎年どっかの月で再エネの値段が変わる気がするんですけど、あれは何月なん
  賦課金の切り替え月
  再生可能エネルギー発電促進賦課金の単価は、毎年いつ改定されますか。
  再エネ賦課金の単価は毎年何月に変わりますか？
  長年電気関係の仕事をしていたので気になるのですが、賦課金は毎年見直されますよね。新しい単価に切り替わるのは何月の検針からで、誰が決めているのでしょうか。
