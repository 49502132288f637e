format: 1
title: { ja: 値引きの確認方法, en: Finding it on the bill }
claims:
  - words: 値引きされてないのでは, 値引きされていないのでは, 引かれてないのでは, 引かれていないのでは
besideASum: 証明書, certificate, どこに出, どこに載, どこに書, どこを見, どこ見, 明細のどこ, 検針票のどこ, where does it show, where is it shown, where can
answer:
  ja: |
    {month}
    {today}
    {if-discounted}
    値引きのある月も、多くの場合「値引き」の行はなく、単価に含めて引かれています。
    ガスは単位料金（原料費調整）、電気は燃料費調整単価を見ます。別の行に載せる事業者もあります。
    {slip}
    月と使用量を入力すると値引き額を計算します。請求額と明細の料金内訳も入力すると、照合できます。
  en: |
    {month}
    {today}
    {if-discounted}
    In a month that has it, the discount usually has no line of its own: it is inside a unit price.
    Look at the unit price for gas and the fuel adjustment for electricity. Some retailers show it on a separate line.
    {slip}
    Give me the month and usage for the discount, and add the billed amount and the slip's prices to check the bill.
customer:
  ja: |
    {month}
    {today}
    {if-discounted}
    値引きは通常、単価に含めて差し引かれるため、明細に別の行が出ないことがございます。
    {invite}
  en: |
    {month}
    {today}
    {if-discounted}
    The discount is built into the unit price, so a bill that has it may show no separate line.
    {invite}
cases:
  certificate:
    words: [証明書, 証明, certificate, 書類, 書面, 一筆]
    claims:
      - words: 証明書, certificate
        with: "{subsidy}"
        anywhere: true
      - words: 証明書
    answer:
      ja: 値引き額の証明書についての規定は確認できていません。発行できるかは、請求の担当にご確認ください。
      en: No rule on a certificate of the discount was found. Ask the billing team whether one can be issued.
    customer:
      ja: 証明書の発行につきましては、担当に確認のうえ、改めてご案内いたします。金額だけでしたら、ご希望の月とご使用量を伺えれば、お調べいたします。
      en: I will ask whether we can issue a certificate, and get back to you. For the amount alone, tell me the months and their usage.
  net:
    words:
      [
        引かれた後,
        引かれたあと,
        引いた後,
        引いたあと,
        値引き後,
        値引き前,
        before or after,
        after or before,
        already taken,
        already include*,
      ]
    claims:
      - words: before or after, after or before
        with: "{subsidy}"
        unless: tax
      - words: 値引き後, 値引き前, 引いた後, 引いたあと, 引かれた後
        with: どっち, どちら, 金額ですか
        unless: 税, 単価, 延滞
        anywhere: true
    customer:
      ja: |
        対象の月のご請求額は、値引きを差し引いた後の金額でございます。
        {month}
        {today}
        {if-discounted}
        {invite}
      en: |
        In a covered month, the amount billed is after the discount.
        {month}
        {today}
        {if-discounted}
        {invite}
  list:
    words: [一覧, 履歴, list of]
    claims:
      - words: 値引き額の一覧, 補助額の一覧, 値引きの履歴, 値引き額の履歴
    customer:
      ja: ご希望の期間と、各月のご使用量を伺えれば、月ごとの値引き額をお調べいたします。書面でのご用意につきましては、担当に確認いたします。
      en: If you tell me the months and their usage, I can work out the discount for each. I will ask whether we can put it in writing.
  online:
    words:
      [
        マイページ,
        マイ大阪ガス,
        会員サイト,
        アプリ,
        ホームページ,
        web,
        ウェブ,
        ネットで,
        online,
        my page,
        app,
        スマホ,
        携帯で,
        パソコン,
        smartphone,
      ]
    customer:
      ja: |
        {month}
        {today}
        値引きは単価に含めて差し引かれるため、ウェブの明細にも、値引き額そのものは表示されないことがございます。
        {invite}
      en: |
        {month}
        {today}
        The discount is built into the unit price, so your online statement may not show the amount either.
        {invite}
    claims:
      - words: マイ大阪ガス, マイページ, 会員サイト, アプリ
        with: 補助額は, 値引き額は, 値引きは見, 補助は見
  proof:
    words: [証拠, ほんまに引, 本当に引, ほんとに引, proof, prove, really taken]
    claims:
      - words: 証拠, proof, prove
        with: "{subsidy}, 引かれ, 引いて"
    customer:
      ja: |
        {month}
        {today}
        値引きは、対象の月の単価に含めて差し引いております。ご使用量に国の単価を掛けた額が目安ですので、ご使用量を伺えれば、この場で計算いたします。
      en: |
        {month}
        {today}
        In a covered month the discount is built into the unit price. It is about your usage times the government's rate, so if you tell me your usage, I can work it out with you now.
  where:
    words: [どこ, 見方, 見れば, 見たら, 確認方法, 確かめ, 確認でき, 確認する, where, how do i check, how can i]
    customer:
      ja: |
        値引きは単価に含めて差し引かれるため、金額そのものは明細に載らないことがございます。対象の月は通常、ガスは単位料金、電気は燃料費調整単価の欄が、値引き後の単価になります。
        {month}
        {today}
        {if-discounted}
        {invite}
      en: |
        In a month that has it, the discount is built into the unit price, so your bill may show no separate line for it.
        {month}
        {today}
        {invite}
related: [how-calculated, amount-mismatch, month-meaning]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
