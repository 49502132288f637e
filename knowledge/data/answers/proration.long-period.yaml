format: 1
question:
  ja: 期間が長い月の料金はどうなりますか
  en: How is an unusually long period billed?
say:
  ja: ガスは一般に、36日以上になると基本料金を日割りで計算します。会社の都合で延びた場合は除きます。国の値引きは、日数にかかわらず実際のご使用量で決まります。
  en: At 36 days or more, the gas basic charge is usually prorated, unless the supplier caused the delay. The discount follows actual usage, however many days there are.
memo:
  ja: 電気の日割りは会社ごとに異なり、記録がありません。
  en: Rules for electricity differ by supplier, and none is on record.
sources:
  - publisher: 大阪ガス
    title: ガス料金表の案内
    url: https://wwwe5.osakagas.co.jp/custserv/ryokinhyo1001.html?VIEW=P
  - publisher: 伊万里ガス
    title: ガス料金の案内
    url: http://imarigas.co.jp/charge.html
phrasings: |
  検針の間が40日あいた月の基本料金
  ご使用期間が36日以上の場合
  今回だけ検針の期間が長いけど料金の計算は変わる？
  基本料金が普段より多いのは日数が38日だから？
  検針が遅れて期間が延びたら高い料金表になりませんか
  日数が多い月は基本料金も増える？
  billing period was 38 days, is it calculated differently
  カードの請求額を見て明細を開いたら、検針日の変更で今回は38日分になっていました。期間が長い月は、はみ出た日数にも補助がつきますか。
  大雪で灯油の配達も検針も遅れました。そのせいで今月は長く、来月は短くなるそうです。こういうときは日割計算になるんでしょうか。
  お正月をはさんでメーターを見に来るのが遅れたらしく、37日分になってました。長い月は料金の出し方が変わるの？
  大雪で係の人が来られんかったけぇ、今回は40日ぶんまとめてじゃと。日にちが多いぶんはどう勘定するん
  The meter guy came late so the period is 38 days instead of 30. How do you handle an extra long one?
  連休の関係で今回は35日間、次は25日間になるらしい。日数がでこぼこでも調整とかは入らないんでしょうか
  もしもし、メーターが故障で交換になって検針がずれて、今回38日分なんです。期間が長いときの補助はどう扱われます？
  検針日が変更になるというお知らせが来て、今回だけ38日分の請求になりました。いつもより長い期間のときは、料金と補助はどういう扱いになるのでしょうか。30日分で頭打ちですか。
  あの、今回は検針の日がずれて38日分になってるんですけど、こういう長い月は国の分はどういう扱いになるんですか
  検針期間 長い 計算
  今回は37日分ですが料金はどうなりますか
  ひと月より長いぶん、基本料も余計に取られるんか
  使用期間が長い月の扱いを知りたいとのこと
  お正月で検針が遅れたみたいで、いつもより一週間も長いんです。計算は変わるんですか
  きかんがながいつきのりょうきん
  Q. 検針期間が36日以上になった場合の料金について
  40日分の請求の基本料金
  検針が延びた月は損しませんか
  そちらの都合で検針が遅れたのに基本料金が増えるの
  日数が30日を超えた分の扱い
  最初の請求が45日分になっています。どう計算しますか
  期間が延びた回の値引きと基本料金
  5週間以上あいた検針の料金計算
  長期間の請求は日割りで割増になりますか
  何日以上だと長い月として日割りになるの
  検針日が後ろにずれて日数が多い請求
  My bill covers 40 days, how is that charged?
  longer than usual billing period, does the basic charge go up
  what happens when the meter is read late
