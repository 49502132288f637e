format: 1
title: { ja: 暦メモ, en: memo-dates }
answer:
  ja: |
    {month}
    {today}
    {cause}
    {later}
    {rounds}
    {round-months}
    {over}
    {period}
    {history}
    {changeover}
    {to-come}
    {summary}
  en: |
    {month}
    {today}
    {cause}
    {later}
    {rounds}
    {round-months}
    {over}
    {period}
    {history}
    {changeover}
    {to-come}
    {summary}
sources: [{ publisher: みなとガス, title: 応対メモ }]
