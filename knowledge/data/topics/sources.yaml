format: 1
title: { ja: 出典と表示の見方, en: Sources and notes }
