format: 1
question:
  ja: 国の予算はいくらですか
  en: How much does it cost the government?
say:
  ja: "{budget}"
  en: "{budget}"
more:
  ja: 2026年1月から3月使用分の回は5,296億円で、それより前の回の合計は約4兆5,700億円と報じられています。
  en: The round for January to March 2026 usage cost 529.6 billion yen, and the rounds before it are reported at about 4.57 trillion in all.
sources:
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871
  - publisher: fujipost.com
    title: 電気・ガス料金支援の予算の解説
    url: https://www.fujipost.com/lifestyle/25504.html
phrasings: |
  予算規模
  補正予算の計上額
  電気・ガス補助に予備費5135億円
  total budget
  Cabinet taps reserve funds for energy relief
  予算はいくら
  令和7年度補正予算における本事業の事業費について
  政府、予備費2881億円の支出を閣議決定 光熱費対策に充当
  これだけの規模だと国の持ち出しは相当でしょうね
  国会で揉めてた光熱費の予算って何千億の話だったの
  How many trillion yen has the Treasury set aside?
  国の予算はいくら
