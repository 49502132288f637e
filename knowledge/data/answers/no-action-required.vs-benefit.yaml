format: 1
question:
  ja: 給付金とはどう違うのですか
  en: How is it different from the cash benefit?
say:
  ja: 給付金とは別の制度です。現金の支給ではなく料金からの値引きで、申請や確認書の返送は必要ありません。
  en: It is separate from cash benefits. It is a discount on the bill, with no application or form to return.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: qvou.com
    title: 電気・ガス料金支援の解説
    url: https://qvou.com/media/electricity-gas-benefit
phrasings: |
  給付金と違って書類ゼロ 電気代補助は自動適用
  前の給付金は確認書を返送したけど、今回の電気のもそういうのある？
  The cash benefit needed a form, does this one?
  給付金のときは確認書を返送したんですけど、今度の電気代のも何か書いて出さないと安くならないんでしょうか
  本制度は物価高騰対応の給付金とは別の事業ですか
