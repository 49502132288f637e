format: 1
title: { ja: 特別高圧, en: Extra-high voltage }
