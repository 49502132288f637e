format: 1
question:
  ja: 検針票はインボイスとして使えますか
  en: Is my meter slip a qualified invoice?
say:
  ja: 検針票が適格請求書にあたるとは限らず、会員サイトでだけ発行する会社もあります。発行の方法は、請求の担当に確認してご案内します。
  en: A meter slip is not always a qualified invoice, and some suppliers issue one only on their member site. I will check with our billing team how it is issued.
traits: [quotes-usage]
sources:
  - publisher: 中部電力ミライズ
    title: インボイス制度の案内
    url: https://miraiz.chuden.co.jp/home/procedures/invoice/
phrasings: |
  検針票 インボイスになる？
  検針票は適格請求書ですか
  インボイスはどこでもらえる
  Q. 検針票を適格請求書として保存してよいですか
  ポストに入ってるあの紙、インボイスの代わりになるんか
  適格請求書を発行してほしいとのこと
  税理士さんにガス代のインボイスを出してと言われました。手元には毎月の使用量のお知らせしかないんですが、これでいいんでしょうか
  けんしんひょうは いんぼいす？
  検針票に登録番号が載っていない
  インボイスをダウンロードしたい
  ご使用量のお知らせで仕入税額控除できますか
  払込票の控えは適格請求書になりますか
  会員サイトからインボイスを出せる？
  紙のインボイスを郵送してもらえますか
  電気代の適格請求書の入手方法
  領収証とインボイスは別に必要？
  Web明細を印刷すればインボイスとして通りますか
  口座振替だと適格請求書はどうなるの
  検針のレシートみたいな紙は要件を満たしてる？
  インボイス対応の請求書がほしい
  Tから始まる番号の入った書類はどれですか
  経理から検針票ではだめと言われた。正式なインボイスは
  検針票だけ保存しておけば足りますか、インボイス制度で
  ガス料金のインボイスの再発行
  店の電気のインボイスばもらいたか
  アプリの明細は適格請求書に該当するか
  どの書類がインボイスにあたるのかとのお尋ね
  インボイスが届かないのですが検針票がそれですか
  適格簡易請求書として使える？検針票
  毎月のお知らせはがきはインボイス扱いですか
  事業用なのでインボイスの出し方を教えてください
  Does the meter slip count as a qualified invoice?
  Where do I get a proper tax invoice for my gas?
  My accountant wants an invoice with your registration number
  Can I use the usage notice as my invoice?
  download qualified invoice
