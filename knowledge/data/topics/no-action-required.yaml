format: 1
title: { ja: 申請・手続き, en: Whether to apply }
claims:
  - words: need to apply, needs to apply, have to apply, has to apply, need to sign up
  - words: 補助の申込, 補助の申し込, 補助の申請, 値引きの申込, 値引きの申し込, 値引きの申請, 支援の申込, 支援の申請
    with: 開栓, 新規, 契約
    unless: "{equipment-grants}, {local}"
    anywhere: true
besideASum: 申請, 申し込, 申込, 手続, 届出, 届けが, 届けは, 書類が, sign up, to apply, reapply, automatic*, 自動で, 勝手に引
saidBy: お手続きなし, お手続きは必要, お手続きも必要, お申し込みは不要, 詐欺のおそれ, automatic, need to apply, scam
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
  bereaved:
    words: [亡くな, 他界, 死亡, passed away, late husband, late wife]
    claims:
      - words: 名義, account holder
        with: 亡くな, 他界, 死亡, passed away
        unless: 変更したい, 変更の, 変更する, 変えたい, 変える, 解約, 手続きは, 何が必要
        anywhere: true
    customer:
      ja: お悔やみ申し上げます。ご名義にかかわらず、対象の月は自動的に料金から値引きされます。ご名義の変更につきましては、別にご案内いたします。
      en: I am sorry for your loss. The discount is automatic, whoever holds the account. We can help with the change of name separately.
  arrears:
    words: [充て, 充当, 相殺, 猶予, 期限を延, 支払いを待, 支払い待, offset, more time to pay]
    claims:
      - words: 充て, 充当, 相殺, 猶予, 期限を延, offset, more time to pay
        with: "{subsidy}"
        anywhere: true
      - words: 分割にしてほし, 支払いを待って
        with: "{subsidy}"
        anywhere: true
      - words: 何とかな, なんとかな, どうにかな, 助けて, 救済, help me pay, help with arrears
        with: 滞納, 未納, 止められ, 払えな, 払えま, arrears, cut off
        anywhere: true
    customer:
      ja: この支援は、対象の月の料金を値引きするもので、未納分に充てたり、お支払期限を延ばしたりするものではございません。お支払いのご相談は、担当の窓口をご案内いたします。
      en: "The support only lowers the bills of the covered months: it does not pay off arrears or extend a due date. I will find the right desk to talk about payment."
  post:
    words: [ハガキ, 封筒, 申請書が届, 書類が届, 何か届, postcard*, 郵送, お知らせは来]
    customer:
      ja: この値引きは、ハガキや書類でのお手続きは必要なく、対象の月に、自動的に料金から差し引かれます。
      en: There is no postcard or form to return. The discount comes off your bill automatically in the months that are covered.
    claims:
      - words: 案内のハガキ, お知らせのハガキ, 申込みのハガキ, 申請のハガキ
        with: 来てな, 来ていな, 届いてな, 届いていな, 届かな
      - words: ハガキ, 封筒
        with: 何か届
        anywhere: true
  carry-over:
    words: [繰り越, 繰越, 持ち越, 使い切, 余った, carry over, carried over, roll over]
    claims:
      - words: 繰り越, 繰越, 持ち越, carry over, roll over
        with: "{subsidy}"
        unless: "{move}, {switch}"
        anywhere: true
    answer:
      ja: 値引きはその月の使用量で決まり、決まった枠や繰り越しはありません。
      en: The discount follows each month's usage. There is no allowance to carry over.
    customer:
      ja: 値引きは、対象の月のご使用量に応じて、その月の料金から差し引くしくみですので、繰り越しはございません。
      en: The discount comes off each covered bill according to its usage, so there is nothing to carry over.
  net:
    words: [引いて払, 引いてから払, 差し引いて, 引いて支払, 引いて振り込, 自分で引, subtract*, deduct it]
    claims:
      - words: 引いて払, 引いてから払, 差し引いて払, 引いて支払, 差し引いて支払, 引いて振り込
        with: "{subsidy}"
        anywhere: true
    answer:
      ja: 対象の月の請求額は、値引き後の金額です。
      en: A covered month is billed with the discount already off.
    customer:
      ja: 対象の月は、値引き後の金額でご請求しております。ご自身で差し引かず、記載の金額をそのままお支払いください。
      en: A covered month is billed with the discount already off, so please pay the amount shown.
  cash:
    words:
      [現金, 給付, 振り込, 振込, 還付, 通帳に, cash, get it back, paid out, 入金, 口座に, bank account, it paid back]
    claims:
      - words: 振り込まれ, 振込まれ
        with: いつ, どこ, どの口座
      - words: 現金
        with: もらえ, 受け取, 支給, 配られ, 振り込, 返して, ですか, なの
      - words: get it back later, paid in cash, it paid back, it refunded
    answer:
      ja: 現金ではなく、対象の月の請求額からの値引きです。
      en: It comes off the bill, and is not paid in cash.
    customer:
      ja: 恐れ入りますが、現金やポイントでのお受け取りや、お振り込みはございません。対象の月に、お手続きなしで料金から差し引かれるしくみでございます。
      en: It is not paid in cash or points, or refunded later. It comes off your bill automatically in the months that are covered.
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
        し忘れ,
        受け取ってな,
        もらってな,
        今からでも,
        今からもらえ,
        refund*,
        backdate*,
        missed,
        forgot,
        too late,
        never applied,
        didn't apply,
        did not apply,
        miss out,
        そびれ,
        今から申請,
        did i get,
        did she get,
        did he get,
        did we get,
        did they get,
      ]
    claims:
      - words: 引き忘れ
        with: 返金, 返して
      - words: さかのぼ, 遡って, もらい損, もらいそこ, 受け損, 受けそこ, もらい忘
        unless: "{switch}, 変えたら, まとめ"
      - words: 今からでも
        with: 返して, 返金, もらえ, 受け取, 引いて
      - words: never applied, didn't apply, did not apply, miss out, missed out
      - words: もらいそびれ, 受けそびれ
      - words: without doing anything, without applying
        with: did i, did she, did he, did we, did they
      - words: 返金してもら, 返してもら
        with: あとから, 後から, あとで, 後で
        unless: 大家, 管理, 家賃
    answer:
      ja: |
        {month}
        対象の月の請求は、値引き後の金額です。月と使用量を入力すると、値引き額を計算します。
      en: |
        {month}
        A covered month is billed with the discount already off. Give me the month and usage, and I will work it out.
    customer:
      ja: |
        {month}
        {if-discounted}
        もともとお申し込みは不要で、対象の月は自動的に値引きしてご請求しておりますので、改めてお受け取りいただくものはございません。
        {invite}
      en: |
        {month}
        {if-discounted}
        There was never any need to apply. A covered month is billed with the discount already off, so nothing is left to claim.
        {invite}
  name-change:
    words: [名義, account holder*]
    claims:
      - words: 名義, account holder
        with: "{subsidy}"
        unless: 亡くな, 他界, 死亡, {tax}, {move}, 新しく契約
        anywhere: true
    answer:
      ja: 名義やその変更は条件に挙がっておらず、値引きの手続きもありません。
      en: The name on the account is not among the conditions, and a change needs no application.
    customer:
      ja: ご契約の名義にかかわらず、対象の月は自動的に料金から値引きされます。値引きのためのお手続きは必要ございません。
      en: The name on the account makes no difference. The discount comes off the bill automatically.
  opt-out:
    words: [断る, 断り, 断れ, 辞退, opt out, decline]
    claims:
      - words: 断る, 断り, 断れ, 辞退
        with: "{subsidy}"
    answer:
      ja: 値引きを辞退する方法は確認できていません。
      en: No way to decline the discount was found.
    customer:
      ja: 値引きは自動的に適用されるもので、ご辞退の方法は確認できておりません。ご希望でしたら、確認のうえ改めてご案内いたします。
      en: The discount is automatic, and we know of no way to decline it. We can look into it if you wish.
  my-number:
    words: [マイナンバー, マイナカード, my number]
    answer:
      ja: マイナンバーカードは要りません。
      en: No My Number card is needed.
    customer:
      ja: マイナンバーカードは必要ございません。お手続きなしで、対象の月の料金から自動的に値引きされます。
      en: You do not need a My Number card. The discount comes off your bill automatically.
  not-told:
    words: [知らせて, 案内がな, 連絡がな, 連絡もな, 通知, nobody told, not told]
    claims:
      - words: 知らせてくれな, 教えてくれな, 案内がなかった, 案内もなかった, 案内が来てな
        with: "{subsidy}"
    answer:
      ja: 案内を見ていなくても、値引きは受けられます。
      en: The discount applies whether or not a notice was seen.
    customer:
      ja: |
        ご案内が行き届かず、申し訳ございません。
        {rounds}
        対象の月は、お手続きなしで値引きされるしくみでございます。
      en: |
        I am sorry that you were not told.
        {rounds}
        A covered month is discounted with no need to apply.
  other-form:
    words: [ポイント, 商品券, クーポン, 先に, 前払, まとめて受, points, voucher*, in advance, lump sum]
    claims:
      - words: ポイント還元, ポイントで, ポイントなの, ポイントですか
        with: 値引き, 補助, 支援
        unless: 節電
        anywhere: true
    customer:
      ja: この値引きは、現金やポイントなどで別にお受け取りいただくものではなく、対象の月ごとに、お手続きなしで料金から差し引かれるしくみでございます。
      en: There is nothing to collect. It comes off each covered bill automatically.
related: [how-to-check, support-period, scam]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
