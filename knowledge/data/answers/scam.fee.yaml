format: 1
question:
  ja: 補助の手数料を払うよう言われました
  en: I was asked to pay a fee for the discount
say:
  ja: 詐欺のおそれがありますので、お支払いにならないでください。この値引きに、手数料や代行の費用は一切かかりません。
  en: It may be a scam, so please do not pay. This discount never has a fee or a charge for handling it.
traits:
  - warns
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  手数料を要求された
  値引きの代行費用を請求されましたが支払うべきですか
  電子マネーを買えば補助が出ると言われた
  A caller wants a fee to process my discount
  They told me to buy gift cards to unlock the support
  これ詐欺？補助金の手数料を先に払えって
  国の支援を受けるには手数料3千円が必要と言われたけど、なんか怪しい
  灯油の配達かと思って戸を開けだら、補助の代行するから手数料3千円よこせって男が立ってだ。あれ、だましだべが？
  水道局の方から来た言う男が、光熱費の補助の手続き代行するけん3千円くれて言うとよ。怪しかよね
  おかんが補助の手数料や言われて三千円払いそうになってんけど、そんなんあるん？
