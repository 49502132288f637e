import { Decimal } from 'decimal.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { TableFault } from '../sheet/table/table.js';
import { table as en } from './en/table.js';
import { table as ja } from './ja/table.js';
import { grouped } from './number.js';

export const FILE_WORDING: Record<Lang, typeof ja> = { ja, en };

export function wordTableFault(fault: TableFault, lang: Lang): string {
  const words = FILE_WORDING[lang];
  if ('most' in fault) return words.tooMany[fault.code](grouped(new Decimal(fault.most)));
  return fault.code === 'open-quote' ? words.openQuote(fault.row) : words.fault[fault.code];
}
