format: 1
title: { ja: 詐欺・不審な連絡, en: Scams }
