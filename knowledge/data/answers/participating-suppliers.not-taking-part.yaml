format: 1
question:
  ja: 参加していない会社だとどうなりますか
  en: What if my supplier does not take part?
say:
  ja: 値引きは国に申請して採択された会社を通じて行われるため、参加していない会社では受けられないとされています。参加の有無は、ご契約の会社にご確認ください。
  en: The discount comes only through suppliers that applied and were accepted, so customers of any other are said to get none. Please ask your supplier whether it takes part.
sources:
  - publisher: debit-insider.com
    title: 参加事業者についての解説
    url: https://debit-insider.com/archives/35328
phrasings: |
  不参加の会社
  本事業に参画していない事業者の利用者はどうなりますか
  新電力の一部は申請せず　契約者に値引きなし
  契約している会社が一覧に載っていなくて焦っています
  うちのガス会社だけ支援をやっていない気がする
  小売が国に申請し忘れていたらと思うと不安です
  未採択小売の客 値引き不可でOK？
  What if my retailer didn't sign up?
  Heard some shin-denryoku don't pass it on
  参加してない会社は？
  本事業への参加申請を行っていない小売事業者はありますか
  My provider isn't named on the METI list, does that mean no discount?
  値引きをやっていない会社もあるんですか
  補助のない電力会社があるって聞いた
  会社によっては引いてくれないの？
  どこの会社でもやってるわけじゃないの
  制度に不参加の小売会社ってあるの？
  お怒りです。「会社によって補助があったりなかったりするんか」
  契約先が申請していない事業者だと値引きはなし？
  EVを買ったときディーラー系の電気にしました。会社によっては補助に手を挙げてないところもあるって本当ですか？
  訪問営業で契約した、正直名前も聞いたことがなかった小さい電力会社を使っています。補助は会社が国に手を挙げないと出ないと読みました。やってない会社もあるんでしょうか。
  不参加事業者 契約者 扱い
  契約先が制度に入っていなかったらどうなりますか
  うちの電力会社に聞いたら、参加していませんと言われたんです。もう値引きは受けられないんでしょうか
  やってへん会社やったらどないなるん
  未参加の会社の客は国から直接もらえるのかとのこと
  Q. 契約中の事業者が参加していない場合はどうなりますか
  一覧に名前がない会社だと補助はゼロ？
  会社が申請しなかったら利用者は泣き寝入りですか
  さんかしてない かいしゃだと どうなる
  採択されていない小売の客への救済はありますか
  値引きをしない会社と契約している場合は
  不参加の新電力でも何とか補助を受ける方法は
  What happens if my supplier isn't in the scheme?
  My retailer opted out. Can I still get it?
  non-participating provider, no discount?
