format: 1
question:
  ja: 余った分は翌月に繰り越せますか
  en: Does unused discount carry over?
say:
  ja: いいえ。値引きはその月のご使用量で決まりますので、決まった枠や、翌月への繰り越しはありません。
  en: No. The discount follows each month's usage, so there is no allowance and nothing to carry over.
traits: [quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  使い切らなかった支援は翌月に繰り越せるのかとのこと
  値引きの権利を貯めておいて別の月に回せる？
  補助の余り 持ち越し 可否
  「今月あんまり使てへんから、補助は来月に取っといてくれる？」
  does unused subsidy roll over to next month
  繰越 できる？
  残った補助は来月に回りますか
  使わなかった分は貯まるの
  Q. 値引きの未使用分は翌月以降に持ち越されますか
  今月ほとんど留守やったから、その分来月ようけ引いてえな
  枠が余ったらどうなるのかとのこと
  一月は旅行で家を空けます。もったいないので、使えなかった補助を二月に足してもらえませんか
  七千円に届かなかった残りは後で使える？
  くりこし できますか
  補助の残高ってあるんですか
  使い切らないと消えちゃうの
  余りを春の請求に使いたい
  ガスで余った分を翌月の電気に回せますか
  スマホのギガみたいに繰り越しされる？
  期間が終わったら残りの分は失効しますか
  値引きを取っておいて寒い月にまとめて使えないか
  節約して少なかった月の分、次にずらせませんかね
  あといくら補助が残っていますか
  積み立てておくことは可能ですか
  夏に使わなかった支援を冬に持ってこれる？
  未消化分の扱いを知りたいそうです
  入院していた月の値引きがもったいない。退院後の月に振り替えてほしい
  補助の枠を使い切れなかったら損ですか
  余ったぶんは次の回に引き継がれるんけ
  翌月送りにできるか確認したい
  残額は次回請求に充当されますか
  Does leftover subsidy roll over?
  Can I save this month's discount for February?
  Is there a balance I have to use up?
  I was away, so can the unused part move to next month?
  use it or lose it?
  1月は旅行でほぼ使いません。余った補助は2月に回せますか。
  使い切れない分の繰り越しをお尋ねです。
  残ったぶん、来月に取っとかれへんの？
  枠が余ると翌月に足されると聞きました。本当？
  節約しているので7千円分も使えません。残りが消えるのはもったいない
  入院していた月の分を、退院後の請求に持ち越せますか。
  うちは春のほうが使います。値引きを貯めておけますか。
  スマホのギガみたいに補助もくりこせる？息子に聞かれて。
  暖冬で使用が少なめです。未使用の支援額は次回へ行きますか。
  繰り越しできる？
  余った補助は翌月へ？
  値引きの残高
  未消化分の持ち越し
  補助枠の残りはどうなる
  割引を後の月にとっておける？
  使い残しは失効？
  Does unused subsidy roll over?
  I'm away in January. Can I save that month's allowance for later?
  値引きの翌月への繰越について
  一月はほとんど留守にする予定なんです。使い切れなかった国の分は、二月に回してもらえますか。
  スマホのギガは余ったら翌月いけるやん。あのまけてくれるやつも、残った分は貯めとけるん？
  秋まで節約に励んできた癖で、冬もあまり使わないと思います。余らせた枠は消えちゃうんですか。
  つかわなかったぶんは、とっておいて、つぎのつきにつかえるのでしょうか。
  本当に寒いのは三月なんですよ。今月ぶんの手助けを残しておいて、あとの月に持ち越せませんか。
  I'll be skiing for most of January. Does whatever I don't use up roll over to the next month?
