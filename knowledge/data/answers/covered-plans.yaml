format: 1
question:
  ja: どの料金プランが対象ですか
  en: Which plans get the discount?
say:
  ja: 都市ガスと低圧・高圧の電気であれば、基本的にどの料金プランも対象です。今のプランのままでも、プランを変えても、お手続きなしで値引きされます。
  en: Basically every plan for city gas and low- or high-voltage electricity is covered. Whether you keep your plan or change it, the discount comes with nothing to apply for.
more:
  ja: 例として大阪ガスは、もっと割料金や床暖料金などにも、一般料金と同じ値引き後の調整単価を使っています。
  en: Osaka Gas, for example, gives menus such as floor heating the same reduced adjustment as its general tariff.
traits:
  - promises-discount
replaces:
  - covered-plans.change
sources:
  - publisher: 大阪ガス
    title: 2025年9月ガス料金の原料費調整について
    date: 2025-07-30
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  農事用電力や予備電力のメニューは本事業に含まれますか
  固定単価プラン 適用
  床暖房プランでも？
  従量電灯B 対象
  自由料金でもOK？
  対象メニュー
  プランによる？
  規制料金だけ？
  対象外のプランある？
  どの料金メニューが支援の対象になりますか
  選択約款の契約も値引きの対象ですか
  新規受付を終了した旧プランにも適用されますか
  燃料費調整のない完全固定プランも対象でしょうか
  再エネ100％メニューでも負担軽減は受けられますか
  基本料金0円プランでも政府の値引きは効く
  ガス暖房の冬季割引プランに入ってて支援も付くのか気になる
  ポイント還元型のプランは除外されそうで心配
  自由化後のプランは対象外と聞きました
  一般料金じゃないと値引きされないって噂
  床暖の契約やけど補助つくんかな
  ずっともガス 支援対象？
  ガス空調契約 負担軽減 対象メニューか
  コージェネ契約や温水暖房契約はどうですか
  プリペイド式の料金プランも対象になるの
  休日がお得なコースでも支援されますか
  fixed-rate tariff
  Which plans qualify?
  floor heating gas plan included?
  Any tariffs excluded?
  Heard only regulated tariffs get the aid
  Worried my green energy plan won't count
  Does it depend on my rate plan?
  どのプランでも対象？
  固定料金でも安くなる？
  ガスのプランは関係ある？
  従量電灯Cも？
  スタンダードSは対象？
  旧料金プランでも平気？
  二年縛りのプランは
  当社のすべての料金プランが本事業の対象となりますか
  2026年1月使用分からの値引き対象となる契約種別一覧
  経過措置料金と自由料金メニューで支援の扱いは異なりますか
  独自の燃料費調整を採用するプランも支援対象ですか
  業務用季節別契約・小型空調契約における本事業の適用可否
  昼間が安い新メニュー、国の補助も適用
  非化石証書付きのCO2フリーメニューは対象に含まれますか
  解約金ありの長期プランに入ってますが、そのせいで補助が付かないことはある？
  親の代からの古い料金メニューのままなんだけど、支援から漏れたりしないよね
  マイルが貯まるコースを選んだら補助は諦めなきゃだめ？
  いちばん安いプランにしてあるけん、これ以上は引かれんっちゃろ？
  Is the standard plan included?
  Is the programme applied to all of your rate menus?
  grandfathered tariff still subsidised?
  I locked in my price for two years, am I left out?
  Regulated versus deregulated plans: which get the discount
  エコジョーズの家も対象？
  床暖房のお客様も値引きされる？
  昔のプランのままでも大丈夫？
  プラン変更しないと値引きされない？
  自由料金のプランも対象でしょうか
  従量電灯じゃなくて自由料金のメニューでも大丈夫？
  燃料費調整のない固定単価プランは対象外だという書き込みを見て焦っています
  床暖房プランやけど、これも引いてもらえるんかな
  床暖プラン 適用有無
  I'm on a fixed-rate plan, does the relief still apply?
  今のプランのままで安くなりますか
  ガス暖房のお得な契約でも引いてもらえる？
  ポイントが付くプランでも国の値引きはある？
  床暖房向けのガス料金でも国の割引は同じかとおっしゃっています
  昔からの従量電灯のままで値引きを受けられるかと聞かれました
  自由料金のメニューは国の支援から外れるのではと心配されています
  再エネ100％のプランも補助の対象メニューかとのこと
  ポイントが貯まるプランだと国の値引きは無しになるのかとのこと
  基本料金ゼロのプランでも補助されるか確認したいそうです
  補助が付かない料金プランってある？
  規制料金と自由料金 どっちのメニューも補助あり？
  「おたくが勧めたプランなのに、補助の対象外だなんて言わせないよ」
  「いちばん普通の一般料金でも支援してもらえるんですか」
  もう新規受付していない旧プランのお客さま。国の値引きは効く？
  燃料費調整のない固定単価プラン。この契約メニューでも支援される？
  来月から別のプランにする予定。どのプランなら補助が受けられる？
  Is the subsidy the same on all plans, with no minimum term?
  I signed up for a 100% green tariff when we bought our EV. Does the government discount apply to that plan too, or only the standard one?
  新居にはガスの床暖房がついていて、猫が一日中寝ています。床暖房用の割引プランなんですが、この料金メニューも補助の対象に含まれますか。
  ドラム式買ってから夜しか洗濯してません。基本料金0円のプランなんだけど、もともと安いプランだと補助なしとかある？
  亡くなった父の代から従量電灯Bのままです。特に不満はありません。古い規制料金のままでも支援は適用されますか、自由料金だけですか。
  I'm on a green energy plan that gives me points for paying by card. Does the government discount apply to that kind of plan?
  ガソリンが安くなる特典つきの電気プランに入ってます。自由料金だと補助が出ない、従量電灯だけって聞いたけどほんと？
  基本料金0円ぷらんでも補助つく？
  妻が環境のことに熱心で、再エネ100%のプランに入っています。燃料高騰の対策なら燃料を使わないプランは外されるのでは、と私は思うのですが、プランによって対象かどうか分かれますか。
  従量電灯Bじゃないとダメって聞いた。自由料金は無理なん？
  I'm on a fixed-price green plan, does it apply to that plan too
  最低料金制の従量電灯Aにも適用ある？
  対象プラン 範囲
  どのコースでも国の値引きはつきますか
  何のプランに入ってるか自分でもよう分からんのやけど、プラン関係なく引いてくれるん
  一般料金以外のメニューも対象かとのこと
  Q. 値引きの対象となる料金メニューを教えてください
  補助のためにプランを選び直す必要はありますか
  十年以上前に契約したきりのメニューなんです。古いままでも国の分は安くなるかしら
  ガスファンヒーター向けの料金でも支援される？
  ベースプランAは対象ですか
  ぷらんは なんでも いいの？
  Is every tariff covered?
  Do I need a particular plan to get it?
  途中で料金プランを変えたら値引きは消えますか
  冬の途中でプランを変更しても補助は続きますか
  プラン変更 値引き 継続
  料金メニューを変えたら補助はどうなりますか
  コースを変更しても国の値引きは続きますか
  もっと安いプランを勧められたんですけど、今変えると国のがなくなるんじゃないかと迷ってて
  プラン替えたら補助消えるんか
  メニュー変更後も支援されるかとのこと
  Q. 支援期間中にプランを変更した場合はどうなりますか
  同じ会社で別のプランに移ると値引きは引き継がれる？
  プランを切り替えたら補助の手続きをやり直しますか
  アンペアを変更しても値引きは続く？
  ぷらんを かえても だいじょうぶ？
  先月プランを変えたばかりですが国の値引きは受けられますか
  従量電灯から自由料金に変更すると支援は止まりますか
  一般料金から床暖プランに変えます。補助に影響は
  契約種別の変更 国の支援
  プラン見直しは補助が終わってからのほうがいい？
  息子がネットでコースを変えてくれたらしいんです。それで値引きが外れてないかしら
  料金プランの乗り換えで補助がリセットされますか
  社内でプラン変更するお客様 値引きそのまま？
  契約内容を変更したら支援の対象から外れますか
  メニューを変えた月も値引きされますか
  プラン変更を申し込み中です。国の割引は途切れませんか
  夜間プランへ変更したあとも補助はつく？
  別のコースにしたら国の分は損しますか
  料金プランを元に戻しても値引きは続きますか
  プラン替えよう思てんねんけど、国のやつはそのままか
  契約メニューの切替と政府支援の関係
  冬だけプランを変える予定です。補助は継続？
  プラン変更で値引きが取り消されることは
  Will I keep the discount if I change plan?
  I'm moving to another tariff with you. Does the subsidy carry over?
  Does changing my rate plan cancel it?
  plan change mid-round, discount continues?
  Should I wait to change tariff until the subsidy ends?
