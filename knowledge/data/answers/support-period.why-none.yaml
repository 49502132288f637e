format: 1
question:
  ja: なぜこの月は値引きがないのですか
  en: Why is there no discount this month?
say:
  ja: |
    {month}
    {today}
    値引きは一年中ではなく、国が決めた期間の分だけに付きます。
  en: |
    {month}
    {today}
    The discount does not run all year, only for the periods that the government sets.
traits: [promises-discount, sum-answers-it]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  なんで今月は値引きがないの
  どうして12月は補助がないんですか
  11月分に値引きがないのはなぜ
  12月検針分はなぜ対象外なの
  今月 補助なし 理由
  なぜ先月は補助がなかったのですか
  6月は何で値引きなしやったん
  10月使用分に支援がない理由を教えてください
  5月の請求に補助がつかなかったのはどうして
  もう寒いのに、なんで今月は引いてくれへんの
  12月からって聞いたのに、12月の請求が対象じゃないのはなぜですか
  なんで11月は対象から外れてるの
  2025年12月に補助がなかったのはなぜ
  去年の11月はどうして値引きがなかったの
  今月はなぜ支援のない月なんですか
  値引きのない月があるのはどうして
  なぜ途中で補助が途切れたの
  どうして今は補助をやってないんですか
  今やってないのはなんで
  補助が止まってる理由は
  なぜ今月は国の割引がないのかとのお尋ね
  11月に値引きがなかった理由を聞かれています
  12月分が対象外なのは納得いかない、なぜかとのこと
  なんでこんげつはほじょないの
  10月まではあったのに11月からないのはどういうわけ
  先月も今月も補助なしって、どうしてですか
  うちは11月からもうストーブ焚いてるんですよ。なのに何でその月は補助が無いの
  7月の請求が値引きなしなのは何でですか。もう暑かったのに
  令和8年6月検針分に支援がない理由
  今回の請求が補助の対象外なのはなぜでしょうか
  なして今月は安ぐなんねえの
  なんで4月使用分は無しなん
  どうして1月の請求には去年補助がなかったんでしょう
  今月分だけ支援が抜けているのはなぜ
  12月 値引きゼロ なぜ
  補助がお休みなのはどうしてですか
  何で今月0円なの、補助
  年末で物入りなのに、どうしてこの月に限って値引きがないんですかね
  補助のない期間があるのはなぜですか
  今月値引きがないわけを説明したい
  11月検針で補助が無いのは何故でしょうか。詳しい方お願いします
  なんで先月はまけてくれへんかったんや
  Why is there no discount this month?
  why no subsidy in November
  How come December's bill isn't covered?
  Why was there nothing in June 2026?
  why has the support paused
  It's already freezing, so why no help on this month's bill?
  Caller wants to know why May had no discount
  reason October usage was left out
  why isn't the subsidy running now
