format: 1
title: { ja: プロパン（LPガス）, en: Propane (LP gas) }
