import { type Energy, type Fuel, fuelOf } from '../core/energy.js';
import type { RecordedAnswer } from '../knowledge/faq.js';
import { type Knowledge, knowsSupplier } from '../knowledge/knowledge.js';

/** All that a stage may know besides its input. */
export interface Situation {
  knowledge: Knowledge;
  /** YYYY-MM-DD. */
  today: string;
  /** The desk's own supplier, taken when a question names none. */
  supplier: string;
}

const DEFAULT_SUPPLIER = 'osaka-gas';

/** A setting or a flag wins over the desk's profile. */
export function ownSupplier({ profile }: Knowledge, chosen: string | undefined): string {
  return chosen ?? profile.supplier ?? DEFAULT_SUPPLIER;
}

/** Those of the energies that the desk sells. */
export function sold<Of extends Energy>(energies: readonly Of[], { knowledge }: Situation): Of[] {
  return energies.filter((energy) => knowledge.profile.fuels.includes(fuelOf(energy)));
}

/** Of a desk that sells only one. */
export function soleFuel({ knowledge }: Situation): Fuel | undefined {
  const [only, another] = knowledge.profile.fuels;
  return another ? undefined : only;
}

/** The answer, if the desk may offer it unasked: it is given today, and is not about another fuel alone. */
export function onOffer(id: string, { knowledge, today }: Situation): RecordedAnswer | undefined {
  const answer = knowledge.faq.given(id, today);
  return answer?.fuel && !knowledge.profile.fuels.includes(answer.fuel) ? undefined : answer;
}

/** The fuel whose prices the desk must keep current. */
export function pricedFuel({ knowledge }: Situation): Fuel {
  return knowledge.profile.fuels.includes('gas') ? 'gas' : 'electricity';
}

export function assertKnownSupplier(knowledge: Knowledge, id: string): void {
  if (knowsSupplier(knowledge, id)) return;
  throw new Error(
    `unknown supplier "${id}": use ${[...knowledge.suppliers.keys()].join(', ')} or other, or add its file`,
  );
}

/** Japan keeps no summer time, and a time-zone library would cost more than the rest of an answer. */
const TOKYO_OFFSET_MS = 9 * 3_600_000;

/** YYYY-MM-DD hh:mm:ss in Japan, whatever the server's zone. */
export function timeInTokyo(at: number): string {
  return new Date(at + TOKYO_OFFSET_MS).toISOString().slice(0, 19).replace('T', ' ');
}

export const todayInTokyo = (now: number = Date.now()): string => timeInTokyo(now).slice(0, 10);
