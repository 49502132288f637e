format: 1
question:
  ja: 外国語で相談できる窓口はありますか
  en: Is there help in English or other languages?
say:
  ja: 国の窓口が外国語に対応しているかは、確認できておりません。0120-013-305 に、平日の9時から17時の間にお尋ねください。
  en: We do not know whether the government's help line offers other languages. Please ask it on 0120-013-305, weekdays 9 to 5.
traits: [quotes-usage]
sources:
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  外国語で相談できる窓口はありますか
  Can I talk to someone in English about the subsidy?
  Does the hotline have interpreters for Chinese or Vietnamese?
  The dealer who sold me my electric car couldn't answer my questions about the power bill relief. Is there an official helpline, ideally in English?
  My Japanese isn't good enough for the automated menu. Is there anyone I can speak to in English about the relief?
  ベトナムから来た実習生が補助のことを自分で聞きたいそうです。外国語で相手をしてくれる所はありますか
  英語対応 国の窓口
  中国語で相談できますか
  通訳はつきますか
  Q. 国の問い合わせ窓口は多言語に対応していますか
  日本語あかん人でも電話できるんか
  ポルトガル語の窓口を探しているとのこと
  隣のネパール人のご家族が補助のことを聞きたいそうなんですが、日本語がほとんど話せません。母国語で聞ける所はありますか
  えいごで はなせますか
  韓国語のオペレーターはいる？
  ベトナム語の案内はありますか
  やさしい日本語で対応してくれる窓口
  留学生に案内できる外国語ダイヤル
  タガログ語で問い合わせたい
  国のコールセンターは日本語だけ？
  スペイン語を話せる担当はいますか
  三者通話の通訳サービスはある？
  外国籍の従業員が自分の言葉で相談できる先
  にほんご むずかしい です。ほかの ことばで きけますか
  事務局に英語で電話しても通じますか
  公式の案内に英語版はありますか
  インドネシア語対応の有無
  外国人向けの相談先はと聞かれました
  夫は英語しか話せません。国の窓口で大丈夫でしょうか
  Does the helpline speak English?
  Any support in Chinese?
  I don't speak Japanese. Can the government line help me?
  Is there a multilingual hotline?
  Portuguese interpreter available?
  Can my wife ask them in Tagalog?
  english speaking operator at the ministry?
  にほんごが にがてです。えいごで そうだんできる ところは ありますか。
  中国語で話せる窓口をお探しです。どう案内すれば？
  うちの実習生が補助のことを聞きたがっています。ベトナム語は通じますか。
  嫁さんフィリピンの人やねん。国の電話、通訳おるん？
  国の窓口は多言語対応と聞きました。本当ですか。
  先月来日した友人がいます。日本語の電話は無理そうで心配
  ブラジル人の入居者が多いです。ポルトガル語の相談先は？
  義母は韓国語しか話せません。値引きの説明を母語で聞けますか。
  留学生担当です。1月に案内を出すので外国語の窓口を知りたい。
  英語対応の窓口
  通訳はありますか
  多言語の相談ダイヤル
  外国語で問い合わせたい
  国の窓口はスペイン語OK？
  日本語以外で電話できる？
  Is there an English helpline?
  My Japanese isn't good enough for phone calls. Does the government desk have interpreters?
  Can I get phone support in Chinese?
  外国語による相談対応について
  Is multilingual assistance available?
  補助 窓口 英語
  隣のブラジルの方が日本語あまりできなくて、補助のこと母国語で聞けるとこないかなと
  中国語で相談できる窓口
  Is there a helpline in English?
  ベトナム人の従業員が自分で国に聞きたいそうですが通訳はいますか
  ポルトガル語は通じますか、国の電話
