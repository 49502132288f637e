import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { type Month, monthOfDay } from '../../core/month.js';
import { replaceFile } from '../../knowledge/files/replace.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { monthsOnRecord } from '../../knowledge/prices.js';
import { FORMAT_VERSION, type Lang } from '../../knowledge/schema/fields.js';
import { ANY_SUPPLIER } from '../sheet/prices/names.js';
import { mainFuel } from '../sheet/prices/template.js';
import { wordReminder } from '../word/prices.js';
import type { Reply } from '../word/reply.js';
import type { Desk } from './desk.js';
import { inWorker } from './workers/pool.js';

export interface Reminder {
  month: Month;
  reply: Reply;
  file: { name: string; bytes: Buffer };
}

const stateSchema = z.object({
  format: z.literal(FORMAT_VERSION),
  /** By supplier: the last reading month whose missing prices the admins were told of. */
  prices: z.record(z.string(), z.string()),
});

const stateFile = ({ settings }: Desk): string => join(settings.dataDir, 'reminded.json');

/** A state that is lost or damaged costs one more reminder. */
function remindedOf(desk: Desk): Record<string, string> {
  try {
    return stateSchema.parse(JSON.parse(readFileSync(stateFile(desk), 'utf8'))).prices;
  } catch {
    return {};
  }
}

/** Due while the supplier's first plan has no prices for this reading month, until it is marked as sent. */
export async function dueReminder(desk: Desk, lang: Lang): Promise<Reminder | undefined> {
  const { situation } = desk;
  const month = monthOfDay(situation.today);
  const supplier = supplierOf(situation.knowledge, situation.supplier);
  const [plan] = supplier.plans[mainFuel(situation)];
  const hasPrices = plan && monthsOnRecord(supplier, plan).includes(month);
  if (hasPrices || situation.supplier === ANY_SUPPLIER || remindedOf(desk)[situation.supplier] === month)
    return undefined;
  return {
    month,
    reply: wordReminder(supplier.name, month, lang),
    file: { name: `prices-${month}.xlsx`, bytes: await inWorker(desk, 'template', { format: 'xlsx' }) },
  };
}

export function markReminded(desk: Desk, month: Month): void {
  const prices = { ...remindedOf(desk), [desk.situation.supplier]: month };
  replaceFile(stateFile(desk), `${JSON.stringify({ format: FORMAT_VERSION, prices })}\n`);
}
