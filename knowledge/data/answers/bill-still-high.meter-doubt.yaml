format: 1
question:
  ja: メーターや検針がおかしいのでは
  en: Could the meter or its reading be wrong?
say:
  ja: まず、検針票の今回の指示数と、メーターの今の数字を比べてみてください。メーターの数字のほうが小さいときや、ご不審な点が残るときは、担当に確認します。
  en: First compare this month's reading on your slip with the number on the meter now. If the meter shows less, or you still have doubts, I will have it looked into.
memo:
  ja: 再検針やメーターの検査は、担当部署へ引き継いでください。
  en: Hand a re-reading or a meter test to the team in charge.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  メーターが壊れているのかと思うほど高い
