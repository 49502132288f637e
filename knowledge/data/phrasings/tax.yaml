format: 1
questions: |
  税込？税抜？
  消費税の扱い
  仕訳
  勘定科目は
  インボイス 値引き 記載
  確定申告いる？
  雑収入になる？
  課税対象ですか
  内税か外税か
  仕入税額控除
  税抜単価に直すと
  経理処理
  不課税？
  ぜいこみですか
  かくていしんこくにかくの
  しわけのしかた
  公表されている値引き単価は消費税を含みますか
  税抜契約の場合の支援単価の取り扱い
  適格請求書における補助額の消費税区分について
  値引き相当額は法人税の益金に算入されますか
  水道光熱費は値引き前と後のどちらで計上しますか
  国の支援分は一時所得に該当しますか
  消費税は値引きの前後どちらの金額にかかりますか
  返還インボイスの交付は必要でしょうか
  電気代補助の会計処理を税理士が解説
  個人事業主必見、ガス値引きの帳簿づけ
  激変緩和措置と消費税　経理の落とし穴
  決算で慌てない光熱費支援の税務
  青色申告で補助の分をどう記帳するか悩んでいます
  家事按分するとき値引きを経費から除くのか分からない
  会計ソフトに入れる税区分で手が止まっています
  あとから補助に税金を取られないか心配
  値引き分も所得として申告しろと聞いたけど本当？
  30円は税込で税別だと27円ちょっとらしいですね
  これ税金かかるん？
  帳簿にはどげん付けたらよかと
  消費税込みの値段だべか
  法人客 経理より 補助の計上方法照会
  支援単価 税別表記 要確認
  電気補助 年末調整 影響有無
  補助金収入と仕入値引、どっちで処理？
  政府支援で住民税の課税所得は増える？
  総額処理か純額処理か
  税務調査に備えた値引きの証憑保存
  Is the rate tax-inclusive?
  consumption tax
  journal entry for the discount
  Do I declare it on my tax return?
  Is the relief taxable income?
  qualified invoice treatment
  Does it affect our input tax credit?
  before or after VAT?
  Should I book utilities gross or net of the subsidy?
  Freelancer here, unsure how to record the aid in my accounts
  pre-tax unit rate for corporate contracts
  消費税込み？
  補助金に税金かかる？
  値引きは非課税？
  税別だといくら
  確定申告は必要？
  帳簿の書き方
  インボイス対応は
  経費の計上額
  所得になる？
  本事業の値引き単価4.5円は消費税等相当額を含む金額ですか
  当社発行の適格請求書における10％対象額と値引きの関係
  令和7年分の所得税申告における電気・ガス料金支援の取り扱い
  値引き額は仕入れに係る対価の返還等に該当しますか
  公益法人では本事業の値引きを特定収入として扱いますか
  簡易課税・免税事業者の場合の補助相当額の処理
  期末をまたぐ値引きの未払計上と損金算入時期
  電気代補助に圧縮記帳は不要？　2026年3月期決算の留意点
  収支内訳書に記載する光熱費と政府支援額
  フリーランス一年目なんですが、freeeに電気代を入れるとき補助の行は分けたほうがいい？
  顧問の会計士に値引きの税区分を確認してと言われまして
  これって収入扱いで扶養の壁に響いたりします？
  しょうひぜいはねびきのまえにかかるの
  補助分の仕分けは借方貸方どうなりますか
  税務署に言わなあかんお金なん、これ
  弥生で打っとるんじゃが、国の値引きは何の科目にすりゃあええ
  太陽光の売電収入を申告するついでに、この値引きも雑所得に足すんですかね
  うちの見積は全部外税なので、補助の単価も1.1で割っていいのかな
  tax included?
  Is the subsidy tax-free?
  Which account do I post the discount to?
  Does the 18 yen figure include the 10% sales tax?
  Our auditor asks whether the relief is grant income or a cost reduction
  Corporate tax treatment of the 2026 energy discount
  I deduct part of my home power bill, do I use the discounted sum on my blue return?
  Do I need to tell the tax office about it?
  値引きは税込？税抜？
  補助の分は確定申告が必要ですか
  経費にするときは値引き後の金額？
  消費税はどうなりますか
  補助を受けたら税金がかかりますか
  インボイス上 値引き分の消費税の扱い
  仕入税額控除は値引き前と値引き後、どちらの金額で計算するのでしょう
  安うなった分にあとから所得税かかったりせんよね
  値引き単価は税込みですか、税抜きですか。
  Is the discount figure inclusive of consumption tax?
  個人事業主で、自宅の電気代を家事按分しています。国の補助で引かれた分は、確定申告で雑収入に入れる必要がありますか？
  電気・ガス補助の仕訳と勘定科目　経理担当者が迷うポイント
  インボイス 支援値引きの記載 仕入税額控除への影響
  消費税は値引き前と値引き後、どっちの金額にかかるんやろ
  個人事業主です。確定申告のとき、この値引きは収入として書かないといけませんか
  値引き単価は税込みですか、税抜きですか
  Do I have to report the subsidy on my tax return?
  補助で安くなった分の仕訳は雑収入にすべき？
