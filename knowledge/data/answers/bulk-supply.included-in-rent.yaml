format: 1
question:
  ja: 光熱費が家賃込みだとどうなりますか
  en: What if utilities are included in my rent?
say:
  ja: 値引きは契約者である貸主への請求に入るため、家賃が自動で下がるわけではありません。還元の決まりは確認できておりませんので、貸主にご相談ください。
  en: The discount goes on the bill of the landlord who holds the contract, so your rent does not fall by itself. We have not been able to confirm a rule on passing it on, so please ask them.
sources:
  - publisher: offi-cos.co.jp
    title: ビルの電気契約の解説
    url: https://offi-cos.co.jp/column/p1811538
phrasings: |
  家賃に電気代込み
  Utilities are included in my rent, what about the subsidy?
  管理費込みの場合は
  光熱費込みの賃貸は？
  光熱費定額のマンスリーマンション、支援は誰のものに
  Power is part of my maintenance fee, so who gets the aid?
  ガス代込みの家賃の場合は
  寮費にガス代が入っている場合の支援
  家主にガス代を定額で払っていると補助はどうなる
  水道光熱費込みの物件は得しないの？
  Gas is included in the rent
  シェアハウスで光熱費込み月1万5千円の定額を運営会社に払っています。国の支援で運営側は安くなっているはずなのに、うちらの負担は変わりません。下げてもらえるものですか？
  シェアハウスで光熱費込みの家賃です。補助の分って返してもらえないの
