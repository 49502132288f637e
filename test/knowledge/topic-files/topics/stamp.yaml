format: 1
title: { ja: 値引き済みの判子, en: The discount stamp }
answer:
  ja: |
    {if-discounted}
    領収書に判子を押します。
  en: |
    {if-discounted}
    We stamp the receipt.
sources: [{ publisher: みなとガス, title: 応対メモ }]
