format: 1
title: { ja: この窓口の回答, en: This desk's own answers }
