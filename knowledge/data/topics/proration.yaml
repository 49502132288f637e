format: 1
title: { ja: 日割り計算, en: Short and long billing periods }
