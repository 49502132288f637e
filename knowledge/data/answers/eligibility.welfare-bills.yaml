format: 1
question:
  ja: 生活保護だと電気・ガス代は免除されますか
  en: Are people on public assistance exempt from their bills?
say:
  ja: いいえ。生活保護を受けていても、電気やガスの料金は免除されないとされています。お支払いが難しいときは、ケースワーカーにご相談ください。
  en: No. Public assistance is said not to exempt you from gas or electricity charges. If paying is hard, please talk to your caseworker.
forFuel:
  gas:
    say:
      ja: いいえ。生活保護を受けていても、ガスの料金は免除されないとされています。お支払いが難しいときは、ケースワーカーにご相談ください。
      en: No. Public assistance is said not to exempt you from gas charges. If paying is hard, please talk to your caseworker.
  electricity:
    say:
      ja: いいえ。生活保護を受けていても、電気の料金は免除されないとされています。お支払いが難しいときは、ケースワーカーにご相談ください。
      en: No. Public assistance is said not to exempt you from electricity charges. If paying is hard, please talk to your caseworker.
sources:
  - publisher: hogoland.net
    title: 生活保護と光熱費の解説
    url: https://hogoland.net/blog/utility-expenses
phrasings: |
  生活保護 電気代 免除
  生活保護だとガス代はタダになりますか
  保護を受けたら光熱費は払わなくていいんですか
  生活保護の減免制度は電気にもありますか
  今月から保護を受けることになりまして。水道は免除と聞いたんですが、ガスも免除になるんでしょうか
  保護もろてたら電気代いらんのやろ
  受給者は料金が無料になるのかとのこと
  Q. 生活保護受給者の電気料金は免除されますか
  NHKみたいに電気も免除になる？生活保護です
  生保 ガス料金 減免 有無
  生活保護なのに電気の請求が来たんですが払うんですか
  せいかつほごは でんきだい ただ？
  保護世帯の光熱費は役所が払ってくれるんですよね
  生活保護の証明書を出せば基本料金が免除されますか
  知り合いが保護の人は光熱費がかからないと言っていました。本当ですか
  生活保護を申請中です。通ったらガス代は無料ですか
  保護受給者向けの料金免除はありますか
  生活保護で光熱費は全額免除？
  福祉の世話になっとるもんは電気代を払わんでええんか
  生活保護世帯 支払い免除 案内
  受給証があれば電気料金は減免されますか
  父が生活保護になりました。電気とガスの支払いは免除の手続きができますか
  生活保護者は公共料金が無料って聞いたけどガスも？
  保護を受けていると請求自体がなくなるんですか
  光熱費の免除を受けたい、生活保護です
  生活保護ならガス代は国が全部持ってくれる？
  被保護世帯の電気料金の減免について
  生活保護 光熱費 無料
  保護費とは別に電気代を出してもらえて自己負担なしになりますか
  ケースワーカーさんから、受給者の料金免除はあるかと照会
  生活保護になったら電気代は免除されるのでしょうか？どなたか教えてください
  Is electricity free if you're on welfare?
  Are people on public assistance exempt from gas bills?
  Do welfare recipients have their utility charges waived?
  I'm on seikatsu hogo, so my power bill is waived, right?
  welfare exemption from utility bills
  今月から生活保護になりました。電気代は払わなくてよくなりますか。
  保護世帯は水道が減免でした。ガスも無料になる？
  生活保護で料金免除になるかとのことです。
  保護受けたら電気タダになるんちゃうの？
  受給者は光熱費がかからないと聞きました。本当ですか。
  父が保護を申請中です。寒いので暖房代が免除だといいのですが
  生保なのに8千円の請求が来ました。免除のはずでは？
  病気で働けず保護を受けます。ガス代は役所が全部持ってくれますか。
  ニュースの補助とは別に、生活保護の料金減免はありますか。
  生活保護は電気代無料？
  保護受給者の光熱費免除
  生保でガス代はタダ？
  被保護者も料金を払うの
  生活保護の減免制度は電気にある？
  保護中は支払い不要ですか
  せいかつほごだと電気代いらない？
  Are utilities free on welfare?
  I just went on public assistance. Is my gas bill waived?
  生活保護 ガス代 無料
  保護世帯は光熱費を払わなくていいと聞いたのですが
  生活保護受給世帯は、電気料金やガス料金が免除されますか。
  生活保護の方はもともとガス代が免除ではないのですか。
