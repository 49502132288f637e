format: 1
title: { ja: 消費税・経理処理, en: Tax and bookkeeping }
