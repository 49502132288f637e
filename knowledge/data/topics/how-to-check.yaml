format: 1
title: { ja: 値引きの確認方法, en: Finding it on the bill }
