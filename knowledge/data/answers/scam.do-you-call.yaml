format: 1
question:
  ja: 値引きの件で電話や訪問はありますか
  en: Would you or the government call me about it?
say:
  ja: この値引きは手続きが要らないため、国や当社が、電話や訪問で手数料や個人情報を求めることはありません。求められたら詐欺のおそれがありますので、応じないでください。
  en: The discount needs no application, so neither the government nor we would phone or visit to ask for a fee or personal details. Anyone who does may be a fraud, so please do not respond.
traits:
  - warns
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  支援の手続きとして個人情報を電話で尋ねることはありますか
  職員が補助金の件で自宅を訪問することはありますか
  役所から電気代還付の電話なんて来ないと聞いたけど
  Would officials ever phone to ask my date of birth?
  補助の件で検針員が家に来ることはあるのか
