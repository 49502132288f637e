format: 1
question:
  ja: なぜ現金給付や減税ではないのですか
  en: Why a discount and not cash or a tax cut?
say:
  ja: 給付や減税ではなく値引きとした理由について、国の説明は確認できておりません。国の窓口、0120-013-305 にお問い合わせください。
  en: We have no official explanation of why a discount was chosen over cash or a tax cut. Please ask the government's help line on 0120-013-305.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  給付金を配らずにわざわざ料金を下げる政策にしたのはなんで
  Why subsidise bills rather than hand out cash benefits?
  なんで給付金じゃなくて値引きにしたの
  現金給付にしなかったのはなぜ
