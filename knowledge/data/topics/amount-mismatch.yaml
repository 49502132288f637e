format: 1
title: { ja: 値引き額が計算と合わない, en: Why the discount differs from rate × usage }
