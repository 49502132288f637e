import type { PriceColumn } from '../../../knowledge/update/refusal.js';

const column: Record<PriceColumn, string> = {
  supplier: '事業者',
  plan: 'プラン',
  month: '検針月',
  table: '料金表',
  source: '出典',
  upTo: '上限使用量',
  basicCharge: '基本料金',
  unitPrice: '単位料金',
  unitPriceBefore: '支援前単位料金',
  perTenAmperes: '10Aあたり基本料金',
  minimumCharge: '最低料金',
  minimumKwh: '最低料金の使用量',
  monthlyMinimum: '最低月額料金',
  fuelAdjustment: '燃料費調整単価',
  fuelMinimumBlock: '最低料金分の燃料費調整額',
  fuelAdjustmentBefore: '支援前燃料費調整単価',
  percent: '割引率',
  cap: '割引上限',
  rounding: '割引端数',
  atZeroUsage: '使用量0の割引',
  standardUsage: '標準使用量',
  standardAmperes: '標準アンペア',
  directDebit: '口座振替割引',
  standardBill: '標準料金',
  tax: '消費税の計算',
};

const NAME = '2〜60文字の名前を書いてください。';

const hint: Partial<Record<PriceColumn, string>> = {
  supplier: NAME,
  plan: NAME,
  month: '2027-01 のように、12か月先までの年と月を書いてください。',
  percent: '5% や 0.5% のように、%を付けて書いてください。',
  upTo: '20 のような数値か 0〜20m³ のような範囲を書いてください。最後の行は、空か 21m³〜 のようにします。',
  rounding: '切り上げ、切り捨て、四捨五入のどれかを書いてください。',
  tax: '税抜で計算してから消費税を加える事業者なら「最後に加算」と書き、それ以外は空にしてください。',
  atZeroUsage: '割引がなければ「なし」と書き、あれば空にしてください。',
};

const word: Record<string, string> = {
  up: '切り上げ',
  down: '切り捨て',
  nearest: '四捨五入',
  none: 'なし',
  last: '最後に加算',
};

/** Price sheets. */
export const prices = {
  column,
  word,
  more: (count: number): string => `ほかに${count}件あります。`,
  moreRows: (count: number): string =>
    `ほかの${count}行も登録します。すべて見るには nebiki import --dry-run を使ってください。`,

  at: (row: number, page: string | undefined): string => `${page ? `シート「${page}」` : ''}${row}行目`,
  problem: {
    'no-column': (name: string): string => `「${name}」の列がありません。`,
    'column-twice': (name: string): string => `「${name}」の列が2つあります。`,
    'without-tax': (name: string): string =>
      `「${name}」が税抜です。税込の金額にしてください。消費税を最後に加えるガス料金なら、税抜の1.1倍を丸めずに書き、「消費税の計算」の列に「最後に加算」と書きます。`,
    empty: (name: string): string => `「${name}」が空です。`,
    shifted: '列がずれています。1,020 のようなカンマ入りの数値は、引用符で囲むかカンマを外してください。',
    'month-twice': '同じプランの同じ月が、別のシートにもあります。',
  },
  badCell: (name: PriceColumn, text: string): string =>
    `${column[name]}の「${text}」を読めません。${hint[name] ?? '1364.81 のような数値を書いてください。'}`,
  noOpenEnd: (plan: string, month: string): string =>
    `「${plan}」の ${month} に、上限使用量が空の行（使用量がいちばん多い区分）がありません。`,
  sameLimit: (other: number): string => `同じプラン・同じ月で、上限使用量が${other}行目と同じです。`,
  differs: (name: string, other: number): string => `「${name}」が、同じプラン・同じ月の${other}行目と違います。`,
  rate: (rate: string | undefined): string =>
    `この月の支援前と支援後の単価の差が、行によって違${rate ? `うか、支援単価（${rate}円）と合いません` : 'います'}。`,

  passedOver: '単位料金（電気は燃料費調整単価）が空の月は、読み飛ばしています。',
  ignored: (names: string): string => `次の列やシートは読んでいません: ${names}`,
  warning: {
    'new-supplier': (name: string): string => `「${name}」は、新しい事業者です。`,
    'new-plan': (name: string): string => `「${name}」は、新しいプランです。`,
    'no-rate': (where: string): string => `${where}: 支援単価が未発表のため、値引き額はまだ答えられません。`,
    'no-levy': (where: string): string =>
      `${where}: 再エネ賦課金が未登録のため、料金の計算と標準料金の検算はできません。`,
    'percent-gone': (where: string): string => `${where}: 前の月にあった割引率が空です。`,
    'only-bounds': (where: string): string => `${where}: 支援前単位料金がないため、値引き額は幅で答えます。`,
  },
  limit: (where: string, usage: string, bills: string): string =>
    `${where}: 境目の${usage}で料金がつながりません（${bills}）。入力の誤りがないかご確認ください。`,

  written: (file: string): string =>
    `${file} に書き出しました。空の行に記入して、nebiki import ${file} を実行してください。`,
  badFormat: '--out のファイル名は .xlsx か .csv で終わるようにしてください',
  anySupplier: '--supplier で事業者を指定してください',
  reminder: {
    lead: (supplier: string, month: string): string => `${supplier}の${month}の料金が、まだ登録されていません`,
    why: '登録すると、今月の請求額を1円単位で計算・照合できます。',
    how: '料金シートの空の行に記入して、このボットに送り返してください。シートは nebiki prices --out prices.xlsx でも作れます。',
    once: 'このお知らせは、月に一度だけ届きます。止めるには NEBIKI_PRICE_REMINDER=off を設定してください。',
  },
};
