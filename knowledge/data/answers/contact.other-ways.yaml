format: 1
question:
  ja: 電話以外で国に問い合わせできますか
  en: Can I reach the government other than by phone?
say:
  ja: 国の窓口で確認できているのは、お電話の 0120-013-305 だけです。メールなどほかの方法は確認できておりませんので、資源エネルギー庁の特設サイトをご覧ください。
  en: The only contact we have for the government is the phone line, 0120-013-305. For email or any other way, please check the programme's official website.
more:
  ja: 特設サイトは https://denkigas-gekihenkanwa.go.jp/ です。
  en: The site is https://denkigas-gekihenkanwa.go.jp/
traits: [quotes-usage]
sources:
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  メールで質問できる？
  問い合わせフォームは用意されていますか
  国の窓口に何度かけても話し中で困っています
  耳が不自由なので電話以外の連絡手段がほしい
  補助について対面で相談できる場所
  Is there an email address for enquiries?
  チャット窓口ある？
  事務局の所在地および郵送先、FAX番号
  手話通訳や文字による相談に対応していますか
  The line is always busy, is there another way to reach them?
  Any live chat or web form?
  I handle my mother-in-law's bills from overseas and can't dial toll-free numbers. Any other way to reach the people running the subsidy?
  I work nights and sleep through office hours. Is there an email or a form where I can send a question about the discount?
  自動音声で20分待たされて切れました。国の支援の件、ほかにつながる番号ないの
  耳が聞こえにくいため通話ができません。電気代の支援について、メールかFAXで質問できる先を教えてください。
  近所の営業所がなくなってしもうた。国の値引きのこと、顔見て相談できるとこはどこかあるかね
  耳が遠い父の代わりに名義変更などをやっています。電気ガス支援について、メールで質問できる事務局はないでしょうか
  国の窓口 メール可？
  FAXで質問できますか
  Q. 電話以外の問い合わせ方法はありますか
  電話は苦手やねん、手紙で国に聞けへんの
  事務局のメールアドレスを知りたいとのこと
  声が出しにくい病気で通話がつらいです。文字で国に問い合わせる方法はないでしょうか
  めーるで ききたい
  LINEで国に相談できる？
  ウェブの問い合わせフォームはどこ
  国の窓口へ直接出向いて聞けますか
  書面で照会したいので送付先を
  フリーダイヤル以外の番号はありますか
  事務局にチャットはある？
  ずっと話し中。ほかの手段はないの
  海外にいて0120にかけられません
  筆談や手話で国に相談したい
  Can I email the subsidy office?
  Is there an online contact form for the government?
  I'm deaf. Any way to ask without phoning?
  耳が遠くて電話が苦手です。国にメールで問い合わせできますか。
  FAXで事務局に質問したいとのことです。
  電話いややねん。国に手紙でもええの？
  日中は会議続きです。政府の窓口に入力フォームはありますか。
  LINEで国に聞けると娘が言います。本当ですか。
  国の電話が何度かけても話し中です。ほかの手段があればいいのですが
  社内で回答を文書に残したいです。エネ庁に書面で照会できる？
  赤ちゃんが寝ていて声を出せません。事務局のチャットは？
  1月に上京します。国の窓口に直接出向いて相談できますか。
  国へのメール問い合わせ
  事務局のメールアドレス
  電話以外の連絡方法
  国の問い合わせフォームはある？
  政府窓口のFAX番号
  ネットから国に質問できる？
  郵送で照会したい
  Can I email the government desk?
  I'm deaf and can't phone. Is there another way to reach the ministry?
  メールやフォームによる国への問い合わせ
  電話以外の方法で事務局に連絡できますか。
  チャットや書面での国への照会は可能ですか。
  声が出にくい病気でして、家族に頼まず自分で国に問い合わせる手段があれば
  国への質問を郵送で送れますか
  事務局にチャット窓口はありますか
  電話が苦手なので文章で国に問い合わせたい
  昼間かけられへんから、ネットから国に聞く方法ないの
  支援の事務局のメールアドレスを教えて
  国の窓口に直接出向いて相談できますか
  Can I write to the government office instead of calling?
  国の窓口にメールで聞ける？
  耳が遠くて電話がつらいんです、国にはファックスか何かで聞けませんか
  問い合わせフォームはある？
  平日は仕事で電話できないのでチャットか手紙で国に聞きたい
