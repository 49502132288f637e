format: 1
title: { ja: 見守りサービス, en: The watch service }
claims:
  - words: 安否メール
    unless: 迷惑
    anywhere: true
casesClaim: { with: 月額 }
besideASum: 見守り
saidBy: 月額550円
answer:
  ja: |
    見守りサービスは月額550円で、国の値引きの対象ではありません。
    {month}
  en: |
    The watch service costs 550 yen a month, and the subsidy does not apply to it.
    {month}
customer:
  ja: 見守りサービスは、月額550円でございます。
  en: Our watch service is 550 yen a month.
cases:
  cancel:
    words: [やめ, 解約]
    claims: [{ words: 端末を返, anywhere: true }]
    answer: { ja: 解約は月末付けです。, en: It ends with the month. }
    customer: { ja: ご解約は月末付けでございます。, en: It will end with the month. }
  sensor:
    words: [センサー]
    claims: [{ words: 人感, anywhere: true }]
    answer: { ja: センサーは貸与です。, en: The sensor is on loan. }
  family:
    words: [家族]
    customer: { ja: ご家族は3名まで登録できます。, en: Three relatives can be listed. }
related: [contact]
sources: [{ publisher: みなとガス, title: 見守りサービスのご案内 }]
