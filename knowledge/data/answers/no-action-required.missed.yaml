format: 1
question:
  ja: 申請していない分はどうなりますか
  en: I never applied. What about the months I missed?
say:
  ja: もともと申請は不要ですので、ご安心ください。対象の月は自動で値引きされるため、あとから請求していただくものはありません。
  en: There was never any need to apply. Covered months are discounted automatically, so there is nothing to claim afterwards.
traits: [promises-discount, quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  締切過ぎたかも
  申請した覚えがないので損してないか不安です
  申し込みを忘れたら後からさかのぼって請求できるのかな
  never filled in any form, afraid I missed out
  申請し忘れた
  まだ申請間に合う？
  申請期限を経過した場合の救済措置について
  今日はじめて知ったんですが、今から申し込んでも手遅れですか
  Am I too late to put in a request?
  申請の締め切りは過ぎた？
  申し込みそびれたんだけど今からでも間に合う？
  Is there paperwork I missed?
  申し込みの締切を過ぎてしまったかもしれない…
  申し込みの締切を過ぎてしまったかもしれない
  登録するのを忘れていました。もう遅いですか
  I never applied for anything, have I lost out?
  制度を知らずに過ごしてしまい、もらい損ねたのではとのこと
  去年の補助を申請していなかったので今から請求したいそうです
  入院中で何もできなかったが支援の受付は締め切られたのかとのこと
  支援 申請し忘れ 救済ある？
  過去の回の補助 さかのぼって申込できる？
  「支援あるん知らんかってん。今から言うても間に合う？」
  激高されています。「もらい損ねた支援を全部返せ」
  「前の補助のとき何も出してないんだけど、損しちゃった？」
  海外出張で長く不在だった方。その間の値引きは後から請求する必要ある？
  Upset caller says he never claimed last summer's support and wants it now
  カードの切り替えとか保険の更新とかで忙しくて、補助のこと今日知りました。なんもしてないんだけどもう締切すぎた？
  先月まで入院していて、郵便物が山のようにたまっています。同室だった方から電気代の補助の話を聞いたのですが、私は何も書類を出していません。今からでも間に合いますか。どこに何を出せばよいのでしょう。
  入院しとって締め切りとか何も見とらんのだけど、今からでも間に合うかね、国の値引きの
  申請してなかった分 取り戻せる？
  去年の分もらってないかも。申し込んでないので
  Q. 手続きをしないまま期間が過ぎた場合はどうなりますか
  夏にそんな補助があったなんて今日知りました。何も出してないんですけど、あの分はもうパーですか
  うっかりして申し込むん忘れてたわ。損したんかな
  三年間一度も申請していないが過去の分を請求できるかとのこと
  介護でばたばたしていて気づいたら終わっていました。手続きしそびれた私はもらえずじまいなんでしょうね
  もらいそこねた
  未申請のまま期限切れ 救済は
  今まで何の届けも出してこなかったのが悔やまれます。今から言えば前の分も出ますか
  I forgot to claim last winter. Can I still get it?
  Never knew about it so never signed up. Have I lost that money?
