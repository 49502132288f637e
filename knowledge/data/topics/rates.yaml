format: 1
title: { ja: 支援単価, en: The rates }
