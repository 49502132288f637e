format: 1
question:
  ja: ガソリンの補助とはどう違いますか
  en: How does it differ from the petrol subsidy?
say:
  ja: ガソリンや灯油は、この値引きの対象外で、補助は別の制度です。こちらは、電気と都市ガスの料金を、ご使用量に応じて値引きするものです。
  en: Petrol and kerosene are not covered, and their subsidy is another scheme. This one takes money off electricity and city-gas bills, by usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  ガソリン補助とは何が違う？電気・ガス支援の成り立ち
  Is this a separate policy from the petrol one?
  ガソリン補助と同じ制度？
  灯油の補助とは別ですか
  燃料油の激変緩和との違い
  Q. ガソリン価格の補助と電気・ガス料金支援は同じ事業ですか
  ガソリン安なってるんと同じやつか
  ガソリンの補助と一緒のものかとのこと
  スタンドで国の補助が入ってると聞きました。電気とガスのも、あれとひとつの制度なんでしょうか
  この支援にガソリンも含まれてる？
  がそりんのと おなじ？
  ガソリンのほうが終わったら電気のも終わる、同じ制度だから？
  燃料の補助と光熱費の補助はどう違う
  暫定税率の話とこの値引きは別件ですよね
  車の燃料の支援とごっちゃになっています。別物？
  元売りへの補助金と同じ枠組みですか
  ガソリンと電気ガス、補助は別々の制度なの
  どっちも激変緩和って名前だけど、ガソリンのと同一ですか
  車に乗らないんですが、ガソリン補助とは別に電気のがあるんですね？
  給油の値引きと電気代の値引き、違いを教えて
  燃料油価格の対策とセットの事業？
  ガソリンのやつの電気版ってことですか
  ニュースのガソリン補助金とガス代の補助金、同じ話かと思ってた
  ガソリン支援との区別を説明したい
  ガソリンとガスって補助は一緒くたなんですか
  油の補助とは別建てかとのお尋ね
  Is this the same as the gasoline subsidy?
  How does it relate to the fuel price support?
  petrol aid and gas aid, one scheme?
  I mixed it up with the pump price subsidy. Are they separate?
  車通勤でガソリンの補助は知っています。電気ガスのも同じ制度ですか。
  燃料油の補助との違いをお尋ねです。
  ガソリンのやつとは別なん？
  この支援に灯油も含まれると聞きました。同じ枠ですか。
  ニュースでガソリンも電気も激変緩和と言うので区別がつかない
  雪国で灯油ストーブです。灯油の補助とこの値引きは別物？
  運送業です。軽油の補助金と電気代の支援はどう違う？
  父がガスの補助をガソリンのことだと思っています。違いますよね。
  帰省で給油します。この制度はスタンドの値下げと一緒のものですか。
  ガソリン補助との違い
  灯油の補助と同じ？
  燃料油の支援とは別？
  ガソリンもこの制度に入る？
  石油の補助金との関係
  軽油の補助と一緒ですか
  Is this the petrol subsidy?
  I know fuel at the pump is subsidised. Is this the same programme?
  ガソリンの補助と電気の補助、ごっちゃになってきた⛽
  車通勤でスタンドにはよく行くんですが、あそこで安くなってるのと、電気のあれは同じものですか。
  うちの暖房は灯油ばっかりなんだ。国がまけでくれるやつっつうのは、灯油のとは別の話だが？
  ニュースで燃料の補助がどうのと言ってて混ざってしまって。車の油のと光熱費のは、どう違うんですか。
  がそりんのやすくなるのと、でんきのやすくなるのは、ひとつのものなのですか。
  I drive a delivery van and hear about fuel support a lot. Is this the same scheme as the one at the pump?
  スタンドでも補助で安くなってるて言うてたけど、あれとこれは同じ財布の話？
  ガソリンの補助が終わったらこっちも終わりですか、同じもの？
  車のガソリンも同じ補助で下がるんですか
  うちは暖房が石油やねんけど、それも今回のに入ってるの
  燃料油の補助とこの支援は別枠ですか
