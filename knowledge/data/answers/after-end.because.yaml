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
traits: [sum-answers-it]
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
  11月の請求が高いのは補助が終わったから？
  12月分が上がったのは値引きがなくなったせいですか
  10月より11月が高いのは支援終了のため？
  5月に急に上がったのは補助が切れたから？
  請求増 原因 補助終了か
  先月より高いのは国の割引が終わったからですよね
  電気代が上がったのって補助金がなくなったから？
  ガス代が増えたのは支援が切れた影響ですか
  夏の補助が終わったせいで高いの？
  秋から高なったんは、あの値引きがのうなったからか
  2026年5月検針分の増額は支援終了によるものですか
  去年の11月に上がったのも補助が終わったため？
  2024年7月の請求が跳ねたのは激変緩和の終了が理由？
  使い方は変えてないのに上がった。補助が終わったから？
  今回高いのは値引きが外れたからでしょうか
  補助切れが原因ですか、この金額
  値引きがなくなった分だけ上がったってこと？
  高くなったのは国の支援が止まったからかとのこと
  11月分の増額は補助終了のせいかと聞かれました
  ほじょがおわったから たかいの？
  請求書を見てびっくりしたんです。お隣は補助が終わったからよって言うんですけど、そのせいなんですか
  10月までは安かったのに11月でぐっと増えました。国のやつが切れたからと考えていいですか
  主人に使いすぎだと怒られたんですが、補助がなくなったせいですよね？
  今月の値上がりは政府支援の終了が要因でしょうか
  引き落としが増えたのは割引終了のせいだべか
  支援がなくなったから単価が上がったの？
  12月の電気代が高いのは補助がないから？
  補助が終わった月だから高いんですか
  6月の請求が増えたのは支援が無くなったためですか
  上がった理由は値引きの終了で合ってる？
  急に高くなったのは補助金終了の影響でしょうか。同じ方いますか
  補助終了のせいで今月こんなに高いんか
  Is my November bill higher because the subsidy ended?
  did the discount ending cause this jump
  My bill rose in May. Was that the support stopping?
  is it dearer now because the relief is gone
  Caller asks if the increase is down to the summer round finishing
  bill went up, end of the subsidy to blame?
