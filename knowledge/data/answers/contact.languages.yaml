format: 1
question:
  ja: 外国語で相談できる窓口はありますか
  en: Is there help in English or other languages?
say:
  ja: 国の窓口が外国語に対応しているかは、確認できておりません。0120-013-305 に、平日の9時から17時の間にお尋ねください。
  en: We do not know whether the government's help line offers other languages. Please ask it on 0120-013-305, weekdays 9 to 5.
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
