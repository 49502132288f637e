format: 1
question:
  ja: 会社はどうやって制度に参加するのですか
  en: How does a supplier come to take part?
say:
  ja: 各社が国に申請し、採択されて参加するしくみとされています。すべての会社が自動で参加するわけではなく、値引きした分をあとで国から受け取ります。
  en: Each supplier is said to apply to the government and be accepted, so not all take part automatically. It is then repaid for the discounts that it gave.
sources:
  - publisher: joseikin-now.jp
    title: 小売事業者の申請についての解説
    url: https://joseikin-now.jp/?p=75778
  - publisher: debit-insider.com
    title: 参加事業者についての解説
    url: https://debit-insider.com/archives/35328
phrasings: |
  事業者の参加は義務ですか、任意ですか
  手を挙げた会社しか割引しないらしいね
  Are utilities obliged to participate?
  友達の会社は値引きしてるらしいけど、やるやらないって会社の自由なの？
  小売 参加 手続き 仕組み
  電力会社はどうやってこの制度に入るんですか
  会社のほうが国に申し込むものなんですか
  採択っていう言葉が出てきたんですが、会社が選ばれるってことですか。どういう仕組みなんでしょう
  会社は勝手に入っとるんか、手え挙げるんか
  事業者の参加の流れを知りたいとのこと
  Q. 小売事業者はどのように本事業に参加しますか
  採択事業者とは何ですか
  ガス会社の参加は強制ですか
  かいしゃは どうやって さんかするの
  値引きする会社は誰が決めているんですか
  小売電気事業者として参加するにはどうすれば
  事業者側は申請が必要なんですか
  すべての会社が自動的に参加するのですか
  参加する会社としない会社があるのはなぜ
  会社が国の審査を受けるんですか
  うちは小さなガス事業者です。値引きを実施するには国へ申請するのでしょうか
  事業者 公募 採択 とは
  電力会社は値引きを断ることもできるの
  参加は各社の判断ですか
  国が会社を指定しているんですか
  販売会社が制度に加わる方法
  小売の申請制ってどういうこと
  法律で全社に値引きが義務づけられているんですか
  新聞に採択された事業者を通じてとありました。会社はどうやって採択されるの
  事業者登録の仕組みを教えて
  値引きをやるかどうかは会社が選べるんやろか
  How does a retailer join the programme?
  Do suppliers have to apply to the government?
  What does it mean for a supplier to be accepted?
  Is participation voluntary for utilities?
  who decides which companies take part
  電力会社は全部自動で参加するんですか。ニュースで採択と聞いたので。
  事業者はどうやって制度に入るのかとのことです。
  会社のほうが国に手ぇ挙げるしくみなん？
  小売が申請しないと始まらないと聞きました。本当？
  小さな新電力に転職しました。会社が支援事業に加わる流れを知りたい
  客は手続き不要ですよね。ではガス会社側は何をして参加するの？
  レポートを書いています。値引きをする会社はどう選ばれますか。
  参加しない会社もあるそうですね。各社の参加は義務ではないのですか。
  父に採択事業者って何と聞かれました。どういう手順でなるもの？
  事業者の参加方法
  小売の採択のしくみ
  電力会社の参加は任意？
  会社が国に申請するの？
  参加事業者の決まり方
  全社が強制参加ですか
  供給会社側の登録手順
  How do suppliers join?
  I assumed every utility was in. Do they have to apply to the state?
  小売事業者の参加手続き
  事業者はどのような手順で採択されるのですか。
  電力会社が補助事業に加わる仕組み
  電気を売ってる会社はみんな自動的にこの制度に入るもんなんですか
  電力会社は全社が強制参加なんですか
  ガス会社が制度に入るかどうかは任意？
  事業者側は国に申請しないと値引きできないの
  小売会社なら勝手に対象になるわけではないんですか
  採択ってどういう流れで決まるんでしょう
  参加しない会社があるのはどうして
  Are all retailers enrolled automatically?
  小売事業者が補助金の交付を受けるための申請方法を教えてください。
  小売事業者側は国への申請が必要なのですか。
