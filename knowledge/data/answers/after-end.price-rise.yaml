format: 1
question:
  ja: 値引きの終了は値上げとどう違いますか
  en: How is the end different from a price rise?
say:
  ja: 値引きの終了は料金表の値上げとは別で、引かれていた分がなくなるだけです。お支払いはその分増えますが、終了を理由に元の料金より高くなることはありません。
  en: "The end of the discount is separate from any tariff rise: the deduction simply stops. You pay that much more, but its end does not take the price above the ordinary one."
more:
  ja: 料金は、燃料の価格や料金表の改定によっても変わります。
  en: Fuel prices and tariff revisions also move the bill.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  廃止で値上げになる？
  本事業の終了は料金の値上げにあたりますか
  値引き終了で実質値上げになるらしいね
  終わったら前より高くなるってテレビで言ってた
  終了したら基本料金まで上がるんですか
  Is the end of the discount effectively a price hike?
  補助終了＝値上げ？
  値引きが終わると元の金額に戻るだけ？それとも前より高くなる？
  終了後は値上げになるのかと入電あり、どう説明すれば
  補助金終了＝値上げってことですよね
  終わったら元の値段に戻るだけ？それとも前より高くなる？
  「補助をやめるなんて、実質値上げじゃないの」
  支援が切れた反動で前より高くなったりする？
  値引き終了イコール料金改定ですか
  終了に合わせて黙って値上げしたのではと言われました
  パン屋のパートを辞めたところです。オーブンも買っちゃいました。補助おわったら実質値上げってことですよね？？
  EVに乗り換えて毎晩家で充電しています。今のところ満足です。ただ補助終了後は単価が元に戻るだけなのか、前より高くされるのか気になります。
  在宅ワークになって2年、光熱費は全部自腹です。会社に手当を交渉しようと思っていて材料を集めています。政府の支援が切れた後の料金は、単に元の水準に戻るだけなのか、それとも前より高くなるのか、どちらでしょうか。
  先日ポストに「政府支援による値引き終了のお知らせ」というハガキが入っていました。10年以上同じ会社で口座振替です。これは御社が値上げをするという意味ですか？終了後の料金はどうなりますか。
  補助金終了＝値上げってこと？
