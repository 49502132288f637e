format: 1
question:
  ja: この単価の根拠資料はどれですか
  en: What are the sources for the rates?
say:
  ja: |
    {checked}
    {sources}
  en: |
    {checked}
    {sources}
phrasings: |
  出典
  ソースは？
  単価の根拠
  根拠資料のリンク
  この数字どこから取ったの
  単価の出どころを教えて
  参照元のURLを貼って
  エビデンスください
  SVに根拠を聞かれた。何を見せればいい
  Q. 回答に使われている単価の出典は何ですか
  その18円って何に書いてあるん
  お客様に何を根拠に言っているのかと聞かれました
  さっきの金額をお伝えしたら、どこの資料だと詰められています。元の文書を出せますか
  しゅってん おしえて
  引用元一覧
  今回の単価が載っている資料
  夏の単価の出典は
  値引き額の裏付けになる発表文
  ボットは何を参照して答えてるの
  情報源を確認したい
  応対記録に残すので単価の参照先を
  2025年8月の単価のソース
  元ネタのページどれ
  単価表の原典
  どの公表資料に基づく数字ですか
  研修資料に出典を書きたいのでリンクがほしい
  単価が正しいと示せる資料ある？
  このレートの典拠
  ガスの支援単価はどの文書で確認した？
  自分でも原文を見たいので根拠のURLを
  データの出所
  source?
  Where do these rates come from?
  Give me the links behind the figures
  citation for this winter's rate
  My supervisor wants the documents that the rate is based on
  お客様に根拠を聞かれています。この単価はどの資料からですか。
  上司に出典を付けろと言われました。どれを示せば？
  その数字、どっから持ってきたん？
  ブログと額が違いました。そちらの情報源を教えて。
  1月の案内文を作ります。単価の引用元が必要です。
  ボットの答えだけだと、裏付けがなくて不安
  監査で聞かれそうです。値引き額の元になった文書は？
  夫が信じてくれません。何に書いてある数字ですか。
  さっきの回答ですが、参照したお知らせを見せてください。
  出典は？
  ソースを教えて
  単価の根拠資料
  情報元はどこ
  エビデンスある？
  参照した文書
  何を見て答えてるの
  What's your source?
  My manager wants a citation. Which document gives that rate?
