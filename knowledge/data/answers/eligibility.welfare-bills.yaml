format: 1
question:
  ja: 生活保護だと電気・ガス代は免除されますか
  en: Are people on public assistance exempt from their bills?
say:
  ja: いいえ。生活保護を受けていても、電気やガスの料金は免除されないとされています。お支払いが難しいときは、ケースワーカーにご相談ください。
  en: No. Public assistance is said not to exempt you from gas or electricity charges. If paying is hard, please talk to your caseworker.
sources:
  - publisher: hogoland.net
    title: 生活保護と光熱費の解説
    url: https://hogoland.net/blog/utility-expenses
phrasings: |
  生活保護だと電気・ガス代は免除されますか
  Are people on public assistance exempt from their bills?
