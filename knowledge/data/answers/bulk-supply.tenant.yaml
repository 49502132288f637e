format: 1
question:
  ja: ビルのテナントの値引きはどうなりますか
  en: What about a business that rents space in a building?
say:
  ja: ビルが低圧か高圧のご契約なら、値引きはビル側への請求に入ります。テナントへの還元の決まりは確認できておりませんので、オーナーか管理会社にご確認ください。
  en: If the building is on low or high voltage, the discount goes on its bill. We have not been able to confirm a rule on passing it to tenants, so please ask the owner or manager.
sources:
  - publisher: offi-cos.co.jp
    title: ビルの電気契約の解説
    url: https://offi-cos.co.jp/column/p1811538
  - publisher: totoka.jp
    title: 特別高圧の支援金の解説
    url: https://www.totoka.jp/column/【北海道】特別高圧電力利用事業者緊急支援金/
phrasings: |
  ビルの又売り電気、店子への還元は
  雑居ビルで店やっとるんやけど、家主が前と同じ単価で請求してきよる
  レンタルオフィスの運営元に電気代を実費精算してるけど補助分は戻る？
  We rent an office floor and the owner rebills electricity
  オーナーがまとめてガスを契約しているビルの店です
  ショッピングモールのテナントにも支援は回ってきますか
  雑居ビルでネイルサロンをしています。カード決済の手数料だけでも痛いです。電気はビルのオーナー経由の請求なのですが、値引きを反映してと言えますか？
  テナントで居酒屋やってます。製氷機の故障でビルの人と話した時に気づいたんやけど、子メーターの請求に補助が入ってへん。オーナーが取ってるんちゃうの
  雑居ビルの2階でネイルサロンをしています。電気代はビルのオーナーから按分で請求されます。自宅は値引きされているのに店の請求にはその気配がありません。テナントの分はどういう扱いになるんでしょうか。
  テナントで入ってて子メーターで精算なんやけど、ビルのオーナーが値引き分ポッケに入れてる気がする
  テナント 子メーター 値引き 扱い
  ビルに入っている店ですが国の値引きは受けられますか
  オフィスビルの3階を借りていて、電気代はビル管理から請求されます。うちの分の補助はどうなるんでしょう
  テナントにも回ってくるんか
  入居テナントから、ビル経由の請求でも値引きされるかとのこと
  Q. テナントとして入居している場合の値引きについて
  貸事務所の電気代をビルオーナーに払っています。支援は
  商業ビルの飲食店です。ビルからの請求に値引きがありません
  てなんとは どうなりますか
  テナントはオーナーに還元を求められますか
  スーパーの一角で店を出していて、電気代は施設から請求されます
  高圧のビルのテナントも補助の恩恵はありますか
  貸店舗で電力会社と直接契約がありません。値引きは届く？
  クリニックモールに入居中です。ビル側から来る電気代にも反映されますか
  店子の立場で国の支援を受けるには
  ビルの請求単価がずっと同じなんです。テナントには補助が来ないものなんですか
  賃借オフィス ビル一括 国の値引き
  貸工場で電気代は貸主からの請求です。うちの会社は安くなりますか
  駅前ビルでスナックやってるんやけど、ビルに払う電気代は下がらへんの
  テナントの空調費や電気料に支援は反映される？
  間借りしている事務所の電気の補助
  テナント料と一緒に請求される電気代の値引きは
  We're a tenant in an office building. Do we see the discount?
  The mall bills our shop for power. Is the subsidy passed on?
  commercial tenant on a submeter
  Our restaurant pays the building for electricity, what about the relief?
