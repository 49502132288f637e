format: 1
question:
  ja: 会社のサービスですか、国の制度ですか
  en: Is it your own offer or the government's?
say:
  ja: 国の制度です。当社のキャンペーンではなく、値引きした分は国が負担しています。
  en: It is the government's programme. It is not a promotion of ours, and the government pays for the discount.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: biz.stayway.jp
    title: 支援事業の解説
    url: https://biz.stayway.jp/hojyo_detail/46417
phrasings: |
  ガス会社が自腹で安くしてくれてるのかと思ってた
  これは電力会社のキャンペーンなのか国の政策なのか
  本支援は国の施策ですか、それとも当社独自のサービスですか
  ガス屋さんの好意じゃなくて国策なんだね？
  Is it a government policy or my utility's own promotion?
  この値引きは会社独自のものですか
  これは電力会社のサービスなのか、国の政策なのか、どっちですか
  やってるのは経産省？それとも電力会社の自主的なサービス？
  この値引きは会社のサービスですか、国の制度ですか
  実施主体 国か当社か
  「それ、おたくがサービスでやってはるん？」
  当社独自のキャンペーンではなく政府の施策ですよね
  「ガス屋さんが自腹切ってくれてはるの？」
  「国のおかげなん？おたくのおかげなん？」
  これはガス会社の割引か国の割引かと質問されています
  値引きすると御社が損をするのではと心配されています
  電力会社が好意でやっていることなのかとのこと
  our own promotion or a government programme?
  居酒屋で隣のおっちゃんが「あれは電力会社がサービスでやっとるんやない、税金や」と熱弁してました。ほんまですか？あの値引きって、どこがやってるどういう仕組みのもんなんです？
  この値引きって御社のキャンペーン？それとも国？
  自社キャンペーン？
  おたくの割引ですか
  Q. この値引きは御社独自の割引でしょうか
  安うしてくれておおきに。これ、あんたとこのサービスやろ
  会社にお礼を言いたいとのことだが、当社の施策か
  長く使っているからお得意様割引をしてくれたのかと思ったんですけど、違うんですか
  電力会社の企業努力で下げてるの？
  かいしゃの さーびす？
  冬の特別セールみたいなものですか
  ガス会社の還元キャンペーンと国の支援、どっち
  御社が身銭を切っているんですか
  契約特典の値引きなのか政府のものなのか
  誰に感謝すればいいの、国？会社？
  民間の販促ですか、公的な支援ですか
  Is this your company's promotion?
  Should I thank you or the government for the discount?
