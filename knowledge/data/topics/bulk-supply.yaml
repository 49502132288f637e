format: 1
title: { ja: 一括受電・大家経由の支払い, en: Bulk supply and paying through a landlord }
