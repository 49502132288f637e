format: 1
question:
  ja: 高齢者や子育て世帯への上乗せはありますか
  en: Is there a top-up for older people or families?
say:
  ja: いいえ。年齢や所得、ご家族の人数による上乗せは、示されていません。どのご家庭も同じ単価で、ご使用量に応じた値引きです。
  en: No. No top-up for age, income or family size has been announced. Every home gets the same rate on what it uses.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  母子家庭は優先されますか
  高齢者 上乗せ 有無
  子育て世帯は値引きが増えますか
  非課税世帯は多めに引いてもらえますか
  年金暮らしだと割増はありますか
  障害者手帳があると補助は増える？
  うちは子どもが4人いるんです。多子世帯の加算みたいなのはないんでしょうか
  年寄りにはもうちょっと色つけてくれるんやろ
  ひとり親への優遇はあるかとのこと
  Q. 低所得世帯への追加の値引きはありますか
  75歳以上は単価が高くなると聞きましたが本当ですか
  赤ちゃんがいて一日中暖房なんです。そういう家は余分に引いてもらえたりしますか
  要介護の家族がいると増額されますか
  在宅酸素を使っている人への特別な上乗せは
  生活保護世帯は値引きが大きくなる？
  シニア割のような加算 国の支援
  家族が多いと単価も上がりますか
  収入が少ないほど補助が手厚くなるんですか
  母子家庭 加算 ある？
  こうれいしゃは おおく ひかれますか
  学生にはプラスの支援がありますか
  妊婦のいる家庭は追加で安くなる？
  近所の方が、非課税の家は倍引かれるって言うんですよ。そうなんですか
  扶養家族の人数で上乗せされますか
  困っている世帯ほど多くもらえる仕組みですか
  独居老人向けの割増しはあるのかと聞かれました
  子ども一人につきいくらか足されるの
  障がい者世帯 値引き 増額
  被災者には上乗せがありますか
  寝たきりの夫がいて電気を切れません。うちみたいな家には特別に多く引いてくれないんですか
  高齢世帯の優遇措置について
  Do seniors get a bigger discount?
  Is there extra for families with children?
  Any top-up for low-income households?
  Do disabled customers get more off?
  single parent, higher rate?
