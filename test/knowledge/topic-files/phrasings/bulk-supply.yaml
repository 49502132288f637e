format: 1
questions: 組合の世話役さんに集金されています
