format: 1
title: { ja: 自治体の独自支援, en: Local governments' own help }
