format: 1
question:
  ja: 検針できなかった月の値引きはどうなりますか
  en: What if the meter could not be read?
say:
  ja: 値引きはその月のご使用量で計算しますが、推定のご使用量になった月の扱いは確認できておりません。担当に確認してご案内します。
  en: The discount follows the month's usage, but I cannot confirm how an estimated month is treated. I will check with our billing team.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  推定検針の月 補助の出し方
  「メーター見んと見込みで出した月は、値引きどう勘定すんの」
  不在で検針できず前月並みで請求。支援額はどの使用量で計算する？
  雪で検針できず推定になったが、補助はどう算出されるのかとのこと
  認定の使用量をあとで精算したら補助も計算し直すのかと尋ねられました
  Meter reading was estimated. How is the subsidy worked out then?
