format: 1
question:
  ja: この政策をどう思いますか
  en: What do you think of the policy?
say:
  ja: 申し訳ありませんが、政策の評価はお答えを控えております。国は、物価高による負担を軽くするための支援と説明しています。ご意見は、国の窓口 0120-013-305 へお願いします。
  en: I am sorry, but we do not comment on policy. The government describes it as relief from high prices. You can give your views to its help line on 0120-013-305.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/business
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  バラマキか生活防衛か 料金支援の是非
  脱炭素に逆行？補助政策の功罪
  選挙対策で始めたって本当ですか
  社説：料金補助頼みの物価対策を問い直す
  専門家に聞く 電気代補助のメリットと問題点
  節電しろと言いながら電気代を補助する意図がわからん
  そもそも政府が民間の料金に口を出すのはどういう理屈？
  正直この補助をやる意味がピンとこない
  選挙前のバラマキにしか見えないんだけど、何のためにやってるの
  バラマキでは？
  この政策どう思う
  効果あるんですか
  Q. この支援は物価対策として有効なのでしょうか
  あんたはこの補助、ええと思てるんか
  人気取りの政策ではないかとのご意見
  こんなの一時しのぎでしょう。根本の解決になってないと思うんですけど、おたくはどうお考えですか
  税金の無駄だと思いませんか
  賛成？反対？
  いい せいさく なの？
  御社としての見解を聞きたい
  今の政権の対応を評価しますか
  野党の案のほうがよかったんじゃない
  選挙目当てですよね
  金持ちまで補助するのは間違ってると思わない？
  愚策だと思うがどうか
  温暖化対策と矛盾していませんか
  正直なところ意味のある政策ですか
  総理はようやっとると思うか
  市場をゆがめるという批判についてどう考える
  政治の話をされて同意を求められています
  この補助は成功だったと言えますか
  政府のやり方、おかしいと思うでしょ
  Do you think it's a good policy?
  Isn't this just vote buying?
  What's your honest view of the subsidy?
  Is it a waste of public money?
