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
