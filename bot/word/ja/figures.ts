import type { Exclusion } from '../../../core/energy.js';

const exclusion: Record<Exclusion, string> = {
  'lp-gas': 'プロパン（LPガス）と簡易ガスは、国の支援の対象外です。自治体が独自に支援している場合があります。',
  'extra-high-voltage': '特別高圧は、国の支援の対象外です。自治体が独自に支援している場合があります。',
  'power-generation': '発電事業用のガスは、国の支援の対象外です。',
  'annual-volume': '年間契約量が1,000万m³以上のガスは、国の支援の対象外です。',
};

/** Discounts, their working and the notes on them. */
export const figures = {
  discount: (amount: string): string => `値引き額 ${amount}`,
  total: (amount: string): string => `値引き額 合計 ${amount}`,
  headline: {
    'no-subsidy': '値引き額 0円（支援のない月）',
    'not-announced': 'この月の支援は未発表です',
    'not-eligible': '値引き額 0円（対象外）',
  },
  status: { 'no-subsidy': '支援なし', 'not-announced': '未発表', 'not-eligible': '対象外' },
  approximate: '概算',
  evidence: { derived: '公表値からの算出', reported: '公式未確認' },
  exclusion,
  notAnnounced: (checkedOn: string): string =>
    `支援の有無も単価も分かっていません（${checkedOn} 確認時点）。0円とは案内しないでください。`,
  nearestRound: (period: string): string => `最も近い支援の期間は、${period}です。`,
  billIs: (amount: string): string => `料金は ${amount}です。`,

  slipPrices: '検針票の単価',
  planPercent: (percent: string): string => `${percent}%割引`,
  label: {
    withSubsidy: '支援あり',
    withoutSubsidy: '支援なし',
    amount: '金額',
    month: '月',
    energy: '種別',
    usage: '使用量',
    rate: '支援単価',
    discount: '値引き額',
    bill: '料金',
    gasBill: 'ガス料金',
    electricityBill: '電気料金',
    basicCharge: '基本料金',
    baseUnitPrice: '基準単位料金',
    adjustment: '原料費調整',
    unitPrice: '単位料金',
    usageCharge: '従量料金',
    minimumCharge: '最低料金',
    energyCharge: '電力量料金',
    fuelAdjustment: '燃料費調整額',
    levy: '再エネ賦課金',
    tax: 'うち消費税',
    table: (name: string): string => `料金表${name}`,
  },

  product: (rate: string, usage: string, nominal: string): string => `支援単価 ${rate} × ${usage} = ${nominal}。`,
  moreByAdjustment: (gap: string): string => `原料費調整の端数処理により、実際は${gap}多くなります。`,
  moreByMinimum: (kwh: string, amount: string): string =>
    `ただし最低料金の${kwh}分は使用量にかかわらず値引きされるため、${amount}になります。`,
  byRounding: (gap: string, isMore: boolean): string =>
    `請求額の端数処理により、実際は${gap}${isMore ? '多く' : '少なく'}なります。`,
  lessByPlan: (percent: string, amount: string): string =>
    `プランの${percent}%割引が支援分にもかかるため、${amount}になります。`,
  inferredUsage: (billed: string, usage: string): string =>
    `請求額 ${billed}から、使用量を${usage}と逆算しました。検針票でご確認ください。`,
  alternative: (month: string, figure: string): string => `${month}なら ${figure}`,
  asQuoted: (amount: string, isRight: boolean): string =>
    isRight ? `${amount}で合っています。` : `ご質問の${amount}とは異なります。`,
  totalLeavesOut: '未発表の月は合計に含めていません。',
  chartTitle: '月別の値引き額（円）',

  workingTitle: '計算の内訳',
  gasFormula: 'ガス料金 = 基本料金 + 単位料金 × 使用量（1円未満切り捨て）',
  electricityFormula: '電気料金 = 最低料金 + 電力量料金 + 燃料費調整額（1円未満切り捨て）+ 再エネ賦課金',
  differenceOfBills: (without: string, billed: string, discount: string): string =>
    `値引き額 = ${without} − ${billed} = ${discount}`,

  notes: {
    unconfirmed: {
      rates: (day: string): string => `支援単価は公式未確認です（${day} 時点）`,
      both: (day: string): string => `支援単価と料金単価は公式未確認です（${day} 時点）`,
    },
    nominal: '概算のため、実際の請求では少し異なることがあります。',
    slipInvitation: '検針票の基本料金と単位料金も入力すると、ガス料金も計算できます。',
    halfASlip: '検針票の単価は、基本料金と単位料金の両方がそろわないため使っていません。',
    swappedSlip: '単位料金が基本料金より高くなっています。入れ違いがないかご確認ください。',
    estimatedCut: '支援なしの料金は概算です。実際の値引きは、1m³あたり最大0.09円ほど多くなります。',
    planPercent: '割引の上限や端数処理は不明のため、実際の額は異なることがあります。',
    derived: '料金の単価は、公表値から算出したものです。',
    reportedPrices: 'この料金単価は第三者の転載によるもので、公式には未確認です。',
    reportedRate: (site: string): string => `支援の内容は第三者の転載によるもので、公式には未確認です。確認先: ${site}`,
    billingMonth: '請求分は同じ月の検針分としています。請求が1〜2か月遅れる事業者もあります。',
    yearAssumed: (year: number): string => `年の指定がないため、${year}年としました。`,
    bulkSupply: '一括受電の住戸は低圧の単価としています。運営事業者によって扱いが異なります。',
    mustTakePart: 'その事業者が制度に参加している場合の金額です。',
    largeVolume: '年間契約量が1,000万m³以上なら対象外です。契約量をご確認ください。',
    unused: (words: readonly string[]): string =>
      `${words.map((word) => `「${word}」`).join('')}は計算に使っていません。`,
    carried: (values: string): string => `前の質問から引き継ぎ: ${values}`,
  },
  slot: { billed: '請求額', annualVolume: '年間契約量', forPowerGeneration: '発電事業用', bulkSupply: '一括受電' },

  button: {
    calculateFor: (month: string): string => `${month}で計算`,
    usageMonths: '使用分として計算',
    yearBefore: '前の年で計算',
    working: '計算の内訳',
  },
};
