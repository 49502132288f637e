format: 1
title: { ja: 再エネ賦課金, en: The renewable energy levy }
