format: 1
question:
  ja: 45,000円とは何の金額ですか
  en: What is the 45,000 yen figure?
say:
  ja: 45,000円は、2023年の9か月間の電気、ガス、ガソリンなどの負担軽減を合計した、標準的なご家庭の目安とされています。現金や一律の支給ではありません。
  en: The 45,000 yen is reported as a typical home's relief on electricity, gas and motor fuel over nine months of 2023. It was never cash or a flat payment.
more:
  ja: 内訳は月に約5,000円で、電気2,800円、ガス900円、ガソリンなど1,300円とされています。
  en: "That is said to be about 5,000 yen a month: 2,800 on electricity, 900 on gas and 1,300 on motor fuel."
sources:
  - publisher: enepi
    title: 負担軽減策の解説
    url: https://enepi.jp/articles/2727
phrasings: |
  4万5千円の根拠
  45,000円の負担軽減にはガソリン分も含まれますか
  「4万5000円支援」のからくり
  どの家も4万5千円得するって聞いたけど
  45000円は何か月分の合計ですか
  Where does the 45,000 yen figure come from?
  ガソリン込みで4.5万円 2023年の負担減を分解する
  ガソリン代の分を抜いたら、4万5千円のうち光熱費はいくらなの
  SNSで見た「4万5千円もらえる」って数字は何のことですか
  Did the 45,000 yen include petrol?
  4万5千円安くなるって本当？
  4万5千円の負担軽減ってどういう計算の金額？
  45,000円の内訳にガソリン代も入ってたってほんと？
  4万5千円っていうのは一軒あたりの合計ですか
  4万5千円の負担軽減というのは、どこの家でもその金額になるという意味でしょうか
  職場の休憩室で、前に国が一世帯45000円負担を減らすって言ってたよねという話になりました。でも誰もそんなに得した覚えがないんです。実際のところ一般家庭はどれくらい安くなってたんでしょう？
  前に4万5千円お得とか言ってたけどそんな得した気しない、あれ何の数字
