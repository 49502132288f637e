format: 1
question:
  ja: 値引きはウェブやアプリでどう確認できますか
  en: How can I see the discount online or in the app?
say:
  ja: |
    {month}
    ウェブやアプリでは、月ごとの料金の内訳をご覧ください。値引きは通常、ガスの単位料金や電気の燃料費調整単価に含まれ、金額は表示されないことがあります。
  en: |
    {month}
    Open the month's breakdown of charges online or in the app. The discount is usually inside the gas unit price or the electricity fuel adjustment, and its amount may not be shown.
memo:
  ja: 画面の名前や操作は会社ごとに異なり、記録がありません。
  en: Screens differ by supplier, and none is on record.
traits:
  - promises-discount
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  マイページ 値引き 表示
  アプリで見れる？
  WEB明細 掲載箇所
  どの画面？
  会員サイトにおける軽減額の照会手順
  紙の明細が届かない場合、割引は何で分かりますか
  ペーパーレスのお客さまの補助額確認について
  スマホで3分、政府支援の反映を確かめる手順
  ログインしたものの割引の表示までたどり着けません
  マイページなら支援額が見られるらしいですね
  お客様より適用済か見たいと。案内する画面は
  Web会員 支援額 照会導線
  myTOKYOGASだと補助はどこに出る？
  くらしTEPCO webで値引きを見たい
  はぴeみる電の支援額の表示場所
  Can I see it in the app?
  Where in the online portal is the support displayed?
  cust can't locate discount on e-bill
  view my actual subsidy amount online
  ネットで確認できる？
  スマホで見られますか
  LINEで値引き額見れる？
  当社Web会員サービスでの値引き額のご確認方法
  ペーパーレス時代の落とし穴 補助の確認はアプリのこの画面
  アプリを開いても合計とグラフしかなくて、支援のことがどこにも出てこない
  マイペ見たけど補助の表示なくない？
  紙の検針票が廃止されてから、値引きを見る手段がわからなくなりました
  請求のお知らせメールには金額だけ。補助のことはリンク先にあるの？
  でんき家計簿のどのタブを押せば値引きが出ますか
  ログインしたあと、どこをタップしたら支援のとこに行けるん
  I pay by direct debit and get no paper, where can I view the reduction?
  discount missing from my page
  which tab in the member site shows the support
  アプリのどの画面で見られますか
  Web明細での確認方法
  紙の検針票がないのですがどうやって確かめれば
  関電のサイトではどこに出ますか
  【画像つき】補助金が反映されているかマイページで確認する手順
  紙の請求書が廃止されてからアプリで見ているのですが、国の補助らしき項目がどこにも見当たりません。ちゃんと引かれているのか確かめる方法はありますか？
  マイページで自分がいくら引かれたか見られる？
  アプリの内訳を見ても「政府支援」の文字がどこにもなくて不安
  ログインしてどこを押せば値引きが見られる？
  マイページ 補助額 どの画面
  アプリ 値引き表示 見当たらず
  「スマホで見てるんやけど、割引のとこが出てけえへん」
  「紙の検針票がのうなったから、値引きをどこで見たらええかわからん」
  ペーパーレスの方。会員サイトで支援額は確認できますか
  LINEの料金通知から補助の分は見られる？
  「ログインはできたけど、補助はどこを押せば出るの？」
  ウェブ明細に補助の表示が出ていないそうです
  アプリのどのメニューで支援額を見るのかとお尋ねです
  マイページを開いたが支援の項目にたどり着けないそうです
  customer can't see any discount line in the app
  which page of the online account shows the support amount
  how to verify the discount went through on a paperless account
  引っ越しのときにマイページを作らされました。ログインはできます。政府の支援額ってどの画面に載ってます？
  カード払いにしてから紙の検針票が来なくなったんです。国の値引きが入ってるかどうか、どこを見たら分かりますか
  節電ポイントはアプリで見れるんですけど、政府の支援でいくら引かれたかはアプリのどの画面ですか
  紙の明細が有料になってからウェブにしたのですが、ログインしても合計とグラフしか出てきません。妻に本当に引かれてるのか見せてと言われています。マイページのどのあたりに載っていますか？
  紙の請求書やめちゃったんですけど、引かれてるかどうかスマホでわかります？
  マイページ見ても補助の行がない
  支援額が明記された明細書をダウンロードできますか
  WEB 値引き 確認手順
  会員ページのどこで補助を見られますか
  スマホのアプリやと割引はどこに出るん
  ネットの明細で国の分を見たいとのこと
  娘にアプリを入れてもらったんですけど、値引きはどこを押したら見られるのかしら
  オンライン明細での支援額の表示
  パソコンから補助の反映を見る方法
  まいぺーじでねびきをみたい
  ホームページにログインすれば値引き額は分かりますか
  電子明細に割引は出ますか
  Where's the discount in my online account?
  can I check the subsidy on my phone
