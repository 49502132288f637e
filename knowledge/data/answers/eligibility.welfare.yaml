format: 1
question:
  ja: 値引きで生活保護費はどうなりますか
  en: How does the discount affect my public assistance?
say:
  ja: この支援は料金からの値引きで、現金の支給ではありません。保護費への影響は確認できておりませんので、担当のケースワーカーにご確認ください。
  en: This is a discount on the bill, not a cash payment. We do not know its effect on public assistance, so please ask your caseworker.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  保護費 影響
  値引きされた分、保護費は減りますか
  電気代の補助は収入認定されますか
  生活保護の収入申告に値引き分を書く必要はありますか
  保護を受けてるんですが、安くなった分をあとで役所に返せと言われないか心配で
  保護費から引かれるんとちゃうの
  生活扶助が減額されないかとのこと
  Q. 値引きは生活保護費に影響しますか
  冬季加算が減らされたりしますか
  ケースワーカーに値引きのことを報告しないといけませんか
  補助を受けると保護が打ち切られることはありますか
  ほごひが へりますか
  生保 収入認定 値引き分
  福祉事務所に届け出は要りますか、保護を受けています
  前に臨時のお金が入ったとき保護費を減らされたんです。今度のガスの値引きも同じことになりますか
  国の支援は生活保護上の収入になるの
  値引きのせいで支給額が下がると困るんですが
  保護費の返還を求められる？
  受給者の方から、来月の保護費が変わるのかとお尋ねです
  生活保護の計算に電気ガス支援は入りますか
  光熱費が安くなると扶助も削られますか
  保護のお金に響きますか
  値引き分は保護費と相殺されるんでしょうか
  黙ってたら不正受給になりませんか。保護を受けてて電気が値引きされてるんです
  冬季加算との調整はある？
  生活保護の支給に差し支えないか知りたい
  民生委員です。担当の方の保護費が値引きで減らないか確認したくて
  補助分だけ生活保護が少なくなるって本当
  保護受給中 値引き 申告要否
  ガスの補助で保護費が変わることは
  保護費はそのままもらえますか
  Will the discount reduce my welfare payments?
  Does it count as income for public assistance?
  Must I report the discount to my caseworker?
  Will my seikatsu hogo be cut because of this?
  effect on welfare allowance
  生活保護を受けています。電気が安くなった分、保護費を減らされますか。
  値引きは収入認定されるのかとのことです。どう案内すれば？
  補助のぶん冬季加算が削られると聞きました。本当ですか。
  安なったら保護のお金引かれるんちゃうやろな。
  保護で暮らしていて今月もぎりぎりです。支給額に響かないか心配
  1月から割引されるそうですね。ケースワーカーに収入として届けるべき？
  姉が受給者です。値引き分を福祉事務所に返すことになりますか。
  前に臨時収入で保護費が減りました。今回の支援もそうなる？
  ニュースを見て不安です。この補助で保護が打ち切られませんか。
  保護費への影響
  収入認定の対象？
  生活扶助は減額される？
  値引きで保護費が下がるか
  冬季加算との調整
  福祉事務所への収入申告は要る？
  生保の支給額は変わりますか
  Will it reduce my welfare payment?
  I'm on seikatsu hogo. Will the welfare office count this as income?
  値引きは収入認定されますか
  保護を受けてるんですが、ガスが安くなった分だけ来月の支給が削られたりしませんよね
  役所の担当さんに何でも収入は申告してって言われてるんですけど、保護費からこの分引かれるんでしょうか
  ケースワーカーにガスが安くなったこと報告せなあかん？
  Will my welfare payment be cut because of the discount?
