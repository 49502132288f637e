format: 1
question:
  ja: 7,300円とは何の金額ですか
  en: What is the 7,300 yen figure?
say:
  ja: 7,300円や約7,000円は、2026年1月から3月の電気とガスの値引きを合計した、2人以上の世帯の目安とされています。毎月の額でも一律の額でもなく、実際はご使用量で決まります。
  en: "The 7,300 or roughly 7,000 yen is reported as the gas and electricity total for January to March 2026, for homes of two or more. It is neither monthly nor flat: yours follows your usage."
more:
  ja: |
    試算の前提は、電気が各月529、527、452kWh、ガスが各月48、42、41m³とされています。
    {saving}
  en: |
    The estimate is said to assume 529, 527 and 452 kWh, and 48, 42 and 41 m³.
    {saving}
sources:
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871?page=2
phrasings: |
  7300円って何
  7000円の内訳
  全員7千円安くなるの？
  「7,300円程度」とはどのような意味ですか
  標準家庭で計7300円の負担減
  7000円というのが月額なのか合計なのかわかりません
  冬は7千円くらい安くなるらしいね
  七千三百円は一人あたりの額なんだって？
  7300円 算定前提 確認
  ななせんえんってほんと
  首相の言う「標準的な家庭で7000円」とは
  7300円のうちガスの分はいくら
  what's the 7,300 yen
  Does everyone get the full 7,000 yen?
  Households to save about 7,000 yen this winter
  7000円もらえるの？
  「約7,000円」は電気と都市ガスの合算額でしょうか
  給付金みたいに一律7000円ってわけじゃなく、家によって違うの？
  七千円と七千三百円、ニュースで両方見たけどどっちがほんとの軽減額
  ひと月で7000円も下がるなら大助かりだけど、そういう意味？
  標準世帯で7千円ってまじ？
  Winter relief worth 7,300 yen to the average home
  標準世帯で7千円軽減
  7,300円は1か月あたりですか、3か月の合計ですか
  7000円もらえるって本当？
  全世帯に一律7000円ですか
  Is the 7,000 yen per month or in total?
  標準家庭で3カ月7300円軽減　政府試算
  7000円もらえるって母が言ってるんですけど、あれ毎月7000円って意味じゃないですよね
  「1世帯7,300円」は全員が同じ額を引いてもらえるという意味でしょうか
  Where does the 7,300 yen figure in the news come from?
  ニュースで7300円って言うてたけど、あれ毎月なん？
  職場の人が「一世帯7千円くらい浮くらしいよ」と言っていたのですが合ってますか
  Is the 7,000 yen figure per month or for the whole winter?
  7000円というのは電気だけ？ガスも合わせて？
  「テレビで七千円ほど言うてたけど、そんだけ浮くんか」
  冷蔵庫が壊れて急に15万飛びました泣 ニュースで7300円安くなるって言ってたけど、あれはどこの家もそのくらい安くなると思っていいんですか
  職場の人が「7000円も下がるらしいよ」と言ってました。ちょうど車検の月なので当てにしたいです。これって毎月7000円？それとも3ヶ月合わせて？
  The headline said 7,300 yen. Is that what most homes really end up with?
  義母が一軒7000円ずつ安くなると思い込んでいます。実際のところ、よくある家庭ではどのくらいですか
  テレビで7,300円って言うてたけど、あれはどこの家でもそんだけ浮くん？
  水道の無償化で4千円ほど浮きました。国の電気ガス支援は7,300円とニュースで見ましたが、どの家もそれくらい安くなるの？
  テレビで7300円って大きく出ていたので、毎月それだけ安くなるんだと思って夫に話したら「そんなわけないだろ」と鼻で笑われました。悔しいので教えてください。あれはどこの家でも7300円なんですか？それとも何ヶ月かの合計？
  saw a headline saying 7,000 yen per household. i live alone in a tiny 1K and am barely home, is that really what someone like me would save or is it just an average
  もしもし、新聞に7300円って大きく出てましたけど、あれはどこのお宅もその額になるんでしょうか
  隣の奥さんがひと冬で七千円は違うわよって言うんですけど、ほんとにそんなに違うもんなの？
  Hi, yeah, my coworker said every household gets 7,000 yen off? Is that right, even for a guy living alone?
  7300円はいつの支援の話ですか
  この冬も7300円安くなるの？
  7,300円 今回も同じ？
  2026年1月から3月の7300円とは
  七千三百円の計算の前提は
  7000円ってどこから出た数字
  7300円も引かれてないんですけど
  7千円いうてたんは去年の冬のことかいな
  7300円はいつもらえるのかとのこと
  ネットで7300円お得という記事を見つけたんですが、これは今度の冬のことなんでしょうか
  ななせんさんびゃくえんって なに
  Is the 7,300 yen for this winter or last?
  I never saw 7,000 yen come off, what was that figure
  7300円のはずが合計しても届きません
  【2026年最新】補助金が7,300円より少ない人が多い理由
  Where's the rest of the 7,300 yen?
  7,300円引かれるはずが3か月足しても4,000円に届かない。残りはどこへ消えた
  7,300円とは？
  7000円の補助って何のこと
  7300円は毎月ですか
  約7千円の内訳を教えて
  七千三百円はどう計算した数字
  7,000円引きは一律？
  7300円はいつの話
  3か月で7千円というのは何
  今年の初めにテレビで7300円安くなると言っていました。うちは一人暮らしですが、あれは何の金額ですか。
  明細を3枚足しても7000円には届きません。あの7千円ってどういう意味だったんでしょう。
  7,300円はいつ引かれるのかとのお問い合わせです。どう案内すれば？
  7千円安なるて聞いたけど、あれ何なん？
  ひと月7300円も補助が出ると姉が言っています。本当ですか。
  7000円を当てにしてストーブを買ってしまったのですが、どういう数字なのか不安に。
  7300えんもらえるの
  検索すると電気ガス7,000円支援と出てきます。給付金の記事と並んでいて、何の額かわかりません。
  What does the 7,300 yen refer to?
  I saw "7,000 yen off" in an English paper last winter. Is that monthly or what?
