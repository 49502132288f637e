format: 1
title: { ja: 使用分・検針分・請求分, en: "Usage, reading and billing months" }
