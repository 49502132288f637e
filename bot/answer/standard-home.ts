import type { Decimal } from 'decimal.js';
import type { Fuel } from '../../core/energy.js';
import type { Month } from '../../core/month.js';
import { inForce } from '../../knowledge/in-force.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import type { Situation } from '../situation.js';

/** A month's usage in the home that the supplier quotes in its notices. */
export function standardHome(supplier: string | undefined, month: Month, situation: Situation): Record<Fuel, Decimal> {
  const { knowledge } = situation;
  const own = inForce(supplierOf(knowledge, supplier ?? situation.supplier).standardHome, month);
  const { gas, electricity } = knowledge.programme.exampleHome;
  return { gas: own?.gas ?? gas, electricity: own?.electricity ?? electricity };
}
