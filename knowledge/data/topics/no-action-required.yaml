format: 1
title: { ja: 申請・手続き, en: Whether to apply }
claims:
  - words: need to apply, needs to apply, have to apply, has to apply, need to sign up
answer:
  ja: |
    申請は不要です。手続きなしで、対象の月の料金から自動で値引きされます。
    現金の給付や振り込みはありません。手続きや手数料を求める連絡には応じないでください。
    {month}
    {summary}
  en: |
    Nobody needs to apply. It comes off the bill automatically in the months that it covers.
    No cash is paid out. Do not answer anyone who asks for a sign-up or a fee.
    {month}
    {summary}
customer:
  ja: |
    お申し込みやお手続きは必要ございません。対象の月は、自動的に料金から値引きされます。
    {month}
  en: |
    You do not need to apply. In the months that are covered, it comes off your bill automatically.
    {month}
cases:
  refund:
    words:
      [
        返金,
        さかのぼ,
        遡,
        払い戻,
        返して,
        もらい損,
        もらいそこ,
        受け損,
        受けそこ,
        もらい忘,
        今からでも,
        refund*,
        backdate*,
        missed,
        too late,
      ]
    claims:
      - words: さかのぼ, 遡って, もらい損, もらいそこ, 受け損, 受けそこ, もらい忘
      - words: 今からでも
        with: 返して, 返金, もらえ, 受け取, 引いて
    answer:
      ja: |
        {month}
        対象の月の請求は、値引き後の金額です。月・使用量・請求額を入力すると、引かれているか照合します。
      en: |
        {month}
        A covered month is billed with the discount already off. Give me the month, usage and amount, and I will check.
    customer:
      ja: |
        {month}
        {if-discounted}
        もともとお申し込みは不要で、対象の月は、自動的に値引きした金額でご請求するしくみでございます。
        ご使用量を伺えれば、お客さまの値引き額をお調べいたします。
      en: |
        {month}
        {if-discounted}
        There was never any need to apply, as a covered month is billed with the discount already off.
        If you tell me your usage, I can work out your own discount.
  cash:
    words: [現金, 給付, 振り込, 振込, 還付, 通帳, cash, get it back, paid out]
    claims:
      - words: 振り込まれ, 振込まれ
        with: いつ, どこ, どの口座
      - words: 現金
        with: もらえ, 受け取, 支給, 配られ, 振り込, ですか, なの
      - words: get it back later, paid in cash
    answer:
      ja: 現金ではなく、対象の月の請求額からの値引きです。
      en: It comes off the bill, and is not paid in cash.
    customer:
      ja: 現金でのお受け取りやお振り込みはございません。対象の月に、お手続きなしで料金から差し引かれるしくみでございます。
      en: It is not paid in cash or refunded later. It comes off your bill automatically in the months that are covered.
  name-change:
    words: [名義, account holder*]
    answer:
      ja: 名義の変更に伴う、値引きの手続きはありません。
      en: A change of account holder needs no application for the discount.
    customer:
      ja: ご名義が変わっても、値引きのためのお手続きは必要ございません。対象の月は、自動的に料金から値引きされます。
      en: A change of name needs no application for the discount. It comes off the bill automatically.
related: [how-to-check, support-period, scam]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
