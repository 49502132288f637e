format: 1
title: { ja: 請求額が高い・安い理由, en: Why a bill is high or low }
