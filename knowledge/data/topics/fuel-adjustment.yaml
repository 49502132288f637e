format: 1
title: { ja: 燃料費調整・原料費調整, en: The fuel and raw-material adjustments }
