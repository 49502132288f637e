format: 1
title: { ja: 実施期間, en: When it runs }
