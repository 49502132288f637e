format: 1
question:
  ja: 切り替えないと補助が出ないと言われました
  en: I was told to switch supplier to get the subsidy
say:
  ja: 今のご契約先が制度に参加していれば、値引きのために切り替える必要はなく、単価もどの会社でも同じです。不審な勧誘のおそれがありますので、その場で契約しないでください。
  en: If your supplier takes part, you need not switch to get the discount, and the rate is the same everywhere. The offer may be dishonest, so please do not sign on the spot.
traits: [warns, quotes-usage]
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
  切替が補助の条件と言われた
  乗り換えないと値引きされないって本当？
  Q. 支援を受けるには契約先の変更が必要と勧誘されました
  うちに替えな国の補助つかへんて営業が言うんや
  今の会社は補助の対象外だから替えろと言われたとのこと
  電話で、国の支援は指定の会社でしか受けられないので今日中に切り替えをと言われました。替えたほうがいいんでしょうか
  きりかえないと ほじょ でないと いわれた
  当社なら国の補助が二倍になるという勧誘
  政府認定プランに変更が必要だと電話がありました
  補助金対応の電力会社に移る手続きですと言われた
  このままだと支援を受け損ねますよとセールスされた
  国の方針で契約を切り替えることになったと業者が
  ショッピングモールで、乗り換えた人だけ国の値引きがあると説明された
  マンション全体で補助のために切り替えが決まったと言われた
  代理店が補助を理由に契約を迫ってきます
  値引き専用の新プランにサインしろと
  大手のままだと補助が出ないと聞かされました
  補助をエサに乗り換えを勧められて迷っています
  よそに替えんと補助はもらえんち言われた
  支援の適用には申込書で会社を変える必要があるそうですが
  営業トークで国の割引はうちだけと言われた
  母が補助のためだと言われて電力会社を替えさせられそう
  切り替えキャンペーンに入らないと国の支援が止まると脅された
  ガスもまとめないと国の補助はつかないと勧誘員が言っています
  他社の電話営業に、補助を受けるなら変更をと言われたそうです
  A salesman says only his company gives the government discount
  Told I must change provider to qualify. True?
  Cold caller claims my subsidy ends unless I switch
  they say the aid needs a new contract with them
  今の会社では補助が出ないから乗り換えをと電話が。本当ですか。
  切り替えないと値引きされないと勧誘されたとのことです。
  うちに変えな国の割引ないで言われたんやけど。
  母が支援の指定会社に変更が必要と言われています。
  契約を移さないと補助を逃すと営業に言われて迷っている
  モールで、当社だけ国の値引きが使えると勧められました。
  年内に切り替えた人だけ1月の支援対象と言われました。
  店に、乗り換えれば政府の補助が倍になると営業が来ました。
  越した日に、この棟は契約先を替えないと補助なしと説明されました。
  切り替えないと補助が出ない？
  乗り換えが条件と言われた
  補助を理由にした勧誘
  他社に変えろと営業された、支援のため
  値引きには契約変更が必須との電話
  うちだけ補助対象というセールス
  国の支援を口実に切替を迫られた
  I was told to switch to get the subsidy.
  A rep says only his company offers the relief. Should I sign?
  夕飯どきの電話で、今の会社のままだと国のあれが受けられないと言われました。替えないとだめ？
  ショッピングモールで、うちに乗り換えた人だけ国がまけてくれるて声かけられたんや。ほんまか？
  引っ越した日に来た営業さんが、契約を変えないと支援が付かないと言うんです。サインすべきですか。
