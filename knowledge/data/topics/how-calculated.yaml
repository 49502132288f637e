format: 1
title: { ja: 料金と値引きの計算方法, en: How it is worked out }
