format: 1
title: { ja: 対象の料金プラン, en: Which plans get it }
