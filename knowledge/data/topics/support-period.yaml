format: 1
title: { ja: 実施期間, en: When it runs }
claims:
  - words: 何月の請求, いつの請求, 何月の検針, いつの検針, 何月分, 何月検針分
    with: 請求まで, 検針まで, 分まで, 請求から, 検針から, 分から
  - words: which bill, which month, which reading
    with: the last, the first
  - words: 請求まで, 検針まで, 請求から, 検針から
    with: 何月, いつの, どの
besideASum: いつまで, 何月まで, 何月検針まで, 何月の請求まで, 以降も, 延長, 再開, またある, 終わるのは, until when, how long will, come back, this the last, it the last, 最後の月, 今月で終わ, 今月で最後
answer:
  ja: |
    {period}
    {summary}
  en: |
    {period}
    {summary}
cases:
  rose:
    words: [上がった, 高くなった, 高なった, went up, was higher]
    customer:
      ja: "{cause}"
      en: "{cause}"
  news:
    words: [どこでわか, どこで分か, どこで知, 発表されたら, 決まったら]
    answer:
      ja: 新しい支援は、国の特設サイト（https://denkigas-gekihenkanwa.go.jp/）で発表されます。
      en: A new round is announced on the government's site, https://denkigas-gekihenkanwa.go.jp/
    customer:
      ja: 新しい支援が決まりますと、国の「電気・ガス料金支援」の特設サイトで案内されます。これまでの支援では、お申し込みは不要でございました。
      en: Any new round is announced on the government's website for the subsidy. So far, nobody has needed to apply.
  every-year:
    words: [毎年, 恒例, 必ず, every year, every winter, each year]
    customer:
      ja: |
        値引きは毎年決まってあるものではなく、国がその都度、期間を決めております。
        {rounds}
      en: |
        The discount is not a fixed yearly one: the government decides each round.
        {rounds}
  again:
    words:
      [
        はまた,
        もまた,
        またある,
        またあり,
        またやる,
        また冬,
        また夏,
        次は,
        再開,
        復活,
        again,
        come back,
        another round,
        次回は,
        次回の補助,
        次回の値引,
        次回の支援,
        次回も,
      ]
    customer:
      ja: "{rounds}"
      en: "{rounds}"
  history:
    words:
      [
        これまで,
        今まで,
        過去,
        履歴,
        経緯,
        何回目,
        何回あっ,
        何回や,
        一覧,
        最初,
        歴代,
        history,
        so far,
        past,
        previous*,
        first start*,
        how many times,
      ]
    answer:
      ja: "{history}"
      en: "{history}"
  payment:
    words:
      [
        引き落と,
        引落,
        振替,
        カード,
        支払い分,
        支払分,
        支払いから,
        支払いは,
        払う分,
        debit,
        card,
        payment*,
        何月の支払,
        いつの支払,
      ]
    answer:
      ja: |
        {period}
        お支払いは検針のあとです。請求や引き落としの月は、事業者とお支払い方法によって1〜2か月ほど遅れることがあります。
      en: |
        {period}
        Payment follows the reading. Depending on the supplier and the way of paying, the charge can come a month or two later.
    customer:
      ja: |
        {period}
        お引き落としの月は、お支払い方法により、検針の月より遅くなることがございます。
      en: |
        {period}
        Depending on how you pay, the charge may come later than the month of the reading.
    claims:
      - words: 何月の引き落と, いつの引き落と, 何月の引落, 何月の支払, いつの支払
        with: "{subsidy}"
        anywhere: true
  extension:
    words:
      [
        延長,
        以降,
        その先,
        そのあと,
        その後,
        いつまで,
        何月まで,
        請求まで,
        検針まで,
        分まで,
        あと何回,
        あと何か月,
        あと何ヶ月,
        あと何カ月,
        続く,
        続きます,
        続きそう,
        は続き,
        も続き,
        extend*,
        extension,
        until when,
        how long,
        continu*,
        最終月,
        いつ終わり,
        いつ終わる,
        終わりは,
        終わるのは,
        when does it end,
        last bill,
      ]
    claims:
      - words: when does the discount end, when does the subsidy end, when will the discount end, when will the subsidy end
      - words: last bill
        with: with the discount, with the subsidy, that gets, that had, that has, to get
    answer:
      ja: "{later}"
      en: "{later}"
  why-none:
    words: [なかったの, なしなん, ないのはな, だけなん, だけなの]
    claims:
      - words: だけなん, だけなの
        with: なんで, なぜ
        unless: 少な, 安い, 低い, 小さ
      - words: 補助がな, 補助はない, 補助はなか, 補助はなし, 補助はなく, 補助なし, 値引きがな, 値引きはない, 値引きはなか, 値引きはなし, 値引きはなく, 値引きなし, 支援がな
        with: なんで, 何で, なぜ, どうして
    customer:
      ja: |
        {month}
        {today}
        値引きの期間は、国がその都度決めているものでございます。
      en: |
        {month}
        {today}
        The government sets the period of each round.
  over:
    words: [もう終わ, もうおわ, やめはった, やめたん, のうなっ, まだ続い, まだやって, ended, still running]
    customer:
      ja: "{rounds}"
      en: "{rounds}"
related: [rates, month-meaning, after-end]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
