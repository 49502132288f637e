import { outcomeText, slipLabel } from '../names.js';
import type { Phrasebook } from '../phrasebook.js';
import { figures } from './figures.js';

const FORMULA = {
  gas: 'ガス料金 = 基本料金 + 単位料金 × 使用量（1円未満切り捨て）',
  electricity: '電気料金 = 基本料金 + 電力量料金 + 燃料費調整額（1円未満切り捨て）+ 再エネ賦課金（同）',
};

/** The working, and the notes on a figure. */
export const working = {
  working: '計算の内訳',
  showWorking: '計算の内訳',
  tableByDays: ({ usage, days, monthly, table }, say) =>
    `1か月に換算: ${say.usage(usage, 'gas')} × 30 ÷ ${days}日 = ${say.usage(monthly, 'gas')} → 料金表${table}`,
  basicByDays: ({ full, days, prorated }, say) =>
    `基本料金の日割り: ${say.yen(full, 2)} × ${days}日 ÷ 30 = ${say.yen(prorated, 2)}（1銭未満切り捨て）`,
  taxAdded: ({ name, fuel, net, gross }, say) =>
    `${slipLabel(name, fuel, figures)}: 税抜 ${say.yen(net)} × 1.1 = ${say.yen(gross)}`,
  taxLast: ({ isWithout, net, tax, total }, say) =>
    `${isWithout ? '支援なし: ' : ''}税抜 ${say.yen(net)} + 消費税 ${say.yen(tax)} = ${say.yen(total)}`,
  taxLastFormula:
    'ガス料金 = 税抜の（基本料金 + 単位料金 × 使用量）+ 消費税（それぞれ1円未満切り捨て）。表の単価は税込です。',
  product: ({ line, rate, nominal }, say) =>
    `支援単価 ${say.yen(rate)} × ${say.usage(line.usage, line.energy)} = ${say.yen(nominal)}`,
  result: ({ outcome, bills }, say) =>
    `値引き額 ${bills ? `= ${say.yen(bills.without)} − ${say.yen(bills.with)} = ` : ''}${outcomeText(outcome, say, figures)}`,
  difference: ({ charged, expected, difference }, say) =>
    `請求との差 = ${say.yen(charged)} − ${say.yen(expected)} = ${say.signedYen(difference)}`,
  howEachIsFound: '料金のある月は支援あり・なしの料金の差、ない月は支援単価 × 使用量（端数処理の幅つき）です。',
  formula: ({ fuel }) => FORMULA[fuel],
  copiedFrom: ({ url }) => `転載元（第三者）: ${url}`,
  confirmAt: ({ url }) => `公式の確認先: ${url}`,

  finalBill: {
    clerk: '解約時の精算を何月分とするかの規定は未確認です。月が違えば、値引きも変わります。',
    spoken: 'ご解約時の精算が何月分の扱いになるかで値引きが変わりますので、確認のうえ改めてご案内いたします。',
  },
  partOfASlip: ({ lacking, fuel }, say) =>
    `明細の金額は、${say.list(lacking.map((name) => slipLabel(name, fuel, figures)))}がないため料金の計算に使っていません。`,
  giveDays: ({ proratedUpTo }) =>
    `1か月として計算しています。${proratedUpTo}日以下なら日割りになるため、日数も入力してください。`,
  largeVolume: '年間契約量が1,000万m³以上なら対象外です。契約量をご確認ください。',
  swappedSlip: '単位料金が基本料金より高くなっています。入れ違いがないかご確認ください。',
  bulkSupply: '一括受電の住戸は低圧の単価としています。運営事業者によって扱いが異なります。',
  mustTakePart: 'その事業者が制度に参加している場合の金額です。',
  electricityDays: '電気の日割りは事業者ごとに異なるため、料金は計算していません。値引きは日割りされません。',
  commonProration: '日割りは一般的な方法で計算しています。値引きは日割りされません。',
  longPeriod: '長い期間の日割りはこの事業者では未確認のため、1か月として計算しています。',
  roundingAssumed: 'プランの割引の端数処理は未登録のため、切り上げとしています（1円違うことがあります）。',
  planPercent: '割引の上限や端数処理は不明のため、実際の額は異なることがあります。',
  mayHavePercent: '割引率のあるプランでは、その率の分だけ値引きが少なくなります。',
  derived: '料金単価は、公表値から算出したものです。',
  billingMonth: '請求分は同じ月の検針分としています。請求が1〜2か月遅れる事業者もあります。',
} satisfies Partial<Phrasebook>;
