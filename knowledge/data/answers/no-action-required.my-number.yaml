format: 1
question:
  ja: マイナンバーカードは必要ですか
  en: Do I need a My Number card?
say:
  ja: いいえ。マイナンバーもカードも必要ありません。お手続きなしで、対象の月の料金から値引きされます。
  en: No. Neither your My Number nor the card is needed. It comes off covered bills with no application.
traits: [promises-discount, quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  マイナンバーカードは要る？
  Do I need My Number to receive it?
  マイナポータルでの登録は必要？国の値引きの受け方
  マイナンバーは必要ですか
  マイナンバーカードがないと受け取れないって聞いたんですけど
  マイナンバーカードがないともらえないと近所の方に言われたのですが、登録がいるんですか
  補助を受けるのにマイナンバーの提出は要るのかと聞かれました
  マイナンバーカードをなくして再発行中です。届くまで1ヶ月かかるそうです。光熱費の支援の申し込みに間に合わなくなりますか？
  マイナンバー 要否
  マイナカードなしでも大丈夫？
  個人番号の提出は必要ですか
  Q. マイナンバーカードを持っていない場合も値引きを受けられますか
  マイナンバー作ってへんねんけど、あかんの
  マイナ保険証にしていないと対象外かとのこと
  カードはどうも信用できなくて作っていません。それだと電気の補助はいただけないんでしょうか
  マイナポータルで何か設定いりますか
  通知カードしかないんですが
  まいなんばー いる？
  マイナンバーと契約をひも付けないといけないの
  カードの有効期限が切れてますが値引きに影響しますか
  マイナンバーカードの暗証番号を忘れました。補助に使いますか
  個人番号カードを返納した人はどうなりますか
  マイナンバーを御社に届け出るんですか
  マイナカード持ってる人だけって噂、ほんと？
  家族全員のマイナンバーが要るんでしょうか
  マイナの公金口座を登録してないとダメ？
  前のポイントのときはカードが要ったでしょう。今度のガスのもマイナンバーが要るのかと思って
  マイナンバー申請中で手元にないそうです。支援に差し支えるか
  十二桁の番号を伝える必要はありますか
  マイナンバーカードをスマホで読み取る作業とかあります？
  マイナンバーば持っとらんとやけど、よかと
  法人番号や個人番号の登録は必要か
  Is a My Number card required?
  I don't have a MyNumber yet. Does that matter for the discount?
  Must I link my individual number to the account?
  no mynumber card, problem?
