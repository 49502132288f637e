format: 1
question:
  ja: 外国籍でも対象ですか
  en: Do foreign residents qualify?
say:
  ja: 外国籍の方も、電気や都市ガスのご契約があれば対象です。国籍や在留資格は条件に挙げられておらず、書類やお手続きも要りません。
  en: Foreign residents are covered too, with a contract for electricity or city gas. Nationality and visa are not among the conditions, and no papers are needed.
easy: |
  外国の 人も 同じです。電気か 都市ガスの 契約が あれば、安く なります。国や ビザの 条件は、書いて ありません。
forFuel:
  gas:
    say:
      ja: 外国籍の方も、都市ガスのご契約があれば対象です。国籍や在留資格は条件に挙げられておらず、書類やお手続きも要りません。
      en: Foreign residents are covered too, with a contract for city gas. Nationality and visa are not among the conditions, and no papers are needed.
    easy: |
      外国の 人も 同じです。都市ガスの 契約が あれば、安く なります。国や ビザの 条件は、書いて ありません。
  electricity:
    say:
      ja: 外国籍の方も、電気のご契約があれば対象です。国籍や在留資格は条件に挙げられておらず、書類やお手続きも要りません。
      en: Foreign residents are covered too, with a contract for electricity. Nationality and visa are not among the conditions, and no papers are needed.
    easy: |
      外国の 人も 同じです。電気の 契約が あれば、安く なります。国や ビザの 条件は、書いて ありません。
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  夫が米軍勤務で基地の外に住んでます。うちは含まれますか
  外国籍でも大丈夫？
  在留資格によって適用に違いはありますか
  留学生のための電気・ガス補助 適用条件
  日本国籍がないので支援から漏れる気がしています
  外国人契約者 補助 可？
  がいこくじんでも ほじょ うけられますか
  Can foreign residents get the utility relief?
  on a student visa, worried I'm left out
  do you have to be a citizen
  外国人ももらえますか
  技能実習生の住まいと光熱費補助の資格
  ワーホリで来てる友達が自分も値引きしてもらえる立場か知りたがってる
  わたしは りゅうがくせいです しえん だいじょうぶですか
  Do I need permanent residency to be entitled?
  elegibility for expats
  外国人でも値引きされる？
  I'm not Japanese, can I still get it?
  Do foreign residents on a work visa qualify?
  留学生です。日本の国籍がありません。わたしも割引できますか。
  外国籍の留学生でも受けられますか
  Do non-citizens on a work visa qualify?
  留学生ですが対象ですか
  I'm an international student renting a flat. Do I qualify?
  就労ビザで滞在中の方が、日本人でなくても補助されるかと尋ねています
  技能実習生の方が契約者 補助対象か
  「外国人だから割引はもらえないんですか？」
  Exchange student in a studio flat asks if the discount is for him too
  夫は外国籍で、先月一緒に日本へ引っ越してきました。契約は夫の名前です。日本人でなくても値引きしてもらえますか？
  I'm here on a working holiday visa and pay my bills at the konbini because my card keeps getting declined. Do non-citizens qualify for the energy discount?
  I couldn't get the cash benefit because I arrived after the cutoff. Do foreign students qualify for the electricity and gas discount?
  わたしはベトナムから来ました。工場ではたらいて2年です。アパートの電気とガスは自分の名前ではらっています。外国人も安くなりますか？日本人だけと友達がいいました。
  I'm here on a working holiday visa and haven't paid any residence tax yet. The electricity and city gas are both in my name. Do I qualify for the discount or is it only for citizens and permanent residents?
  I'm here on a student visa, do I qualify or is it only for Japanese citizens
  外国籍でもOK？
  外国籍 対象？
  永住権がなくても値引きされますか
  わたしは フィリピンじんです。でんきの わりびき もらえますか
  中国から来て3年です。日本人と同じように安くなりますか
  特定技能の従業員の部屋も対象かと会社の方から
  Q. 日本国籍がなくても支援を受けられますか
  嫁がブラジルの人でね、契約も嫁なんやけど外国の人でもいけるん
  在留カードしか持っていませんが対象ですか
  駐在で日本に住んでいる外国人も引かれますか
  ビザの種類にかかわらず受けられる？
  I'm an American living in Tokyo, can I get it?
  Are non-Japanese residents covered?
  ベトナムから きました。ふゆは でんきだいが たかいです。がいこくじんも やすくなりますか。
  妻が外国籍で契約者です。日本人でなくても補助されますか。
  留学生の方から、ビザでも対象かとのことです。
  うちの実習生の子らも値引きしてもらえるんかいな。
  日本国民だけと聞きました。永住者はだめですか。
  先月来日しました。在留期間が短いので外れないか心配
  帰化していません。税金は払っています。ガスの支援を受けられますか。
  ニュースを見た中国人の同僚に聞かれました。国籍は関係ありますか。
  ワーホリで3月までいます。在留資格の条件はある？
  外国人も対象？
  国籍要件
  日本人限定ですか
  就労ビザでも割引される？
  在留カードの人も入る？
  永住権がなくても大丈夫？
  Can foreigners get it?
  I'm here on a work visa and it's my first winter. Is it citizens only?
  Does my residence status matter?
  外国籍の契約者への適用について
  Are foreign residents eligible?
  外国人の家も値引きされるのかね、この支援
  ベトナムから来て工場で働いています。日本人じゃなくても、国が安くするのはもらえますか。
  うちのアパートに留学生が何人かいてね。外国の子たちにも、あのまけてくれるのはあるのかい。
  わたしはにほんにきて、いちねんです。えいじゅうけんがなくても、やすくなりますか。
  妻がフィリピン出身で契約も妻の名前です。国籍が違うと、国のやつから外れたりしませんか。
  I'm here on a working holiday and can't vote or anything. Is this help just for Japanese citizens?
  留学生も対象？
  I'm here on a working holiday visa and the gas is in my name, not sure if foreigners count
  うちの技能実習生が自分で契約してるんやけど、日本人やないと引かれへんの
  日本語学校の事務の者ですが、うちの生徒たちは来日してまだ三か月とかで、そういう子らの部屋でも適用になるんでしょうか
  契約者の妻がフィリピン国籍なんですが値引きされますか
  韓国籍ですけど同じように受けられますよね
  名義が外国の人だと補助は付かない？
  うちの入居者はネパールの方ばかりですが対象になるんでしょうか
  帰化してないんですが問題ありますか
  主人がイギリス人でカタカナの名義やけどいけます？
  My husband is Canadian and holds the contract. Are we covered?
  米軍関係で基地の外に住んでますが日本の補助は受けられますか
  ビザの種類は関係ある？
  日本に来たばかりの留学生を預かってるんですが、あの子たちの契約にも値引きは入りますか
  特定技能で働いてる社員から、自分らも安くなるのかと聞かれまして
  滞在がまだ半年にもならない外国の方でも適用されるんでしょうか
  海外から赴任してきた人の部屋なんですけど、日本国民向けの制度ですよね
  難民申請中の方の支援をしています。在留資格が不安定でも引かれますか
  中国から来てる嫁の両親の家も、日本人と同じようにしてもらえるんかな
  永住権がないとだめですか
  夫がアメリカ人で契約も夫の名前なんですが
  外国籍の友人が日本でアパートを借りて自分の名義で電気を契約しています。日本人じゃないと補助は受けられないのかと聞かれたのですが、国籍や在留資格は関係ありますか。
  I moved to Osaka in October on a work visa and can barely read my bills. A coworker says the government is paying part of everyone's power this winter. Do foreigners get that too?
  日本に来て半年の留学生の方を手伝っている大家さんから、外国籍でマイナンバーカードも持っていないけれどガスの値引きは受けられるのかとの質問です
  foreigners eligible?
  Do foreigners qualify?
  我是中国人、日本語少しです。大阪で三年住んでいます、永住ビザはないです。国のガス補助金は日本人だけですか、外国人も大丈夫ですか。マイナンバー必要?
