format: 1
title: { ja: 支援が終わったあと, en: After it ends }
answer:
  ja: |
    {ending}
    値引きのない月は、同じ使用量なら、その分だけ請求額が上がります。
    値引きの終了は料金表の値上げとは別で、値引き分の返還も手続きもありません。
  en: |
    {ending}
    In a month without it, a bill for the same usage is higher by that much.
    Its end is not a price rise by the supplier, and there is nothing to repay or to file.
customer:
  ja: "{rounds}"
  en: "{rounds}"
cases:
  repay:
    words:
      [
        返せ,
        返す,
        返さ,
        返還,
        返金,
        上乗せ,
        取り返,
        回収,
        後払い,
        あと払い,
        repay*,
        pay back,
        pay it back,
        claw*,
        subsidy back,
        discount back,
        anything back,
        of it back,
      ]
    claims:
      - words: subsidy back, discount back
        with: pay
      - words: 返せ, 返す, 返さな, 返還, 上乗せ, 取り返, 回収, 請求され
        with: あとで, あとから, 後で, 後から, 後々, 終わった後, 終わったあと
        unless: 間違い
      - words: pay it back, pay back, repay*, claw*
      - words: pay any, pay some, pay anything
        with: back
    answer:
      ja: 値引きの費用は国が負担しており、値引き分をあとで返す必要はありません。
      en: The state pays for the discount, and the customer repays nothing later.
    customer:
      ja: 値引きの費用は国が負担しておりますので、値引きされた分を、あとから上乗せしたり、お返しいただいたりすることはございません。
      en: The government pays for the discount, so you will not be asked to pay it back.
  no-notice:
    words:
      [
        案内もな,
        案内がな,
        連絡もな,
        聞いてな,
        聞いてへん,
        黙って,
        without telling,
        no notice,
        nobody told,
        知らせも,
        知らせがな,
        知らせてくれ,
        知らせてほし,
        知らせなし,
        知らせた,
        聞いていな,
        聞いていません,
        聞いてません,
      ]
    claims:
      - words: 止める, 止めた, やめる, 終わる
        with: 聞いてへん, 聞いてない, 知らせてほし
      - words: やめる, やめた, 終わる, 終わった, 終了, なくな, ended, stopped
        with: 知らせた, 知らせも, 知らせを, 案内もな, 連絡もな, 黙って, 聞いていません, 聞いてません, without telling, nobody told
        unless: 入居者, 出したい
    answer:
      ja: 期間は国が決めており、値引きは期間の満了で終わります。
      en: The government sets the period, and the discount ends when that runs out.
    customer:
      ja: |
        ご案内が行き届かず、申し訳ございません。この値引きは、国が期間を決めて行っているものでございます。
        {later}
      en: |
        I am sorry that you were not told. The government runs the discount for a set period.
        {later}
  because:
    words:
      [
        終わったから,
        終わったせい,
        終わったため,
        終了したから,
        終了したせい,
        なくなったから,
        なくなったせい,
        無くなったから,
        無くなったせい,
        切れたから,
        切れたせい,
        のせい,
        上がった,
        高くなった,
        高い,
        because,
        went up,
        gone up,
        jumped,
        shot up,
        spiked,
        doubled,
        increased,
        is higher,
        so high,
        跳ね上が,
        増えた,
        切れた影響,
        終わった影響,
        終了の影響,
        上がって,
        高なっ,
      ]
    answer:
      ja: "{cause}"
      en: "{cause}"
  complaint:
    words:
      [
        なんでやめ,
        なぜやめ,
        どうしてやめ,
        なんで終わ,
        なぜ終わ,
        どうして終わ,
        打ち切,
        勝手に,
        困る,
        困り,
        why did it end,
        why did they stop,
        続けるべき,
        続けてほしい,
        続けて欲しい,
        続けてくれ,
        should continue,
        why did you,
        why have you,
        decision,
        why did the discount,
        why did the subsidy,
        why has the,
        wants it back,
      ]
    claims:
      - words: 再開してほしい, 続けてほしい
        with: "{subsidy}"
      - words: 続けるべき, 続けてくれ
        with: "{subsidy}"
      - words: なんで, 何で, なぜ, どうして
        with: やめる, やめた, やめて, 終わらせ, 終わるん, 終わるの, 打ち切
      - words: 勝手に打ち切
      - words: why did you stop, why did you end, why have you stopped, your company's decision, your decision
      - words: why did, why has, why was
        with: stop*, end, ended, cancel*, gone
        unless: went up, go up, higher, bill
    answer:
      ja: |
        {later}
        期間は国が決めています。制度へのご意見は、国の窓口 0120-013-305（平日9〜17時）が受け付けます。
      en: |
        {later}
        The government sets the period. Its help line, 0120-013-305 (weekdays 9–17), takes comments on the programme.
    customer:
      ja: |
        ご負担をおかけしております。値引きの期間は国が決めており、制度へのご意見は、国の窓口 0120-013-305 で承っております。
        {over}
      en: |
        I understand your concern. It is the government, not us, that sets how long the discount runs, and it takes comments on 0120-013-305.
        {over}
  markup:
    words: [便乗, の分値上げ, 値上げしてから, 先に値上げ, 値上げした上で, 値上げしといて, 値上げしておいて, ある分]
    claims:
      - words: 便乗値上
      - words: 補助の分, 補助が出る分, 値引きの分, 値引き分, 補助分, 便乗
        with: 値上げ
      - words: 値上げしてから, 先に値上げ, 値上げした上で, 値上げしといて, 値上げしておいて
        with: "{subsidy}"
      - words: 補助がある分, 補助ある分, 値引きがある分
        with: 値上げ
    answer:
      ja: 値引きの費用は国が負担しており、事業者の料金表とは別のものです。
      en: The state pays for the discount, and it is separate from the supplier's tariff.
    customer:
      ja: 国の値引きは、国の負担で単価から差し引くもので、その分を値上げするしくみではございません。なお、料金の単価は、燃料の価格に合わせて毎月上下いたします。
      en: The government pays for the discount, and it does not work by raising prices first. The unit price does move each month with the cost of fuel.
  amount:
    words: [いくら, なんぼ, どのくらい, どれくらい, どのぐらい, どれぐらい, どれだけ, 何円, how much]
    customer:
      ja: "{ending}"
      en: "{ending}"
  afterwards:
    words:
      [
        どうなる,
        どうなり,
        どないなる,
        戻る,
        戻り,
        上がる,
        上がり,
        影響,
        高くな,
        値上,
        what happens,
        go up,
        back to,
        jump*,
      ]
    customer:
      ja: |
        {later}
        値引きのない月は、あった月と比べて、同じご使用量でもその分ご請求額が高くなります。
      en: |
        {later}
        Without the discount, the same usage costs more.
related: [support-period, bill-still-high, typical-saving]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
