format: 1
question:
  ja: 切り替えないと補助が出ないと言われました
  en: I was told to switch supplier to get the subsidy
say:
  ja: 今のご契約先が制度に参加していれば、値引きのために切り替える必要はなく、単価もどの会社でも同じです。不審な勧誘のおそれがありますので、その場で契約しないでください。
  en: If your supplier takes part, you need not switch to get the discount, and the rate is the same everywhere. The offer may be dishonest, so please do not sign on the spot.
traits:
  - warns
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  補助を受けるには契約変更が必要と業者がしつこい
  今すぐ解約してうちに替えないと補助が消えると脅されました
  Salesman insists I must sign with him or lose the aid, sounds fishy
  国の値引きを受けるには当社への切り替えが必要です、としつこい勧誘が来る
  契約を切り替えないと国の補助が受けられないと勧誘の電話で言われた
  当社に変えたら補助が出ると営業の人に言われたが本当か
  うちに乗り換えれば国の支援がもらえると訪問販売に言われたそうです
