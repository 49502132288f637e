import { TZDate } from '@date-fns/tz';
import { type Knowledge, knowsSupplier } from '../knowledge/knowledge.js';

/** All that a stage may know besides its input. */
export interface Situation {
  knowledge: Knowledge;
  /** YYYY-MM-DD. */
  today: string;
  /** The desk's own supplier, taken when a question names none. */
  supplier: string;
}

export const DEFAULT_SUPPLIER = 'osaka-gas';

export function assertKnownSupplier(knowledge: Knowledge, id: string): void {
  if (knowsSupplier(knowledge, id)) return;
  throw new Error(
    `unknown supplier "${id}": use ${[...knowledge.suppliers.keys()].join(', ')} or other, or add its file`,
  );
}

/** The date in Japan, whatever the server's zone. */
export function todayInTokyo(now: number = Date.now()): string {
  // Japan keeps no summer time, and an offset is far cheaper to apply than a named zone.
  return new TZDate(now, '+09:00').toISOString().slice(0, 10);
}
