format: 1
title: { ja: 申請・手続き, en: Whether to apply }
