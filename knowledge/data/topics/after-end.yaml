format: 1
title: { ja: 支援が終わったあと, en: After it ends }
