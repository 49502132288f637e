format: 1
question:
  ja: プランを変えると値引きはどうなりますか
  en: What happens to the discount if I change plan?
say:
  ja: 料金プランを変えても、基本的に国の値引きは続きます。値引きのためのお手続きも要りません。
  en: As a rule the discount carries on when you change plan, and there is nothing to do to keep it.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 2025年9月ガス料金の原料費調整について
    date: 2025-07-30
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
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
