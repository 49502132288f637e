format: 1
title: { ja: 額メモ, en: memo-amounts }
answer:
  ja: |
    {compared}
    {rates}
    {rate-changes}
    {saving}
    {ending}
    {adjustment}
    {levy}
    {taking-part}
    {contact}
    {slip}
    {invite}
  en: |
    {compared}
    {rates}
    {rate-changes}
    {saving}
    {ending}
    {adjustment}
    {levy}
    {taking-part}
    {contact}
    {slip}
    {invite}
sources: [{ publisher: みなとガス, title: 応対メモ }]
