format: 1
name: 電気・ガス料金支援
# Two unrelated copies of the official page agree.
evidence: reported
sources:
  - {
      publisher: GitHub ke-iwata,
      title: 支援単価の案内（第三者による転載）,
      url: https://github.com/ke-iwata/hasokon-home/blob/3e2d1f8d6df92881c84cc69cb73da39f543652e5/docs/features/aircon-denkidai-fuyu-hojo.md,
    }
  - {
      publisher: GitHub koyuiw7-pixel,
      title: 支援単価の案内（第三者による転載）,
      url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/18f3ddf5159eb18f3e5ce7017fb01137c6cc6aca/lib/denki-gas-discount.ts,
    }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2027-01: { gas: 4, low-voltage: 1, high-voltage: 0.5 }
  2027-02: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
  2027-03: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
