format: 1
question:
  ja: 請求額は値引き後の金額ですか
  en: Is the amount billed already discounted?
say:
  ja: |
    対象の月のご請求額は、値引きを差し引いた後の金額です。ご自身で引かずに、そのままお支払いください。
    {month}
    {today}
  en: |
    In a covered month, the amount billed is after the discount. Please pay it as it stands, without subtracting anything.
    {month}
    {today}
traits:
  - promises-discount
replaces:
  - no-action-required.net
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  請求額 値引き前？値引き後？
  「この金額、もう安なったあとの値段なん？」
  コンビニ払いの方。用紙の金額は補助を差し引き済み？
  アプリに出ている今月の料金は補助込みですか
  届いた請求は既に値引きされた金額かとのご質問
  引き落とされた額は補助を引いたあとのものかと聞かれています
  印字された金額をそのまま払えば補助は効いているのかと尋ねられました
  Is the total on the bill before or after the government discount?
  does she subtract it herself or is it already taken off
  これ、書いてある金額はもう引いたあとの数字なんですか、どこで見分けるの
  請求額 補助控除済み？
  この金額からさらに引かれるんですか、もう引いてあるんですか
  書いてある額をそのまま払えばいいですか
  請求書の合計は割引後ですよね
  これはもうまけたあとの値段かいな
  表示額は支援込みかとのこと
  コンビニに払いに行くところなんですけど、この紙の金額は国の分を引いてある額ですか
  ねびきごのきんがくですか
  口座から落ちるのは値引き後の額？
  Q. ご請求金額は値引き適用後の金額ですか
  検針票の予定額は補助を反映済みですか
  カードに上がってきた金額は差し引き後でしょうか
  請求予定額は値引き込み？
  払う額はもう安くなった額なの
  メールで来た確定金額は補助の前ですか後ですか
  合計欄は支援を引いたあとの数字か確認したい
  振り込むのは請求書どおりの額でいいんですよね、補助はもう入ってて
  今月の請求金額は割引済みの金額ですか
  思ったより高いんやけど、これ引く前？引いたあと？
  家計簿に書くので、この額が補助後の正味かどうか知りたい
  ご請求額に値引きは織り込み済みかと聞かれました
  差引後の金額が印字されてるんですか
  Is this total already net of the subsidy?
  do I just pay the amount shown
  Has the discount been deducted from this figure yet?
  amount due includes the relief?
  払込票の金額から補助分を自分で引いて払えばいいのかと聞かれました
  振込のとき客が値引き額を差し引いて入金するの？
  「国の分はこっちで引いて払といたらええんやな？」
  「請求書どおりに払っていいの？補助の分は私が減らすの？」
  "Should I knock the discount off myself before I pay?"
  請求額は値引き後ですか
  この金額からさらに引かれる？
  補助込みの金額なの
  表示の料金は割引済み？
  自分で差し引いて払うんですか
  払込票の額をそのまま払えばいい？
  請求予定額は支援反映後？
  引き落とされるのは値引き前の額？
  コンビニ払いの用紙に9,640円とあります。ここから補助の分を引いて払うのか、もう引いてあるのか教えてください。
  ルームメイトと割り勘にします。請求の合計は国の値引きが済んだ後の数字ですか。
  請求額は値引き後かとのご確認です。はいでいいですか。
  これ、もう引いたあとの値段なん？
  検針票の額からあとで補助が引かれると夫は言います。もう引かれた金額ではないんですか。
  振込の準備をしていますが、書いてある額が割引の前か後かわからず手が止まっています。
  せいきゅう額は割引ご？
  9月は1万4千円でした。高いと思ったんですが、これで補助を引いた後なんですか。
  Is the billed amount after the discount?
  I'm about to pay at the convenience store. Do I subtract the subsidy myself or is it already in the total?
  ご請求金額は値引き適用後のものですか。
  請求額から自分で差し引く必要はあるか
  表示されている料金は支援反映済みですか。
  これからコンビニへ払いに行くんですが、この紙の額から国の分を自分で引いて出せばいいんですか。
  ここに書いてある合計は、もうまけてもろた後の値段なんか？それとも、こっからまだ下がるんか。
  ルームメイトと割り勘する前に確認です。アプリに出てる金額は、国のやつが済んだ後の数字ですか。
  かいてあるきんがくを、そのままはらえばいいの？もう、やすくなったあとのがくですか。
  振込の伝票を起こすところなんですが、請求書の額面は手助けの分を差し引き済みと見ていいですか。
  I'm at the counter with the slip in my hand. Is this total already after the government's share?
  振込用紙を持って郵便局に並んでます。印刷されてるこの額は、国がまけたあとのものなんでしょうか。
  夏の請求、高いなと思って払ったんですが、あれはもう引いてくれた上での金額だったんですか。
  カードに上がってきとる額から、あとで国の分が減るんか？それとももう減った額なんか？
  親に立て替え分を請求したいんです。明細の合計は、助けてもらった分込みの最終の額ですよね。
