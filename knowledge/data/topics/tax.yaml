format: 1
title: { ja: 消費税・経理処理, en: Tax and bookkeeping }
besideASum: 税込みの金額, 税込の金額, 税込みですか, 税込ですか, 税込み?, 税込?, include tax
answer:
  ja: |
    公表されている支援単価は、消費税込みです。
    税抜きで料金を決める契約では、税抜きの単価を引きます（関西電力の例では、30円に対して27.28円）。
    国がお金を支払う相手は小売事業者で、お客さまへの入金はありません。
  en: |
    The published rates include consumption tax.
    A contract priced before tax uses a before-tax rate (Kansai Electric took off 27.28 yen when the rate was 30).
    The state pays the retailer; the customer receives no money.
customer:
  ja: 値引きの単価は消費税込みの金額で、税込みの料金から差し引かれます。
  en: The discount rates include consumption tax, and come off the tax-inclusive price.
cases:
  before-tax:
    words: [税抜単価, 税抜き単価]
    customer:
      ja: 公表されている値引きの単価は消費税込みで、税抜きのご契約では、税抜きの単価が差し引かれます。金額は、ご契約内容を確認のうえ、改めてご案内いたします。
      en: The published rates include tax, and a contract priced before tax uses a before-tax rate. We will check yours and get back to you.
  invoice:
    words: [インボイス, 適格, invoice*, に記載, 別記, 区分して]
    answer:
      ja: 請求書やインボイスでの表示は事業者によって違い、多くは単価に含めています。
      en: How an invoice shows it differs by retailer. Most build it into the unit price.
    customer:
      ja: インボイスでの記載や扱いにつきましては、請求の担当に確認のうえ、改めてご案内いたします。なお、値引きの単価は消費税込みで、通常は料金の単価に含めて差し引かれております。
      en: I will ask our billing team how the invoice treats it, and get back to you. The discount includes consumption tax, and is usually built into the unit price.
  included:
    words: [税込, 税抜, 税別, include tax, includes tax, tax included, before tax, consumption tax]
    customer:
      ja: 値引きの単価は消費税込みの金額で、税込みの料金から差し引かれます。
      en: The discount rates include consumption tax, and come off the tax-inclusive price.
  certificate:
    words: [証明, 書類, 書面, certificate, document*]
    answer:
      ja: 値引き額の証明書についての規定は確認できていません。発行できるかは、請求の担当にご確認ください。
      en: No rule on a certificate of the discount was found. Ask the billing team whether one can be issued.
    customer:
      ja: |
        証明書の発行につきましては、担当に確認のうえ、改めてご案内いたします。
        {invite}
      en: |
        I will ask whether we can issue a certificate, and get back to you.
        {invite}
  bookkeeping:
    words:
      [
        仕訳,
        勘定,
        経理,
        会計,
        申告,
        仕入,
        雑収入,
        帳簿,
        経費,
        計上,
        所得,
        課税,
        account*,
        bookkeep*,
        journal,
        return*,
        taxable,
        income,
      ]
    answer:
      ja: 仕訳・申告・インボイスの扱いについて、公式の案内は確認できていません。税理士か、請求書を発行した事業者にご確認ください。
      en: No official guidance was found on journal entries, returns or qualified invoices. Ask a tax adviser or the supplier that issued the bill.
    customer:
      ja: 値引きは消費税込みの単価で料金から差し引くもので、お客さまへの入金はございません。仕訳や申告の扱いにつきましては、公式の案内を確認できておりませんので、税理士にご確認ください。
      en: The discount includes consumption tax and comes off the bill, so no money is paid to you. We have found no official guidance on bookkeeping or tax returns, so please ask your tax adviser.
related: [rates, how-calculated]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - { publisher: 関西電力, title: 激変緩和対策事業の案内, url: https://biz.kepco.jp/elec/seido/gekihenkanwa/ }
