import type { Fuel } from '../../../core/energy.js';
import { type Knowledge, supplierOf } from '../../../knowledge/knowledge.js';
import { planNamed } from '../../../knowledge/plan-names.js';
import { label } from '../../../knowledge/schema/fields.js';
import type { Plan } from '../../../knowledge/schema/plan.js';

/** The id that stands for any supplier, and so can have no prices. */
export const ANY_SUPPLIER = 'other';

const COMPANY = /株式会社|有限会社|合同会社|\([株有]\)/g;
const NOT_IN_A_FILE_NAME = /[^\p{L}\p{N}]+/gu;

const keyOf = (name: string): string =>
  name.normalize('NFKC').toLowerCase().replace(COMPANY, '').replace(NOT_IN_A_FILE_NAME, '');

/** Questions are searched for these names, so one letter or a bare number would be found everywhere. */
const isName = (name: string): boolean => name.length > 1 && /\p{L}/u.test(name) && label.safeParse(name).success;

/** Only a whole name matches: 東大阪ガス is not 大阪ガス. A new supplier's id is its name. */
export function supplierNamed(typed: string, knowledge: Knowledge): { id: string; name: string } | undefined {
  const known = [
    ...[...knowledge.suppliers].map(([id, { name, aliases }]) => [id, name.ja, name.en, ...aliases]),
    ...Object.entries(knowledge.vocabulary.otherSuppliers).map((entry) => entry.flat()),
  ];
  const [id] = known.find((names) => names.some((name) => keyOf(name) === keyOf(typed))) ?? [];
  if (id) return id === ANY_SUPPLIER ? undefined : { id, name: supplierOf(knowledge, id).name.ja };
  const name = typed.replace(COMPANY, '').trim();
  return isName(name) ? { id: keyOf(name), name } : undefined;
}

/** The name under which a plan is stored. With none typed, it is the supplier's first. */
export function planKey(typed: string, supplier: string, fuel: Fuel, knowledge: Knowledge): string | undefined {
  const plans: readonly Plan[] = supplierOf(knowledge, supplier).plans[fuel];
  const plan = typed ? planNamed(plans, typed) : plans[0];
  return plan?.name.ja ?? (isName(typed) ? typed : undefined);
}
