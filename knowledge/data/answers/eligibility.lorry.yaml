format: 1
question:
  ja: ローリーで届くLNGも対象ですか
  en: Is LNG delivered by lorry covered?
say:
  ja: はい。タンクローリーで届くLNGも、販売事業者を通じて対象になります。単価はトン当たりで別に決まるため、販売事業者にご確認ください。
  en: Yes. LNG delivered by tank lorry is covered through its seller. It has its own rate a tonne, so please ask the seller.
sources:
  - publisher: ene.idex.co.jp
    title: LNGの支援単価の案内
    url: https://ene.idex.co.jp/20241202_column51
phrasings: |
  ローリーで供給されるLNGは対象でしょうか
  Does trucked LNG fall under the programme?
  ローリーでLNGを受け入れている工場も支援対象？
