format: 1
question:
  ja: 国の予算はいくらですか
  en: How much does it cost the government?
say:
  ja: "{budget}"
  en: "{budget}"
more:
  ja: 2026年1月から3月使用分の回は5,296億円で、それより前の回の合計は約4兆5,700億円と報じられています。
  en: The round for January to March 2026 usage cost 529.6 billion yen, and the rounds before it are reported at about 4.57 trillion in all.
sources:
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871
  - publisher: fujipost.com
    title: 電気・ガス料金支援の予算の解説
    url: https://www.fujipost.com/lifestyle/25504.html
phrasings: |
  予算規模
  補正予算の計上額
  電気・ガス補助に予備費5135億円
  total budget
  Cabinet taps reserve funds for energy relief
  予算はいくら
  令和7年度補正予算における本事業の事業費について
  政府、予備費2881億円の支出を閣議決定 光熱費対策に充当
  これだけの規模だと国の持ち出しは相当でしょうね
  国会で揉めてた光熱費の予算って何千億の話だったの
  How many trillion yen has the Treasury set aside?
  国の予算はいくら
  今回の予算額
  この冬の事業費はいくら
  何億円規模ですか
  Q. 今回の支援に充てられる予算の規模を教えてください
  今度ので国はなんぼ使うん
  予備費からいくら出たのかとのこと
  ニュースで五千億とか言ってた気がするんですが、今回の補助に国が出す額って正確にはいくらでしたっけ
  夏の支援の予算は
  よさんは いくら
  国の支出額を知りたい
  三か月で国費はどれくらいかかるの
  去年の冬の回は何億円でしたか
  補正予算にいくら計上された？
  今回分の国庫負担額
  レポートに書くので今年の事業規模の数字がほしいです
  政府はこの値引きにいくら用意したんですか
  5219億円って何の金額？
  一回やるのに国のお金はどのくらい要るんだろう
  予算の額と出どころの会計を教えて
  全国でいくら分の値引きになる予算ですか
  What's the budget for this round?
  How many billion yen is the winter package?
  How much did the cabinet allocate?
  cost to the state this time
  この冬の補助に何千億つぎ込むんだか💸
  たった三か月でいくら税金溶かすのよ
  電気ガス支援の予算規模、えげつなそう
  予備費からいくら抜いたんだろ今回
  一軒あたりは小銭でも国全体だとすごい額なんだろうな
  五千億って聞いたけど桁合ってる？今回の補助
  今度のバラマキのお値段が気になる
  国の持ち出しどんだけなの、この値引き
  冬の支援の予算額、ニュースで聞き逃した〜
  Wonder how many billions this round is costing 💸
  全国でやるとすごい額ですよね。今回の予算はいくらですか。
  この冬の国の予算額をお尋ねです。
  国は今度なんぼ出すん？全部で。
  5千億円と聞きました。今回の規模はそれで合ってますか。
  うちは月千円ほどですが、国全体でこの冬いくらかかるのか気になる
  子どもの宿題です。支援に計上された金額を教えて。
  ニュースで予備費から何億円と。聞き逃しました。
  1月からの補助の事業費を社内資料に書きたいです。
  夏の回には国費をどれだけ用意したんですか。父と話題になって。
  予算額
  今回の事業規模
  何億円の予算？
  予備費の支出額
  冬の支援の国費
  補助の予算はどれくらい
  政府はいくら計上した
  It must be costly. How much has the state set aside this winter?
  今回の支援の予算規模
  今回も数千億コースなんだろうな、電気ガス補助
  この値引きのために国はいくら積んだのやら
  冬だけでどれだけの血税が飛ぶんだ🩸
  予算額聞いたら卒倒しそう、今度の支援
  全世帯に配ったら総予算すごいことにならん？この冬の分
  今回の補助の事業費、誰か知らんかな
  夏より予算増えたんかな、冬の光熱費支援
  Three months of discounts, at what cost to the treasury I wonder
  一冬の値引きに国が用意した額、想像つかん
  今回は予備費いくら使い込むつもりなのかしら
  この補助の予算で何が買えるか考えたい。で、いくら？
  国会で予備費がどうのと揉めてましたよね。この冬のあれのために、国はいくら用意したんですか。
  日本じゅうの家をまけるんやから、えらい額やろな。今回の分で、お上はなんぼ積んどるんや？
  新聞を読む会で今週の当番なんです。今度の光熱費のやつの予算の規模は、何千億円でしたっけ。
  このふゆのために、くには、どれくらいのおかねをじゅんびしているのですか。
  息子が夕飯のときに五千億だと言ってたんですが、今回の三か月に国が出すのはそんな額なんですか。
  市の財政課に勤めてて、純粋に興味があります。今年の夏の回には、国費がいくら充てられたんでしょう。
  ニュースの数字が大きすぎて頭に入らなくて。うちの分じゃなく、国全体で今回いくらかけるんですか。
  My economics class is covering Japan this week. How much did the government set aside for this winter?
  予算が尽きたら終わりなんて商品券もありましたよね。この冬のあれは、国の財布にいくら入れてあるの？
  時事問題のテストに出るらしいんです。今回の光熱費のやつに政府がつけたお金は何億円ですか。
  十一月に閣議で何か決めとったやろ。あれで今度のまけてくれる分に、なんぼ回すことになったんや。
  うちの町の予算と比べてみたくなってね。国がこの冬の手助け一回に使う額はどれくらいかね。
  社内の勉強会で規模感を伝えたいんです。今度の回に国が確保した金額を教えてもらえますか。
  I saw a huge number flash by on the morning news. What's the national price tag for this round?
