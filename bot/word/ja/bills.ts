/** Checking a bill, and explaining a change. */
export const bills = {
  verdict: {
    matches: '請求額は計算と一致します',
    'matches-without-subsidy': '支援なしの料金と一致します',
    'matches-other-month': '別の月の料金と一致します',
    'cannot-check': 'この請求額は照合できません',
  },
  differs: (gap: string, isMore: boolean): string => `請求額は計算より${gap}${isMore ? '高く' : '安く'}なっています`,
  includes: (billed: string, discount: string): string => `請求額 ${billed}は、${discount}の値引きを含んだ金額です。`,
  hasNoDiscount: (billed: string): string => `請求額 ${billed}は計算どおりです。この請求に国の値引きはありません。`,
  isAsCalculated: (billed: string): string => `請求額 ${billed}は計算どおりです。`,
  billedAndExpected: (billed: string, expected: string): string => `請求額 ${billed}、計算では ${expected}です。`,
  withoutSubsidy:
    '値引き前の金額と同じです。支援前の参考額を見ていないか、契約プランと検針票の単位料金をご確認ください。',
  otherMonth: (month: string): string =>
    `${month}の料金と同じです。使用分と検針分の取り違えがないか、検針票の月をご確認ください。`,
  causes:
    '請求の誤りとは限りません。別の料金プラン、プランの割引、日割り（24日以下・36日以上）、リース料など他の料金との合算が考えられます。',
  noPrices: (billed: string): string =>
    `この月・この契約の料金単価が未登録のため、請求額 ${billed}とは比べられません。`,
  slipWouldDo: '検針票の「基本料金」と「単位料金」も入力すると照合できます。',
  percentUnknown: '割引の上限と端数処理が不明です。割引前の金額と、検針票の基本料金・単位料金なら照合できます。',
  electricitySlip: '明細の燃料費調整単価を、事業者が公表する支援反映後の単価と比べてください。',
  discountWouldBe: (figure: string): string => `値引き額は ${figure}です。`,

  changed: (gap: string, isMore: boolean): string => `料金は${gap}${isMore ? '高くなっています' : '安くなっています'}`,
  unchanged: '料金は同じです',
  subsidyOnly: (change: string): string => `支援の増減で、料金は ${change}`,
  cannotCompare: '未発表の月があり、比較できません',
  cause: '要因',
  difference: '差額',
  bySubsidy: '支援（値引き額の増減）',
  byPrice: '原料・燃料価格など',
  byUsage: '使用量',
  total: '合計',
  sameUsage: '両月とも同じ使用量として比べています。',
  billedOtherwise: (month: string, billed: string): string =>
    `${month}の請求額 ${billed}は、この計算では再現できません。プランなどが異なる可能性があります。`,
  pricesUnknown: '料金単価が未登録の月があるため、価格と使用量による差は計算できません。',
};
