format: 1
question:
  ja: 旧居と新居が重なる間は両方対象ですか
  en: Are both homes discounted while they overlap?
say:
  ja: はい。値引きはご契約ごとですので、対象の月であれば、どちらのお住まいもご使用量に応じて値引きされる見込みです。
  en: Yes. The discount goes by contract, so both homes should get it by usage in a covered month.
memo:
  ja: 推定です。契約が重なる場合の公式の記載は見つかっていません。
  en: "An inference: no official wording on overlapping contracts was found."
traits:
  - promises-discount
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  旧居と新居の契約が重なる期間は両方とも対象ですか
  Two contracts overlap while I move, are both discounted?
  荷物の運び出しで一週間だけ二軒とも電気つけとくけど、どっちも引かれるかな
  旧居と新居で契約が10日ほど重なるのですが、補助は両方に入りますか
  転勤で福岡から仙台へ移ることになり、2週間ほど旧居と新居の契約が重なります。この間の国の支援は両方につくのか、片方だけなのか気になっています。
  旧居と新居の契約が半月ほど重なる、その間は両方値引きされるかとのこと
  新旧二軒の契約がダブる期間の補助
  「前の家まだ解約してへんねん。引っ越し終わるまで両方値引きある？」
  荷物の搬出が遅れて旧宅の停止を延期。転居先と重なる間の補助は？
  Old and new flats overlap for two weeks during the move. Subsidy on both?
  EVを充電できる物件がやっと見つかりました。旧居と新居で2週間ほど契約がかぶります。補助は両方につくんでしょうか？
  our old lease and new lease overlap by three weeks with different utilities, which one gives us the subsidy
  古い家と新しい家で2週間ほど両方契約が重なります。どっちの家も安くなるんですか、片方だけですか
  移住支援金をもらって県外へ移ります。旧居と新居で2週間ほど契約が重なるのですが、電気代の支援は両方につきますか
  新居と旧居で2週間契約かぶるんだけど両方値引きされる？
  新旧重複 両方値引き？
  引っ越しで二軒分契約する間も両方対象？
  Q. 旧居と新居の契約期間が重複する場合、それぞれ支援されますか
  前の家と今の家、しばらく両方電気通すんやけど、どっちも安なる？
  転居で一か月契約がかぶる方、二件とも対象かとのこと
  掃除があるので古い家のガスは月末まで残します。新しい家でももう使っているんですが、二軒とも引いてもらえますか
  ふたつの いえ かさなる ねびき
  引越し期間中は片方だけになりますか
  ダブって契約している十日間の補助
  旧宅が売れるまで契約を残す。新居と両方値引きされる？
  仮住まいと自宅の契約が並行する間は
  移転で新旧の事務所を同時に借りる月の支援
  引っ越し前に新居の電気を先に開けても両方つきますか
  重なった期間に二重で受けて問題ないですか
  転居の前後で二契約になるときの値引き
  退去前に次の部屋を開栓します。二部屋とも対象でしょうか
  荷物を少しずつ運ぶので二か月ほど両方生かします。補助は両方？
  契約のかぶり期間 支援 二件分
  Both old and new place are connected for a month. Discount on each?
  My leases overlap. Do I get it twice?
  two live contracts during the move, both covered?
  引っ越しで2週間ほど両方の家の電気を使います。どちらも補助されますか。
  旧居と新居の契約が重なる間の値引きをお尋ねです。
  前の家と今の家、かぶっとる間は両方安なるん？
  転居で重複する月は片方だけと聞きました。本当？
  片付けが終わらず1月は旧宅も契約したままです。新居の割引が付かないか心配
  家族が先に新居へ行き、私は月末まで残ります。両方対象？
  掃除のため入居前から電気を通します。今の部屋と同時に引かれますか。
  店の移転でひと月だけ新旧が並びます。支援は二か所とも？
  引っ越し月は家賃も光熱費も二重です。せめて値引きも二軒分ありますか。
  旧居と新居の重複期間
  引越しで契約がかぶる場合
  新旧両方の家で割引？
  転居時の二重契約と補助
  前の部屋を解約する前に新居を開始したら
  住み替え中は二軒とも対象？
  移転で重なる月の扱い
  Are both homes covered during a move?
  My old and new leases overlap by a month. Discount on both?
  旧居と新居の契約が重複する期間の値引き
  引越しで二軒分の契約がかぶる期間は
  片付けが終わらんので古い家も半月ほどガス残すんです、新しい家と両方引かれますか
  新しい家の鍵をもうもらって電気も通したんやけど、今の家も月末まで住むんで、その間どっちかは定価？
  I'll have two flats for a few weeks while moving. Both discounted?
  リフォーム中で仮住まいと自宅の両方に請求が来ます。どちらも値引き？
  新居を先に開栓して旧居もまだ使ってます。補助は片方？
