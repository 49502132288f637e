format: 1
question:
  ja: 契約者が亡くなった場合の手続きは
  en: The account holder has died. What must I do?
say:
  ja: お悔やみ申し上げます。値引きのためのお手続きはなく、ご名義も値引きの条件には挙げられていません。ご名義の変更は、別にご案内します。
  en: I am sorry for your loss. The discount needs no paperwork, and the name on the account is not among its conditions. We can help with the change of name separately.
memo:
  ja: 名義変更がまだであれば、契約の担当へ取り次いでください。
  en: If the name has not been changed yet, transfer to the contracts team.
traits: [promises-discount, quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  亡くなったお母様の名義のままだが補助のために何か手続きが必要かとのお尋ねです
  契約者死亡、相続人へ承継。補助の手続きも発生する？
  故人名義のまま 支援を受けるのに届出は
  「死んだお父ちゃんの名前のままやねんけど、補助の手続きせなあかん？」
  ご主人が先月他界。名義は変更済み。値引きを続けるための手続きは何かある？
  Holder has died and the son asks if he must re-file for the support
  契約者死亡 補助の手続き
  亡くなった夫の名義でも値引きされますか
  故人名義のままで大丈夫？
  Q. 契約者が死亡した場合、支援の取り扱いはどうなりますか
  おじいちゃん先月死んでしもて、名前そのままやけど補助は受けられるん
  お父様が他界され、値引きのために届けが要るかとのこと
  主人が秋に亡くなりまして、電気もガスもまだ主人の名前なんです。国の値引きは止まってしまうんでしょうか
  相続の手続き中ですが補助に影響しますか
  なくなった ははの なまえのまま ねびきは
  死亡届を出したら支援も打ち切られますか
  四十九日が済んだところで何も手がついていません。補助のほうも何かしないといけませんか
  遺族が値引きを引き継ぐ手続きはありますか
  亡き父の契約のまま住んでいます。国の割引を受けていて問題ないですか
  妻に先立たれました。契約は妻でしたが支援はどうなります
  名義人が逝去、値引き継続の可否
  相続人から入電。補助について提出するものは
  母を看取ったばかりです。母名義のガスの値引き、私が申請し直すのでしょうか
  死んだ人の名前で補助を受けたら不正になりませんか
  祖母が亡くなった家に孫の私が住んでます。名義そのままで補助つきますか
  契約者がもうこの世におらんのやけど値引きはどうなるかね
  夫と死別しました。支援の届け出は必要ですか
  除籍謄本など補助のために出す書類はありますか
  亡くなった親の分の値引きは相続の手続きが要る？
  喪中で落ち着かず名義変更がまだです。その間の補助が心配
  先代が亡くなり店の契約が先代のままだが支援は受けられるかとのこと
  息子が急逝しました。あの子の名義の電気は値引きの手続きをどうすれば
  My husband passed away. Does the discount continue in his name?
  The account is still under my late mother. Anything to file for the subsidy?
  account holder deceased, what about the support
  Dad died in November and I worry the discount stops
  先月夫が亡くなりました。契約は夫の名前です。補助に手続きは要りますか。
  契約者が死亡されたご家族から、値引きの手続きをお尋ねです。
  じいさんが死んでしもうて。割引はなんかせんといかんの？
  父が他界し、母がそのまま住んでいます。支援が止まらないか心配
  名義人が亡くなると補助は申請し直しと聞きました。本当？
  葬儀が終わったところです。故人名義の電気の値引きはどうすれば？
  母を看取りました。相続人が補助の届けを出すのでしょうか。
  妻に先立たれ、ガスのことは何もわかりません。1月の割引は受けられますか。
  四十九日前で名義変更がまだです。国の支援で必要なことはある？
  契約者死亡時の補助の手続き
  亡くなった人の名義でも値引き？
  遺族の届出は必要？
  故人の契約と支援
  死別後の割引の申請
  世帯主が逝去した場合
  亡父名義のままの補助
  The account holder died. What do I do about the subsidy?
  My husband passed away in November. Any paperwork to keep the discount?
  先月、主人を見送りました。電気は主人の名前のままですが、国のあれのために何かすることはありますか。
  親父が急に逝ってしもて、何から手ぇつけてええか。まけてもらうやつも、届けが要るんやろか。
  四十九日が済んで、母の家の片づけをしています。契約者が故人だと、安くなる分の手続きはどうなります？
  おっとがなくなりました。やすくしてもらうのに、わたしがすることはありますか。
  My father passed away in November and the account was his. Is there anything to file for the help?
  一人暮らしだった姉が先週亡くなりました。姉の家の電気の、国の分について届けることはありますか。
  祖父の葬儀が終わったばかりです。契約は祖父のままですが、安くなるやつの手続きは要りますか。
  先月主人が他界しまして、名義がそのままなんですが値引きはどうなりますか
  契約者死亡 補助 手続き
  母の四十九日が済んだとこで、ガスは母の名前のままやけど補助のことで何か出すもんありますか
