format: 1
title: { ja: 対象の事業者・新電力, en: Which suppliers take part }
