format: 1
title: { ja: 制度の概要, en: What the subsidy is }
