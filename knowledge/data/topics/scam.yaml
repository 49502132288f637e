format: 1
title: { ja: 詐欺・不審な連絡, en: Scams }
claims:
  - words: 怪しい電話, 不審な電話, 頼まれているという電話, という電話は本, 払えば安くなると電話, 訪問され, と訪問, というメール, というsms, というショート, 手続き代
    with: "{subsidy}, 還付"
    unless: お客様から, 客から
answer:
  ja: |
    この値引きに、手続きや手数料は一切ありません。求められたら詐欺を疑い、答えず、支払わず、リンクも開かないでください。
    相談先は国の窓口 0120-013-305（平日9〜17時）です。
    値引きを口実に、手数料や生年月日・住所・家族構成を求める電話があります。経済産業省などをかたるメールも報告されています。
  en: |
    This discount has no sign-up and no fee. Anyone who asks for one may well be a fraud: do not answer, pay or open links.
    The government's help line is 0120-013-305 (weekdays 9–17).
    Callers cite it to ask for a fee, a birth date, an address or household details. Mails posing as the ministry have been reported too.
customer:
  ja: 詐欺のおそれがありますので、応じないでください。この値引きで、手数料や口座番号などをお伺いすることはございません。ご相談は、国の窓口 0120-013-305 で平日9時から17時まで受け付けております。
  en: It may be a scam, so please do not respond or open any link. This discount never needs a fee or your personal details. The government's help line is 0120-013-305, weekdays 9 to 5.
cases:
  already-given:
    words:
      [
        番号を教えてしま,
        番号を入れてしま,
        入力してしま,
        口座を教えてしま,
        払ってしま,
        振り込んでしま,
        already paid,
        gave my card,
        gave my bank,
        i entered,
      ]
    answer:
      ja: すでに支払ったり、カードや口座の情報を伝えたりした場合は、すぐにカード会社・金融機関と警察に相談するようご案内ください。
      en: If money or card or bank details were already given, the caller should contact the card company or bank, and the police, at once.
    customer:
      ja: 詐欺のおそれがありますので、すぐにカード会社や金融機関へご連絡のうえ、警察にもご相談ください。この値引きで、手数料やカード番号などをお伺いすることはございません。
      en: It may be a scam, so please contact your bank or card company at once, and the police too. This discount never needs a fee or your details.
  clicked:
    words: [押してもう, 押してしま, 押しちゃ, 開いてしま, 開けてしま, 開いちゃ, クリックし, タップし, clicked]
    answer:
      ja: すでにリンクを開いた場合は、何も入力せずに閉じるようご案内ください。
      en: If the link was opened, the caller should close it and enter nothing.
    customer:
      ja: 詐欺のおそれがありますので、何も入力せずに画面を閉じてください。口座やカードの番号を入力された場合は、すぐに金融機関やカード会社と、警察にご相談ください。
      en: It may be a scam, so please close the page and enter nothing. If you gave bank or card details, contact your bank and the police at once.
  shown:
    words: [見せてしま, 見せちゃ, already showed]
    customer:
      ja: 詐欺のおそれがありますので、今後同じような訪問や連絡があっても、応じないでください。ご契約が変更されていないかは、こちらで確認いたします。
      en: It may be a scam, so please do not respond if they come back. We will check that your contract has not been changed.
  details-given:
    words: [教えてしま, 教えちゃ, 答えてしま, 伝えてしま, already gave, i gave, 入れてしま, 言ってしま]
    answer:
      ja: すでに個人情報を伝えた場合は、続けて連絡が来ても応じないようご案内ください。
      en: If personal details were already given, the caller should ignore any further contact.
    customer:
      ja: 詐欺のおそれがありますので、今後同じような連絡があっても、応じないでください。ご相談は、国の窓口 0120-013-305 で平日9時から17時まで受け付けております。
      en: It may be a scam, so please do not respond if they contact you again. The government's help line is 0120-013-305, weekdays 9 to 5.
  atm:
    words: [atm]
    answer:
      ja: 値引きの還付や振り込みはありません。ATMへ誘う電話は詐欺のおそれがあります。
      en: The discount is never refunded or transferred. A call that sends someone to an ATM may well be a scam.
    customer:
      ja: 詐欺のおそれがありますので、ATMへは行かないでください。この値引きで、お金をお返ししたり、お振り込みしたりすることはございません。ご相談は、国の窓口 0120-013-305 で受け付けております。
      en: It may be a scam, so please do not go to an ATM. This discount never involves a refund or a transfer. The government's help line is 0120-013-305.
  unpaid:
    words:
      [
        未納,
        未払,
        滞納,
        督促,
        停止,
        止める,
        止まる,
        止められ,
        払っていない,
        払ってない,
        お支払い,
        unpaid,
        overdue,
        cut off,
        shut off,
        disconnect*,
      ]
    answer:
      ja: |
        未払いを理由に支払いを急がせる連絡は、詐欺のおそれがあります。リンクを開かず、書かれた番号にもかけないでください。
        本当に未払いがあるかは、検針票や請求書にある窓口か、いつもの会員サイトで確かめられます。
      en: |
        A message that presses for payment of an unpaid bill may be a scam. Do not open its link or ring its number.
        Whether anything is owed can be checked through the number on the bill or the usual member site.
    customer:
      ja: そのような連絡は詐欺のおそれがありますので、リンクは開かず、そこに書かれた方法ではお支払いにならないでください。お支払いの状況は、検針票に記載の窓口か、いつもの会員サイトでご確認いただけます。
      en: A message like that may be a scam, so please do not open its link or pay as it says. You can check your account with the desk on your slip, or on your usual member site.
  at-the-door:
    words:
      [
        訪問,
        玄関,
        家に来,
        家にき,
        人が来,
        人がき,
        業者が来,
        作業着,
        インターホン,
        見せて,
        見せろ,
        見せる,
        door*,
        visit*,
        salesman,
      ]
    answer:
      ja: |
        この値引きに、訪問での手続きは要りません。家に入れず、検針票や個人情報を見せず、その場で契約しないでください。
        名乗った会社には、検針票や公式サイトにある番号で確かめます。すでに見せた場合は、契約先の事業者に連絡します。
      en: |
        This discount needs no visit. Do not let the caller in, show a bill or personal details, or sign on the spot.
        Check with the company named, on the number from the bill or its own site. If a bill was already shown, tell the supplier.
    customer:
      ja: この値引きに、訪問でのお手続きやご契約の切り替えは必要ございません。詐欺のおそれもありますので、検針票や個人情報はお見せにならず、その場でのご契約もお控えください。
      en: This discount never needs a visit or a change of supplier, so it may be a scam. Please do not show your bill or personal details, or sign anything on the spot.
  link:
    words: [リンク, メール, sms, url, link*, email*, e-mail*, text message*]
    answer:
      ja: 値引きについて、メールやSMSで手続きを求めることはありません。
      en: The discount never needs anything done by mail or text message.
    customer:
      ja: 詐欺のおそれがありますので、リンクは開かず、返信もなさらないでください。この値引きに、お手続きや口座番号などのご提供は必要ございません。
      en: It may be a scam, so please do not open the link or reply. This discount never needs an application or your bank details.
related: [no-action-required, contact]
sources:
  - {
      publisher: GitHub koyuiw7-pixel,
      title: 国の注意喚起（第三者による転載）,
      url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json,
    }
  - {
      publisher: tokorozawa-mirai.co.jp,
      title: 電気料金支援の案内,
      date: 2025-12-19,
      url: "https://tokorozawa-mirai.co.jp/?p=5821",
    }
