format: 1
title: { ja: 引っ越し・契約の切り替え, en: Moving or switching supplier }
