format: 1
question:
  ja: 単価が過去最大だったのはいつですか
  en: When was the rate at its highest?
say:
  ja: 最も大きかったのは、制度が始まった2023年1月から8月の使用分です。電気は低圧で1キロワット時あたり7円、都市ガスは1立方メートルあたり30円でした。
  en: "It was highest at the very start, for usage from January to August 2023: 7 yen a kilowatt-hour on low voltage, and 30 yen a cubic metre of city gas."
more:
  ja: "{rates}"
  en: "{rates}"
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  3.5円だったのはいつ
  補助単価の最高は過去いくらでしたか
  激変緩和対策事業の開始当初の単価はいくらでしたか
  過去最大の単価はいつ？7円時代と今を比較
  最初のころは7円だったのに、ずいぶん単価がしょぼくなったね
  Was it 7 yen per unit back in 2023?
  前は7円引きだったと思うんですが、今の単価はもっと低いんですか
  初回の支援は単位あたり何円だった
  歴代でいちばん単価が高かった回は？
  制度が始まったころに比べて単価は小さくなったのかと聞かれました
  この冬の単価は過去最高なのかとお聞きです
  最初の頃は電気7円、ガス30円も引かれていたと記憶しています。最近のはずいぶんしょぼくなったと同僚がぼやいていましたが、当時と今とで単価はどう変わったんですか。
