import type { Figure } from '../../../knowledge/update/refusal.js';

const figure: Record<Figure['name'], string> = {
  month: '対象の月',
  date: '発表日',
  tariff: '料金表',
  importPrices: 'LNG・LPGの平均輸入価格',
  formula: '平均原料価格の計算式',
  ending: '末尾の「以上」',
  averagePrice: '平均原料価格',
  averagePriceBefore: '支援前の平均原料価格',
  priceGap: '基準平均原料価格との差額',
  adjustment: '原料費調整単価',
  adjustmentBefore: '支援前の原料費調整単価',
  upTo: '使用量の上限',
  basicCharge: '基本料金',
  baseUnitPrice: '基準単位料金',
  unitPrice: '単位料金',
  unitPriceBefore: '支援前の単位料金',
  standardBill: '標準家庭のガス料金',
  standardBillBefore: '支援前の標準家庭のガス料金',
  discount: '標準家庭の値引き額',
  allRates: 'すべての支援単価',
  gas: 'ガスの支援単価',
  'low-voltage': '低圧の支援単価',
  'high-voltage': '高圧の支援単価',
};

/** Changing the knowledge, and the report. */
export const upkeep = {
  figure,
  evidence: { published: '公表値', derived: '算出値', reported: '公式未確認' },
  state: { preview: '次の内容を登録します（まだ保存していません）', saved: '登録しました' },
  unchanged: '登録済みです。変更はありません',
  columns: ['月', '項目', '現在', '登録後'],
  withdrawn: '取り消し',
  refused: '登録できません。何も変更していません',
  reason: {
    'not-a-notice': '「ガス料金の原料費調整について」のお知らせではありません。',
    unreadable: 'ファイルを読めません。文字を選択できるPDFか、テキストを送ってください。',
    'too-large': 'ファイルが5MBを超えています。',
    'unknown-supplier': '発行元が、登録されている事業者ではありません。',
    'no-tariff': 'この事業者には、その月の料金表が登録されていません。',
    busy: '別の登録が進行中です。少し待ってからやり直してください。',
  },
  missing: (figure: string): string => `${figure}が見つかりません。途中で切れていないかご確認ください。`,
  disagrees: (figure: string, given: string, computed: string): string =>
    `${figure}が合いません。${given} となっていますが、ほかの数値からは ${computed} になります。`,
  conflict: (month: string, figure: string, recorded: string, proposed: string): string =>
    `${month} の${figure}が、登録済みの公表値と異なります。登録済みは ${recorded}、今回は ${proposed} です。`,

  report: (days: number): string => `答えられなかった質問と 👎（過去${days}日）`,
  reportRow: (question: string, unanswered: number, disliked: number): string =>
    `${unanswered + disliked}件${disliked ? `（👎 ${disliked}）` : ''} ${question}`,
  reportEmpty: '記録はありません。',
  reportOff: '質問の記録はオフになっています。',
  reportMore: (count: number): string => `ほか${count}件は nebiki report で確認できます。`,
};
