format: 1
question:
  ja: 高くなったのは値引きが終わったからですか
  en: Did my bill rise because the discount ended?
say:
  ja: |
    {cause}
    ご請求額は、ご使用量や燃料の価格によっても変わります。
  en: |
    {cause}
    Your usage and fuel prices also move the bill.
replaces:
  - support-period.rose
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  補助金が切れたせいで上がったの？
  先月で支援が終わったから今回の請求が増えた、という理解でいいですか
  Did it go up because the subsidy ran out?
  値引きが終わったから高くなったの？
  補助終了が値上がりの原因？
  「高なったんは国の割引が切れたからかいな」
  秋の請求が増えたお客様。夏の補助が終わった影響と案内していい？
  補助が消えたぶん請求が上がった、という理解でいい？
  今月高いのは補助がなくなったせいかとお尋ねです
  値引きが終わったとたん請求が増えた、それが理由かとのことです
  夏の割引が終わったから電気代が戻ったのかと尋ねられました
  Did his bill rise because the subsidy ran out?
