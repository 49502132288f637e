import type { Fuel } from '../../../core/energy.js';
import { isTitledAsNotice } from '../../../knowledge/update/notice.js';
import type { PriceColumn } from '../../../knowledge/update/refusal.js';
import { tidy } from '../cells.js';
import { findHeader, type Headed } from '../table/header.js';
import type { Table } from '../table/table.js';
import { isRange } from './figures.js';

/** A column's heading in the template, and then its other names. */
type Headings = Partial<Record<PriceColumn, readonly [string, ...string[]]>>;

const KEYS: Headings = {
  supplier: ['事業者', '事業者名', '会社', '会社名', 'supplier', 'company'],
  plan: ['プラン', 'プラン名', '料金プラン', 'メニュー', '料金メニュー', 'plan'],
  month: ['検針月', '検針年月', '検針分', '適用月', '適用年月', '請求月', '年月', '月', 'reading month', 'month'],
};
const UP_TO: Headings = {
  upTo: [
    '上限使用量',
    '使用量上限',
    '使用量の上限',
    '上限',
    '使用量区分',
    '使用量の区分',
    '使用量範囲',
    '使用量の範囲',
    'up to',
    'limit',
  ],
};
const PERCENT: Headings = {
  percent: ['割引率', 'percent', 'percent off', 'discount rate'],
  cap: ['割引上限', '割引上限額', 'cap', 'discount cap'],
  standardUsage: ['標準使用量', 'standard usage'],
};
const ENDING: Headings = {
  standardBill: ['標準料金', 'standard bill'],
  source: ['出典', '出所', 'source'],
  rounding: ['割引端数', 'rounding'],
  atZeroUsage: ['使用量0の割引', 'at zero usage'],
};

/** In the template's order. */
export const HEADINGS: Record<Fuel, Headings> = {
  gas: {
    ...KEYS,
    table: ['料金表', '料金表区分', '料金区分', '料金表名', '適用区分', '区分', 'table'],
    ...UP_TO,
    basicCharge: ['基本料金', 'basic charge'],
    unitPrice: [
      '単位料金',
      '調整単位料金',
      '支援後単位料金',
      '従量単価',
      '従量料金',
      '従量料金単価',
      '調整後単位料金',
      '単価',
      'unit price',
    ],
    unitPriceBefore: [
      '支援前単位料金',
      '支援前の単位料金',
      '支援前単価',
      'unit price before',
      'unit price before subsidy',
    ],
    ...PERCENT,
    ...ENDING,
    tax: ['消費税の計算', '消費税', '税の計算', 'tax'],
  },
  electricity: {
    ...KEYS,
    ...UP_TO,
    unitPrice: ['電力量単価', '電力量料金', '電力量料金単価', '単位料金', '単価', 'unit price'],
    perTenAmperes: ['10Aあたり基本料金', '10A基本料金', 'per 10 amperes'],
    minimumCharge: ['最低料金', '定額基本料金', '基本料金', 'minimum charge', 'basic charge'],
    minimumKwh: ['最低料金の使用量', 'minimum kWh'],
    monthlyMinimum: ['最低月額料金', 'monthly minimum'],
    fuelAdjustment: ['燃料費調整単価', '燃調単価', '燃料費調整', 'fuel adjustment'],
    fuelMinimumBlock: ['最低料金分の燃料費調整額', 'fuel adjustment for minimum'],
    fuelAdjustmentBefore: ['支援前燃料費調整単価', 'fuel adjustment before'],
    ...PERCENT,
    standardAmperes: ['標準アンペア', 'standard amperes'],
    directDebit: ['口座振替割引', 'direct debit'],
    ...ENDING,
  },
};

export const REQUIRED: Record<Fuel, readonly PriceColumn[]> = {
  gas: ['month', 'basicCharge', 'unitPrice', 'source'],
  electricity: ['month', 'unitPrice', 'fuelAdjustment', 'source'],
};

const UNIT_AFTER = /(?<=.)(?:円\/.+|1(?:[かヶケカ]?月|m3|kwh)(?:[あ当]たり|につき))$/;
const OF_USAGE = /使用量|usage|^(?:m3|kwh|電力量|数量)$/;

/** A bracket may hold a unit, but one that tells two columns apart is part of the name. */
function keyOf(heading: string): string {
  const text = tidy(heading)
    .toLowerCase()
    .replace(/[\s_*※"-]/g, '');
  const [, name = text, bracket = ''] = /^(.+?)[([【](.*)[)\]】]$/.exec(text) ?? [];
  return (/支援前|10a/.exec(bracket)?.[0] ?? '') + name.replace(UNIT_AFTER, '');
}

export function columnsOf(fuel: Fuel): PriceColumn[] {
  return Object.keys(HEADINGS[fuel]) as PriceColumn[];
}

function lookUp(fuel: Fuel): Map<string, PriceColumn> {
  return new Map(
    columnsOf(fuel).flatMap((column) => HEADINGS[fuel][column]?.map((name) => [keyOf(name), column] as const) ?? []),
  );
}

const COLUMN_NAMED = { gas: lookUp('gas'), electricity: lookUp('electricity') };

export interface Columns {
  fuel: Fuel;
  /** What each cell of the header names. */
  named: (PriceColumn | undefined)[];
}

/** `below` is the first row under the header. */
function recognise(cells: readonly string[], below: readonly string[]): Columns | undefined {
  const keys = cells.map(keyOf);
  const isElectric = keys.some((key) => /燃料費|燃調|電力量|fuel/.test(key));
  const fuel = isElectric ? 'electricity' : 'gas';
  // Whatever a supplier calls it, a column of ranges gives the limits.
  const named = keys.map((key, index) => {
    const column = COLUMN_NAMED[fuel].get(key);
    return (!column || column === 'table') && isRange(tidy(below[index])) ? 'upTo' : column;
  });
  const hasPrice = named.some((column) => column === 'unitPrice' || column === 'basicCharge');
  // A sheet of sites, and the table in a notice, have prices beside a usage.
  const hasUsage = keys.some((key, index) => !named[index] && OF_USAGE.test(key)) && !named.includes('upTo');
  const least = named.includes('upTo') ? 2 : 3;
  return hasPrice && !hasUsage && named.filter(Boolean).length >= least ? { fuel, named } : undefined;
}

export function priceHeader(table: Table): Headed<Columns> | undefined {
  if (table.isHidden) return undefined;
  const found = findHeader(table, ({ cells }, at) => recognise(cells, table.rows[at + 1]?.cells ?? []));
  if (!found || found.columns.named.includes('month')) return found;
  // A notice prints such a table too, under the month.
  return isTitledAsNotice(table.rows.map(({ cells }) => cells.join(' ')).join('\n')) ? undefined : found;
}

export function isPriceSheet(tables: readonly Table[]): boolean {
  return tables.some(priceHeader);
}
