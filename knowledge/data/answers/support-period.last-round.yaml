format: 1
question:
  ja: 前回の値引きはいつ、いくらでしたか
  en: When was the last round, and at what rates?
say:
  ja: "{last-round}"
  en: "{last-round}"
phrasings: |
  前回のガス代支援はいつ終わったの
  前回はいつ
  いちばん最近で値引きがあったのは何月分？
  前回の単価
  前回の補助はいつでしたか
  前にもありましたよね？
  以前もこういう値引きあった？
  前回はいくらだった
  前回の支援の内容
  ひとつ前の回の期間と単価
  直近の支援はいつ
  この前の値引きは何月だったっけ
  最後に補助があったのはいつですか
  前回 期間 単価
  前のやつはいつやった？
  前にも同じような補助ありませんでしたっけ
  今回が初めてですか
  これって初めての支援？前もあった？
  前回の値引きは何月から何月まで
  前の回は何円引きでしたか
  一個前の補助について教えて
  前回分の概要を知りたいとのこと
  以前にもあったのかと聞かれました
  ぜんかいのほじょはいつ
  こないだまでやってたんは、いつの分やったかいな
  なんか前にも安くなってた時期があった気がするんですけど、気のせいですかね
  たしか少し前にも国が引いてくれてましたよね。あれはいつでしたか
  前回実施時の値引き単価と対象月をご教示ください
  今回の前は、いつ実施されましたか
  直前の回はどんな内容でした？
  最後に値引きされた請求は何月分
  前ん時はなんぼ引いてくれとったん
  先回の支援はいつだった
  この間の補助はどういうものでしたっけ
  前もやってたの？
  前回のガスの補助は何円だった
  前の電気代支援っていつごろの話
  引っ越してきたばかりで知らないのですが、この補助は前にもあったのでしょうか
  一番最近終わった回は
  過去にも同様の値引きはありましたか
  久しぶりの補助らしいけど、いつ以来？
  いつぶりの値引きですか
  前回のおさらいをしたい
  Was there one before?
  When was the last round?
  what did the previous subsidy give
  Has this been done before?
  when did we last get a discount
  previous round dates and rates
  I vaguely remember a discount earlier on. When was that?
  Is this the first time they've done it?
