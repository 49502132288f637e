format: 1
title: { ja: 家庭の値引き額の目安, en: What a typical home saves }
