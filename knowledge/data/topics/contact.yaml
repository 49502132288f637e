format: 1
title: { ja: 問い合わせ先, en: Whom to ask }
