format: 1
question:
  ja: これまでに総額いくら使われましたか
  en: How much has the state spent on it in all?
say:
  ja: |
    2025年までの回で約4兆5,700億円、2026年1月から3月使用分の回で5,296億円とされています。
    {budget}
  en: |
    The rounds up to 2025 are reported to have cost about 4.57 trillion yen, and the one for January to March 2026 usage 529.6 billion.
    {budget}
more:
  ja: 2026年7月から9月使用分の回には、予備費5,135億円が充てられたとされています。
  en: The round for July to September 2026 usage is reported to have drawn 513.5 billion yen of reserves.
sources:
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871
  - publisher: fujipost.com
    title: 電気・ガス料金支援の予算の解説
    url: https://www.fujipost.com/lifestyle/25504.html
phrasings: |
  国費の累計
  膨らむ光熱費補助、国の支出は兆円単位
  エネ庁 支援事業 予算総額
  国は総額で何兆円つぎ込んだの
  How much has the state spent on it overall?
  累計4兆円超 電気ガス補助が財政に残すツケ
  Analysis: the fiscal cost of shielding homes from energy prices
  総額何兆円かかってるの
  累計4兆円超とも言われる電気・ガス補助、予算はいくら使われたのか
  予算は全部で何兆円かかってるの
