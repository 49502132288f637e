format: 1
title: { ja: 対象になる契約, en: Who qualifies }
