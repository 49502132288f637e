format: 1
fuel: electricity
question:
  ja: 太陽光発電がある家も対象ですか
  en: Are homes with solar panels covered?
say:
  ja: はい。太陽光発電のあるお宅も、電力会社から買った電気は対象です。ご自宅で発電して使った分には、値引きはありません。
  en: Yes. With solar panels, the electricity that you buy is covered. What you generate and use yourself gets no discount.
traits: [promises-discount]
sources:
  - publisher: smarteco.co.jp
    title: 激変緩和対策事業の案内
    url: https://www.smarteco.co.jp/gekihenkanwa/
phrasings: |
  屋根に太陽光があって売電してます。足りない分だけ買ってるんですが、そういう家は政府の電気代支援から外されますか
  太陽光のある家は
  太陽光発電を設置していても購入電力は補助されますか
  ソーラー住宅と電気代補助、対象になる部分は
  蓄電池と太陽光で売電中のわが家は対象外な気がします
  ソーラー載せとる家も値引きあるんじゃろか
  We have solar panels, does the subsidy apply?
  太陽光あっても対象？
  売電してても値引きある？
  卒FITの家も対象？
  余剰電力の買取契約がある場合、買電分は値引きされますか
  ZEH住宅でも電気代補助は受けられる？　買電分がカギ
  太陽光を載せてて昼はほぼ買ってないけど、夜に買う分は引いてもらえるのかな
  solar home eligible?
  We export surplus solar; is the power we still buy discounted?
  太陽光を載せている家も対象になりますか
  売電していても値引きされる？
  蓄電池がある家庭でも電気代の補助は付く？
  We have solar panels, do we still get the discount?
  屋根に太陽光を載せている家でも、買った電気には補助がつきますか
  屋根に太陽光を載せて売電もしている家ですが、買っている電気には補助がつくんでしょうか
  屋根に太陽光があって足りない分だけ買っています。その分は値引きされる？
  パネルで発電している家は補助が付かない？
  自家発電していても買った電気は安くなりますか
  屋根にパネルを載せている家でも夜に買う電気は補助されるかとのこと
  太陽光の自家消費分 支援つくか
  「ソーラーで売電してたら値引きしてもらわれへんの？」
  蓄電池と太陽光のあるお宅。足りない分だけ購入。そこに補助は付く？
  "We've got rooftop solar. Is the power we buy still discounted?"
  太陽光設置宅 買電分 対象？
  ソーラーパネルがあっても値引きされますか
  屋根で発電してるんですけど冬は全然足りなくて買ってます。その分は安くなりますよね
  パネル載せてても引いてくれるん
  太陽光のお客様から支援はあるかとのこと
  Q. 太陽光発電を設置している場合も対象ですか
  FITで売電中の家も電気代の補助を受けられますか
  自分で発電して使った電気にも値引きはつくの
  たいようこうの いえも たいしょう？
  余剰売電をしていても買う電気は支援されますか
  I have rooftop PV. Is what I buy from the grid discounted?
  Do solar households get the relief?
  太陽光で昼は自家消費しています。値引きの計算のもとになるのは家で使った全部ですか、買った分だけですか
  屋根にパネルがあります。冬は買う電気が多いです。補助は受けられますか。
  売電している家は対象外と聞きました。本当ですか。
  太陽光設置のお客様から、値引きされるかとのことです。
  ソーラー載せとるけど、うちも安なるん？
  太陽光と蓄電池を秋に入れました。自家消費分にも割引は付く？
  設置のとき補助金をもらったので、今回の値引きは外されそうで心配
  雪でパネルが埋まって発電しません。買った分は支援されますか。
  ソーラー付きの中古住宅に越しました。1月からの値引きはどうなる？
  ニュースを見た父が、発電してる家は関係ないと言います。どうですか。
  太陽光があっても対象？
  ソーラー住宅の扱い
  自家消費した電気の補助
  パネル付きでも割引ある？
  太陽光の家の買電分は
  ZEHでも値引きされる？
  自宅で発電していても安くなるか
  Do homes with solar qualify?
  We have panels but buy power at night. Is that discounted?
  太陽光発電を設置している住宅の値引き
  自家消費分は支援の対象となりますか。
  屋根にパネルを載せてて、昼は自分とこの電気でまかなってます。こんな家でも国はまけてくれますか。
  電気を売っとる家は、国のやつから外されるて近所で聞いたんやけど、夜に買う分もあかんのか？
  蓄電池と太陽光つきの建売を買いました。冬は足りずに買ってるんですが、その分にあれは効きますか。
  やねで、でんきをつくっています。そういううちも、やすくしてもらえるのですか。
  We put panels on the roof two summers ago but still buy some power. Do we get the cut too?
