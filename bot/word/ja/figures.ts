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
  bill: (amount: string): string => `料金 ${amount}`,
  billWithout: (amount: string): string => `値引きがなければ ${amount}`,
  notEligible: '値引き額 0円（対象外）',
  statusIs: {
    subsidised: (months: string): string => `${months}は、値引きの対象です`,
    'no-subsidy': (months: string): string => `${months}には、値引きはありません`,
    'not-announced': (months: string): string => `${months}の支援は未発表です`,
  },
  status: { 'no-subsidy': '支援なし', 'not-announced': '未発表', 'not-eligible': '対象外' },
  approximate: (amount: string): string => `概算 ${amount}`,
  exclusion,
  notAnnounced: (checkedOn: string): string =>
    `支援の有無も単価も分かっていません（${checkedOn} 確認時点）。0円とは案内しないでください。`,
  ended: (month: string, isOver: boolean): string =>
    isOver ? `直前の値引きは、${month}で終了しました。` : `今回の値引きは、${month}までです。`,
  whyNone: (usage: string): string => `値引きは使った月で決まり、この請求の${usage}は支援の期間外です。`,
  starts: (first: string, last: string): string => `次の値引きは${first}から、${last}までです。`,
  cameLater: (months: string): string => `値引きがあったのは、その後の${months}です。`,
  ratesAre: (rates: string): string => `支援単価は、${rates}です。`,
  billIs: (label: string, amount: string, without?: string): string =>
    `${label} ${amount}${without ? `（値引き前 ${without}）` : ''}`,
  withOthers: (amount: string): string => `ほかの項目を合わせた請求額は ${amount}です。`,
  paidPlus: (paid: string, discount: string): string => `値引き後の ${paid}に、値引き額 ${discount}を足した金額です。`,
  afterDiscount: (discount?: string): string =>
    discount ? `値引き額 ${discount}を引いた後の金額です。` : '国の値引きはありません。',
  billUnknown: '料金は、単価が分からないため計算できません。明細の基本料金などを入力すると計算します。',
  coming: {
    'not-announced': (month: string): string => `これからの${month}のことであれば、支援は未発表です。`,
    subsidised: (month: string): string => `これからの${month}のことであれば、値引きの対象です。`,
  },
  hasNoLine: '値引きは多くの場合、単価に含めて引かれ、明細に別の行は出ません。',
  addToBill: '値引きがなければ、請求額はこの分だけ高くなります。',
  fuelWithout: (stated: string, without: string): string =>
    `燃料費調整額 ${stated}は、値引きがなければ ${without}です。`,
  giveAmperes: '契約アンペア（例: 30A）も入力すると、電気料金を計算できます。',

  slipPrices: '明細の金額',
  planPercent: (percent: string): string => `${percent}%割引`,
  prorated: (days: number): string => `${days}日間の日割り`,
  siteNumber: (number: string): string => `${number}か所目`,
  label: {
    withSubsidy: '支援あり',
    withoutSubsidy: '支援なし',
    amount: '金額',
    site: '拠点',
    month: '月',
    supplier: '事業者',
    energy: '種別',
    usage: '使用量',
    rate: '支援単価',
    discount: '値引き額',
    bill: '料金',
    billed: '請求額',
    verdict: '照合',
    billOf: { gas: 'ガス料金', electricity: '電気料金' },
    basicCharge: '基本料金',
    baseUnitPrice: '基準単位料金',
    adjustment: '原料費調整',
    unitPrice: '単位料金',
    usageCharge: '従量料金',
    minimumCharge: '最低料金',
    energyCharge: '電力量料金',
    fuelRate: '燃料費調整単価',
    fuelAdjustment: '燃料費調整額',
    subtotal: '小計（1円未満切り捨て）',
    monthlyMinimum: '最低月額料金',
    planDiscount: 'プランの割引',
    levy: '再エネ賦課金',
    tax: 'うち消費税',
    table: (name: string): string => `料金表${name}`,
  },
  rounding: { up: '切り上げ', down: '切り捨て', nearest: '四捨五入' },
  cap: (amount: string): string => `上限${amount}`,
  firstKwh: (kwh: string): string => `最初の${kwh}`,

  product: (rate: string, usage: string, nominal: string): string => `支援単価 ${rate} × ${usage} = ${nominal}`,
  moreByAdjustment: (nominal: string): string => `原料費調整の端数処理により、${nominal}より少し多くなります。`,
  moreByMinimum: (kwh: string): string => `最低料金の${kwh}分は、使用量にかかわらず値引きされます。`,
  byRounding: (nominal: string): string => `料金の1円未満を切り捨てるため、${nominal}ちょうどにはなりません。`,
  lessByPlan: (nominal: string): string => `プランの割引が支援分にもかかるため、${nominal}より少なくなります。`,
  boundsByAdjustment: (rate: string, most: string, amount: string): string =>
    `原料費調整の端数処理により、1m³あたり${rate}から最大${most}（合わせて${amount}）が引かれます。この月の単価が未登録のため、円単位の幅で示しています。`,
  boundsByMinimum: (kwh: string): string =>
    `最低料金のあるプランでは、使用量が少なくても最大${kwh}分が値引きされます。`,
  boundsByRounding: '料金の1円未満を切り捨てるため、前後どちらかの円になります。',
  inferredUsage: (billed: string, usage: string): string =>
    `請求額 ${billed}から、使用量を${usage}と逆算しました。検針票でご確認ください。`,
  readings: (current: string, previous: string, usage: string, turn?: string): string =>
    `今回指針 ${current}${turn ? ` + ${turn}（メーター1周）` : ''} − 前回指針 ${previous} = ${usage}`,
  parts: (added: string, usage: string): string => `時間帯の合計: ${added} = ${usage}`,
  alternative: (month: string, figure: string): string => `${month}なら ${figure}`,
  asQuoted: {
    right: (amount: string): string => `${amount}で合っています。`,
    possible: (amount: string): string => `ご質問の${amount}は、この計算の範囲内です。`,
    wrong: (amount: string): string => `ご質問の${amount}とは異なります。`,
  },
  totalLeavesOut: '未発表の月は合計に含めていません。',
  gapsHadNone: '表にない月は、支援のない月です。',
  chartTitle: '月別の値引き額（円）',

  workingTitle: '計算の内訳',
  formula: {
    gas: 'ガス料金 = 基本料金 + 単位料金 × 使用量（1円未満切り捨て）',
    electricity: '電気料金 = 基本料金 + 電力量料金 + 燃料費調整額（1円未満切り捨て）+ 再エネ賦課金（同）',
  },
  tableByDays: (usage: string, days: number, monthly: string, table: string): string =>
    `1か月に換算: ${usage} × 30 ÷ ${days}日 = ${monthly} → 料金表${table}`,
  basicByDays: (full: string, days: number, prorated: string): string =>
    `基本料金の日割り: ${full} × ${days}日 ÷ 30 = ${prorated}（1銭未満切り捨て）`,
  taxAdded: (label: string, net: string, gross: string): string => `${label}: 税抜 ${net} × 1.1 = ${gross}`,
  differenceOfBills: (without: string, billed: string, discount: string): string =>
    `値引き額 = ${without} − ${billed} = ${discount}`,
  howEachIsFound: '料金のある月は支援あり・なしの料金の差、ない月は支援単価 × 使用量（端数処理の幅つき）です。',

  notes: {
    unconfirmed: {
      rates: (day: string): string => `支援単価は公式未確認です（${day} 時点）`,
      prices: (day: string): string => `料金単価は公式未確認です（${day} 時点）`,
      both: (day: string): string => `支援単価と料金単価は公式未確認です（${day} 時点）`,
    },
    copiedFrom: (url: string): string => `転載元（第三者）: ${url}`,
    confirmAt: (url: string): string => `公式の確認先: ${url}`,
    partOfASlip: (lacking: string): string => `明細の金額は、${lacking}がないため料金の計算に使っていません。`,
    swappedSlip: '単位料金が基本料金より高くなっています。入れ違いがないかご確認ください。',
    finalBill: '解約時の精算を何月分とするかの規定は未確認です。月が違えば、値引きも変わります。',
    stale: (day: string): string => `${day} より後の発表は反映していません。国の特設サイトでご確認ください。`,
    commonProration: '日割りは一般的な方法で計算しています。値引きは日割りされません。',
    longPeriod: '長い期間の日割りはこの事業者では未確認のため、1か月として計算しています。',
    giveDays: (days: number): string =>
      `1か月として計算しています。${days}日以下なら日割りになるため、日数も入力してください。`,
    electricityDays: '電気の日割りは事業者ごとに異なるため、料金は計算していません。値引きは日割りされません。',
    planPercent: '割引の上限や端数処理は不明のため、実際の額は異なることがあります。',
    mayHavePercent: '割引率のあるプランでは、その率の分だけ値引きが少なくなります。',
    roundingAssumed: 'プランの割引の端数処理は未登録のため、切り上げとしています（1円違うことがあります）。',
    derived: '料金単価は、公表値から算出したものです。',
    billingMonth: '請求分は同じ月の検針分としています。請求が1〜2か月遅れる事業者もあります。',
    bulkSupply: '一括受電の住戸は低圧の単価としています。運営事業者によって扱いが異なります。',
    mustTakePart: 'その事業者が制度に参加している場合の金額です。',
    largeVolume: '年間契約量が1,000万m³以上なら対象外です。契約量をご確認ください。',
    overruled: (named: string, taken: string): string =>
      `「${named}分」とありますが、使用期間の末日から${taken}としました。`,
    unused: (words: string): string =>
      `${words}は計算に使っていません。金額に関わる場合は、言い換えて入力してください。`,
    carried: (values: string): string => `前の質問から引き継ぎ: ${values}`,
  },
  slot: {
    annualVolume: '年間契約量',
    forPowerGeneration: '発電事業用',
    bulkSupply: '一括受電',
    days: (days: number): string => `${days}日間`,
    supplyChange: { began: '使用開始の月', ended: '使用終了の月', moved: '引っ越しの月' },
  },

  button: {
    calculateFor: (month: string): string => `${month}で計算`,
    usageMonths: '使用分として計算',
    yearBefore: '前の年で計算',
    working: '計算の内訳',
  },
};
